import { parseHex, type Color } from '../../color/color.js';
import { yamlLines } from '../../data/quote.js';
import { base16Slots, slotNames } from '../../palette/names.js';
import type { Facts, Palette, Scheme } from '../../palette/types.js';
import type { ColorSyntax, Field } from '../field.js';
import { checkedName, checkNameField } from '../names.js';
import { extrasFor, modeNamed } from '../shared.js';
import type { SchemeFormat, WriteContext } from '../types.js';

const systems = { base16: base16Slots, base24: slotNames };
type System = keyof typeof systems;

const factKeys = ['name', 'slug', 'author', 'description', 'variant'] as const;

const slotSyntax: ColorSyntax = {
  parse: (text) => (/^#?(?:\w{3}){1,2}$/.test(text.trim()) ? parseHex(text) : undefined),
  hint: 'Write six hex digits in quotes, such as "1e1e2e".',
};

const hasSlots = (map: Field, names = slotNames): boolean => names.some((name) => map.has(name));
const isCurrent = (root: Field): boolean =>
  hasSlots(root.get('palette')) || (root.has('system') && (root.has('name') || root.has('palette')));
const sum = ({ r, g, b }: Color): number => r + g + b;

function systemOf(root: Field, colors: Field): System {
  const field = root.get('system');
  const stated = field.text()?.trim().toLowerCase();
  if (stated === 'base16' || stated === 'base24') return stated;
  if (stated === undefined) return hasSlots(colors, slotNames.slice(16)) ? 'base24' : 'base16';
  throw field.error({
    code: 'unsupported-format',
    message: `This is a scheme of the system "${stated}", which hueport does not read.`,
    hint: 'Use its base16 or base24 edition.',
  });
}

function read({ root }: { root: Field }): Scheme {
  const colors = root.get('palette').isMap ? root.get('palette') : root;
  const system = systemOf(root, colors);
  const slots = colors.colors(systems[system], [], slotSyntax);
  const { scheme: legacyName } = root.texts(['scheme']);
  const facts: Facts = { ...(legacyName !== undefined && { name: legacyName }), ...root.texts(factKeys), system };
  for (const key of ['scheme', 'name', 'slug']) checkNameField(root.get(key));
  return {
    format: isCurrent(root) ? system : 'base16-legacy',
    mode: modeNamed(facts.variant) ?? (sum(slots.base00!) > sum(slots.base07!) ? 'light' : 'dark'),
    slots,
    facts,
    extra: root.rest(['system', 'scheme', 'palette', ...factKeys, ...slotNames]),
  };
}

const slotEntries = (palette: Palette, system: System, spell: (color: Color) => string): [string, string][] =>
  systems[system].map((name) => [name, spell(palette.slot(name)!)]);

/** A file in its own format and mode keeps its variant as it was, even an absent one: builders take that for dark. */
const variantOf = ({ scheme, facts, mode }: Palette, format: string): string | undefined =>
  scheme.format === format && scheme.mode === mode ? facts.variant : mode;

/** A scheme file of builder specification 0.11. */
const current = (system: System): SchemeFormat => ({
  holds: `${systems[system].length} slots, a name, a slug, an author and a description`,
  keeps: factKeys,
  recognizes: ({ root }) => isCurrent(root),
  read,
  write(palette, { name, facts, hex }) {
    const { slug, author = '', description } = facts;
    const variant = variantOf(palette, system);
    const head = {
      system,
      name: checkedName(name, palette.scheme.path),
      slug,
      author,
      description,
      variant,
      ...extrasFor(palette, 'base16', 'base24'),
    };
    return `${yamlLines(Object.entries(head))}palette:\n${yamlLines(slotEntries(palette, system, hex), '  ')}`;
  },
});

export const base16 = current('base16');
export const base24 = current('base24');

/** flavours refuses a `#` and any further key, so those are written only where the source had them. */
function writeLegacy(palette: Palette, { name, facts, hex }: WriteContext): string {
  const { author = '', slug, description } = facts;
  const variant = facts.variant && variantOf(palette, 'base16-legacy');
  const isOwn = palette.scheme.format === 'base16-legacy';
  const own = isOwn && { slug, description, variant, ...palette.scheme.extra };
  const system = isOwn && facts.system === 'base24' ? 'base24' : 'base16';
  const slots = slotEntries(palette, system, (color) => hex(color).slice(1));
  return yamlLines([...Object.entries({ scheme: checkedName(name, palette.scheme.path), author, ...own }), ...slots]);
}

export const base16Legacy: SchemeFormat = {
  holds: '16 slots, a name and an author',
  keeps: ['name', 'author'],
  recognizes: ({ root }) => hasSlots(root),
  read,
  write: writeLegacy,
};
