import {
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  modeXyz65,
  useMode,
} from 'culori/fn';
import { parseHex, toByte, type Color } from './color.js';

let toRgb: ReturnType<typeof useMode<typeof modeRgb>> | undefined;

const LONGEST = 200;

/** culori throws for some malformed functions, such as `rgb(1é2 3)`. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Reads any CSS colour, and hex digits without `#`. A colour outside sRGB is clipped. */
export function parseColor(text: string): Color | undefined {
  const hex = parseHex(text);
  if (hex) return hex;
  if (!toRgb) {
    for (const mode of [modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeLrgb, modeP3, modeXyz65]) {
      useMode(mode);
    }
    toRgb = useMode(modeRgb);
  }
  const parsed = text.length > LONGEST ? undefined : attempt(() => toRgb!(text.trim().toLowerCase()));
  if (!parsed) return undefined;
  const [r, g, b] = [parsed.r, parsed.g, parsed.b].map((channel) => toByte((channel || 0) * 255));
  return { r: r!, g: g!, b: b!, alpha: parsed.alpha };
}
