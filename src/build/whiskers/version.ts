// `version` in a port's front matter is a requirement as Cargo reads them.
import { badFrontMatter, type Port } from '../../convert/readers/whiskers/front-matter.js';

/** The release of Whiskers whose output hueport gives. */
const VERSION = [2, 9, 0];

const NUMBER = '0|[1-9]\\d*';
const COMPARATOR = new RegExp(
  `^(\\^|~|=|[<>]=?)? *(${NUMBER})(?:\\.(?:(${NUMBER})(?:\\.(?:(${NUMBER})(-[\\w.-]+)?(?:\\+[\\w.-]+)?|[*xX]))?|[*xX](?:\\.[*xX])?))?$`,
);

/** Whether our version meets one comparator, such as `^2.5`. Undefined if the text is not one. */
function isMet(comparator: string): boolean | undefined {
  const [, written, major, minor, patch, preRelease] = COMPARATOR.exec(comparator.trim()) ?? [];
  if (major === undefined) return undefined;
  const wanted = [major, minor, patch].filter((part) => part !== undefined).map(Number);
  const differsAt = wanted.findIndex((part, place) => part !== VERSION[place]);
  const order = differsAt < 0 ? Number(preRelease !== undefined) : Math.sign(VERSION[differsAt]! - wanted[differsAt]!);
  const sharesFirst = (count: number): boolean => differsAt < 0 || differsAt >= count;
  const operator = written ?? (/\.[*xX]$/.test(comparator.trim()) ? '=' : '^');
  if (operator === '^' || operator === '~') return order >= 0 && sharesFirst(operator === '^' ? 1 : 2);
  return operator.includes('<=>'[order + 1]!);
}

export function checkVersion({ source, version }: Port): void {
  if (!version || /^\s*[*xX]\s*$/.test(version.text)) return;
  const results = version.text.split(',').map(isMet);
  if (results.includes(undefined))
    throw badFrontMatter(source, version, `"${version.text}" is not a version requirement.`, 'For example: "^2.9"');
  if (results.every(Boolean)) return;
  throw source.error(version, {
    code: 'whiskers-version',
    message: `This port needs Whiskers ${version.text}, and hueport builds as ${VERSION.join('.')} does.`,
    hint: 'To try it anyway, change "version" in the template.',
  });
}
