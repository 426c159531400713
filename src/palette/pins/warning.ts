// Tells where pins leave a promise of contrast out of reach.
import { toHex, type Color } from '../../color/color.js';
import { contrast, shownRatio } from '../../color/contrast.js';
import { meetContrasts, ratios, type Need } from '../../color/readable.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { contrastPromises } from '../adjust/promises.js';
import type { ModeColors } from '../mode-colors.js';

interface Requirement extends Need {
  /** The name of `against`. */
  other: string;
}

/** What each pinned colour has to be read with. Of two pins, the one in front is asked to give way. */
function requirements({ pins, color, isStated, options }: ModeColors): Map<string, Requirement[]> {
  const found = new Map<string, Requirement[]>();
  for (const promise of contrastPromises()) {
    const { text, background } = promise;
    const [pinned, other] = pins.get(text) ? [text, background] : [background, text];
    const pin = pins.list.find((one) => one.color === pins.get(pinned));
    if (!pin) continue;
    // A source's own colours are promised nothing, but its text should at least stay readable on a new background.
    const isUnpromised = !pins.get(text) && isStated(color(text));
    if (isUnpromised && (text !== 'foreground' || background !== 'background')) continue;
    const least = isUnpromised ? ratios.text : promise.ratio;
    const ratio = Math.max(least, (!promise.isSurface && options.minContrast) || 0);
    found.set(pin.name, [...(found.get(pin.name) ?? []), { other, against: color(other), ratio }]);
  }
  return found;
}

function describe(name: string, pin: Color, needs: Requirement[]): { fault: string; remedy?: string }[] {
  const missed = needs.filter(({ against, ratio }) => contrast(pin, against) < ratio);
  if (missed.length === 0) return [];
  const { other, against, ratio } = missed[0]!;
  const nearest = meetContrasts(pin, needs) ?? meetContrasts(pin, missed.slice(0, 1));
  const measured = shownRatio(pin, against).toFixed(1);
  return [
    {
      fault: `The pinned ${name} ${toHex(pin)} has a contrast of ${measured}:1 with ${other} ${toHex(against)}, and needs ${ratio}:1.`,
      remedy: nearest && `${name}=${toHex(nearest)}`,
    },
  ];
}

/** One warning for all the pins that are hard to read, or that leave no room for readable text. */
export function pinWarning(colors: ModeColors): Diagnostic | undefined {
  if (colors.pins.list.length === 0) return undefined;
  const faults = [...requirements(colors)].flatMap(([name, needs]) => describe(name, colors.color(name), needs));
  if (faults.length === 0) return undefined;
  const remedies = faults.flatMap(({ remedy }) => remedy ?? []);
  const lead = remedies.length > 1 ? 'The nearest colours that would do are' : 'The nearest colour that would do is';
  return {
    code: 'pin-contrast',
    severity: 'warning',
    message: faults.map(({ fault }) => fault).join(' '),
    hint:
      remedies.length > 0
        ? `${lead} ${remedies.join(', ')}.`
        : 'No colour is readable on this background: pin a darker or lighter one.',
  };
}
