// What is readable, but still fails part of an audience.
import { simulatedDistance } from '../../color/vision.js';
import { addIfNew } from '../../util/lookup.js';
import { STATUS_DISTANCE } from '../create/status-colors.js';
import { finding, type Finding } from '../finding.js';
import type { Highlighting } from '../highlighting/highlighting.js';
import { bareHex, colorAt, paint } from '../theme/colors.js';
import type { Resolved } from '../theme/inherit.js';

const STATUS_PAIRS = [
  ['execution_output.status.success.foreground', 'execution_output.status.failure.foreground'],
  ['alert.styles.tip.color', 'alert.styles.caution.color'],
] as const;

/** A note for each pair of a green and a red that look alike in deuteranopia or protanopia. */
export function checkColorVision({ settings, place }: Resolved, code: Highlighting | undefined): Finding[] {
  const status = STATUS_PAIRS.map(([good, bad]) => ({
    what: 'The colours of success and error',
    key: good,
    colors: [colorAt(settings, good), colorAt(settings, bad)],
  }));
  const diff = {
    what: `A diff's added and removed lines in "${code?.name}"`,
    key: 'code.theme_name',
    colors: [paint(code?.tokens.inserted), paint(code?.tokens.deleted)],
  };
  const reported = new Set<string>();
  // Nearly all built-in highlighting falls short, so that is said only where a theme chooses one itself.
  const choosesCode = settings.get(diff.key)?.place.source !== undefined;
  return [...status, ...(choosesCode ? [diff] : [])].flatMap(({ what, key, colors: [good, bad] }) => {
    const distance = good && bad ? simulatedDistance(good, bad) : Infinity;
    if (distance >= STATUS_DISTANCE || !addIfNew(reported, what)) return [];
    const own = settings.get(key)?.place;
    return finding('info', own?.source && own.source === place.source ? own : place, {
      code: 'color-blind',
      message: `${what} look alike to colour-blind viewers: ${bareHex(good!)} and ${bareHex(bad!)} are ΔE ${Math.floor(distance)} apart in simulated deuteranopia or protanopia, and need ${STATUS_DISTANCE}.`,
      hint: 'Turn the green towards teal, or make one of the two lighter. An installed theme from "hueport slides new" keeps them apart.',
    });
  });
}
