// Where Matugen departs from Material's library: it follows the 2021 specification as that stood in mid-2024.
import { DynamicColor, TonalPalette, Variant, type DynamicScheme, type Hct } from '@material/material-color-utilities';
import { clamp, mapChannels, type Color } from '../../color/color.js';
import type { Mode } from '../types.js';

type ContrastCurve = NonNullable<ReturnType<NonNullable<DynamicColor['contrastCurve']>>>;
type Changes = Partial<Pick<DynamicColor, 'tone' | 'contrastCurve' | 'background'>>;

/** The ratios at contrast levels -1, 0, 0.5 and 1. The library does not export its class for these. */
function curve(like: DynamicColor, scheme: DynamicScheme, ...ratios: number[]): () => ContrastCurve {
  const Curve = like.contrastCurve!(scheme)!.constructor as new (...ratios: number[]) => ContrastCurve;
  return () => new Curve(...ratios);
}

function onContainer(color: DynamicColor, scheme: DynamicScheme): Changes {
  const { variant, isDark } = scheme;
  const family = color.name.split('_')[1];
  const container = matugenColor(color.background!(scheme)!, scheme);
  const tone = (): number => {
    const faithful = variant === Variant.CONTENT || variant === Variant.FIDELITY;
    if (faithful && family === 'secondary') return color.tone(scheme);
    if (faithful && family !== 'error') return DynamicColor.foregroundTone(container.getTone(scheme), 4.5);
    if (variant === Variant.MONOCHROME) return color.tone(scheme);
    return isDark ? 90 : 10;
  };
  return { tone, background: () => container, contrastCurve: curve(color, scheme, 4.5, 7, 11, 21) };
}

function changesFor(color: DynamicColor, scheme: DynamicScheme): Changes {
  if (/^on_[a-z]+_container$/.test(color.name)) return onContainer(color, scheme);
  if (color.name === 'on_primary') return { contrastCurve: curve(color, scheme, 3, 7, 11, 21) };
  return {};
}

function lightMonochromeContainer(color: DynamicColor): DynamicColor {
  const changed: DynamicColor = DynamicColor.fromPalette({
    ...color,
    tone: () => 90,
    toneDeltaPair: (scheme) => ({ ...color.toneDeltaPair!(scheme)!, roleA: changed }),
  });
  return changed;
}

export function matugenColor(color: DynamicColor, scheme: DynamicScheme): DynamicColor {
  if (color.name === 'secondary_container' && scheme.variant === Variant.MONOCHROME && !scheme.isDark) {
    return lightMonochromeContainer(color);
  }
  return DynamicColor.fromPalette({ ...color, ...changesFor(color, scheme) });
}

export function matugenPalettes(source: Hct, variant: Variant): { neutralVariantPalette?: TonalPalette } {
  return variant === Variant.VIBRANT ? { neutralVariantPalette: TonalPalette.fromHueAndChroma(source.hue, 10) } : {};
}

/** Matugen's `--lightness-dark` and `--lightness-light`. The result is truncated, so the order of operations counts. */
export function adjustLightness(color: Color, mode: Mode, amount: number): Color {
  const mean = (color.r + color.g + color.b) / 3;
  if (mean === 0) return color;
  const level = mode === 'dark' ? (mean / 255) * (1 - amount) + amount : (mean / 255) * (1 + amount);
  const factor = (level / mean) * 255;
  return mapChannels(color, (channel) => Math.trunc(clamp(channel * factor, 0, 255)));
}
