// Where Matugen departs from Material's library: it follows the 2021 specification as that stood in mid-2024.
import { DynamicColor, TonalPalette, Variant, type DynamicScheme, type Hct } from '@material/material-color-utilities';
import { clamp, mapChannels, type Color } from '../../../color/color.js';
import type { Mode } from '../../types.js';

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
    if (faithful && family !== 'error') {
      const background = container.getTone(scheme);
      // Matugen's tone for black is a hair below 0, which its contrast formula answers with white.
      return background === 0 && scheme.sourceColorHct.tone === 0 ? 100 : DynamicColor.foregroundTone(background, 4.5);
    }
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

type Palettes = Partial<Pick<DynamicScheme, 'secondaryPalette' | 'tertiaryPalette' | 'neutralVariantPalette'>>;

export function matugenPalettes({ hue }: Hct, variant: Variant): Palettes {
  if (variant !== Variant.VIBRANT && variant !== Variant.EXPRESSIVE) return {};
  const palette = (chroma: number): TonalPalette => TonalPalette.fromHueAndChroma(hue, chroma);
  return {
    ...(variant === Variant.VIBRANT && { neutralVariantPalette: palette(10) }),
    // Its table of rotations has no row for a hue of exactly 0, which black has.
    ...(hue === 0 && { secondaryPalette: palette(24), tertiaryPalette: palette(32) }),
  };
}

/** Matugen's `--lightness-dark` and `--lightness-light`. The result is truncated, so the order of operations counts. */
export function adjustLightness(color: Color, mode: Mode, amount: number): Color {
  const mean = (color.r + color.g + color.b) / 3;
  if (mean === 0) return color;
  const level = mode === 'dark' ? (mean / 255) * (1 - amount) + amount : (mean / 255) * (1 + amount);
  const factor = (level / mean) * 255;
  return mapChannels(color, (channel) => Math.trunc(clamp(channel * factor, 0, 255)));
}
