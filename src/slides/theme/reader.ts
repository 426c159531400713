// Reads a YAML tree against the schema, accepting, ignoring and refusing what presenterm does.
import { isError, type Severity } from '../../diagnostics/diagnostic.js';
import { chooseFrom } from '../../diagnostics/suggest.js';
import { own } from '../../util/lookup.js';
import { finding, MOST_FAULTS, type Fault, type Finding, type Place } from '../finding.js';
import { countOf, isBlank, isNull, quoted } from '../yaml/scalars.js';
import { entryOf, keyName, mapping, scalar, type Entry, type Mapping, type Node, type Scalar } from '../yaml/tree.js';
import { isHex } from './colors.js';
import { readLeaf, wrongType } from './leaves.js';
import {
  alignment,
  childrenOf,
  marginSize,
  marginUnits,
  type Field,
  type Fields,
  type Leaf,
  type Section,
  type Value,
  type Variant,
} from './schema.js';
import { keyOf, type Setting, type Settings } from './settings.js';
import { respelledKey, respelling, unknownKey } from './unknown-key.js';

type Path = readonly string[];

export class Reader {
  readonly settings: Settings = new Map();
  readonly findings: Finding[] = [];
  /** The keys that were written as null. */
  readonly nulls = new Map<string, Place>();
  readonly unquotedColors: Scalar[] = [];
  private readonly counts: Record<Severity, number> = { error: 0, warning: 0, info: 0 };

  constructor(
    private readonly layer: string,
    private readonly theme?: Node,
  ) {}

  /** After so many errors the rest is not read. */
  get hasGivenUp(): boolean {
    return !this.hasRoom('error');
  }

  /** `buffered` marks the parts that presenterm reads before it knows their types. */
  read(node: Node, field: Field, path: Path = [], buffered = false): void {
    if (this.hasGivenUp) return;
    switch (field.type) {
      case 'any':
        return;
      case 'section':
        return this.section(node, field, path, buffered);
      case 'variant':
        return this.variant(node, field, path);
      case 'names':
        return this.names(node, field.of, path);
      case 'list':
        if (node.kind === 'list') node.items.forEach((item, i) => this.read(item, field.of, [...path, String(i)]));
        else if (!isBlank(node)) this.report('error', node, wrongType(keyOf(path), 'a list', node));
        return;
      default:
        return this.leaf(node, field, path, buffered || field.buffered === true);
    }
  }

  private section(node: Node, field: Section, path: Path, buffered: boolean): void {
    if (field.nullable && isNull(node)) return;
    const parent = this.expectMapping(node, path, !buffered);
    const others = this.fields(parent, field.fields, path, buffered);
    const alignmentKeys = field.aligned ? childrenOf(alignment) : {};
    if (field.aligned)
      this.alignment({ ...parent, entries: others.filter((e) => own(alignmentKeys, keyName(e))) }, path);
    const severity = field.closed ? 'error' : 'warning';
    for (const entry of others) {
      if (field.aligned) this.refuseTags(entry.value);
      if (!this.hasRoom(severity) || own(alignmentKeys, keyName(entry))) continue;
      const unknown = { entry, parent, path, known: childrenOf(field), refused: field.closed === true };
      this.report(severity, entry.key, unknownKey({ ...unknown, theme: this.theme }));
    }
  }

  /** Reads the known keys, and returns the others. */
  private fields(parent: Mapping, fields: Fields, path: Path, buffered: boolean): Entry[] {
    const seen = new Set<string>();
    const others: Entry[] = [];
    for (const entry of parent.entries) {
      const name = keyName(entry) === 'italic' && own(fields, 'italics') ? 'italics' : keyName(entry);
      const field = own(fields, name);
      if (entry.key.kind !== 'scalar') this.report('error', entry.key, wrongType('A key', 'text', entry.key));
      else if (!field) others.push(entry);
      else if (seen.has(name)) this.duplicate('error', entry, [...path, name]);
      else this.read(entry.value, field, [...path, name], buffered);
      if (field) seen.add(name);
    }
    for (const [name, field] of Object.entries(fields)) {
      if (!seen.has(name)) this.imply(field, [...path, name], parent);
    }
    return others;
  }

  private imply(field: Field, path: Path, place: Place): void {
    if (field.type === 'section') {
      for (const [name, child] of Object.entries(field.fields)) this.imply(child, [...path, name], place);
    } else if ('implied' in field && field.implied !== undefined) {
      this.set(field.type === 'margin' ? [...path, 'fixed'] : path, field.implied, place, { implied: true });
    }
  }

  private variant(node: Node, field: Variant, path: Path): void {
    if (isNull(node)) return void this.nulls.set(keyOf(path), node);
    this.refuseTags(node);
    const parent = this.expectMapping(node, path, false);
    const tag = entryOf(parent, field.tag);
    if (tag) return this.chosenVariant(parent, tag, field, path);
    if (node.kind !== 'mapping') return;
    const misspelled = parent.entries.find((entry) => respelledKey(entry) === field.tag);
    this.report('error', node, {
      code: 'missing-key',
      message: `${keyOf(path)} needs "${field.tag}", even where it only changes another theme.`,
      hint: misspelled ? 'Write it in lower case.' : `Add "${field.tag}". ${chooseFrom(Object.keys(field.variants))}`,
      repair: respelling(misspelled, [field.tag]),
    });
  }

  private chosenVariant(parent: Mapping, tag: Entry, field: Variant, path: Path): void {
    const all = childrenOf(field);
    const name = tag.value.kind === 'scalar' ? tag.value.text : '';
    const chosen = own(field.variants, name);
    const known = { [field.tag]: all[field.tag]!, ...chosen };
    // The companions that are left out are reported at the tag, which is what implies them.
    const others = this.fields({ ...parent, start: tag.key.start, end: tag.end }, known, path, true);
    for (const entry of chosen ? others : []) {
      if (!this.hasRoom('warning')) return;
      const owners = Object.keys(field.variants).filter((variant) => own(field.variants[variant]!, keyName(entry)));
      const misplaced = {
        code: 'ignored-key',
        message: `${keyOf([...path, keyName(entry)])} is ignored beside "${field.tag}: ${name}".`,
        hint: `It goes with "${field.tag}: ${owners.join('" or "')}".`,
      };
      const unknown = { entry, parent, path, known, refused: false, theme: this.theme };
      this.report('warning', entry.key, owners.length > 0 ? misplaced : unknownKey(unknown));
    }
  }

  private alignment(group: Mapping, path: Path): void {
    const tag = entryOf(group, alignment.tag);
    if (!tag) {
      for (const entry of group.entries.slice(0, MOST_FAULTS)) {
        this.report('warning', entry.key, {
          code: 'ignored-key',
          message: `${keyOf([...path, keyName(entry)])} is ignored, because there is no "alignment" beside it.`,
          hint: `Add "alignment: ${keyName(entry) === 'margin' ? 'left' : 'center'}", even if a base theme has it.`,
        });
      }
      return;
    }
    const trial = new Reader(this.layer, this.theme);
    // Here, though not in `table`, a number picks the alignment by its position.
    const byPosition = Object.keys(alignment.variants)[countOf(tag.value) ?? -1];
    const named = byPosition ? { ...tag, value: scalar(byPosition, true, tag.value) } : tag;
    trial.chosenVariant(
      { ...group, entries: group.entries.map((e) => (e === tag ? named : e)) },
      named,
      alignment,
      path,
    );
    const isVoid = trial.findings.some(isError);
    for (const found of trial.findings) {
      const message = `${found.message} So presenterm ignores the whole alignment of ${keyOf(path)}.`;
      this.keep(isError(found) ? { ...found, severity: 'warning', code: 'ignored-alignment', message } : found);
    }
    for (const [key, setting] of isVoid ? [] : trial.settings) {
      // Under `default`, "margin" is always the page's margin.
      if (!key.startsWith('default.margin.')) this.settings.set(key, setting);
    }
  }

  private names(node: Node, field: Field, path: Path): void {
    for (const entry of this.expectMapping(node, path, true).entries) {
      if (this.hasGivenUp) return;
      const child = [...path, keyName(entry)];
      const key = keyOf(child);
      if (entry.key.kind !== 'scalar') this.report('error', entry.key, wrongType('A name', 'text', entry.key));
      if (this.settings.has(key)) {
        this.duplicate('warning', entry, child);
        for (const channel of Object.keys(childrenOf(field))) this.settings.delete(keyOf([...child, channel]));
      }
      if (field.type === 'section') this.set(child, null, entry.key);
      this.read(entry.value, field, child);
      // A refused entry still counts as defined, or each use of it would be reported too.
      if (!this.settings.has(key)) this.set(child, '', entry.value);
    }
  }

  private leaf(node: Node, field: Leaf, path: Path, buffered: boolean): void {
    const key = keyOf(path);
    if (field.type === 'color' && isBlank(node) && this.commentedColor(node, field, key)) return;
    if (!field.required && isNull(node)) return void this.nulls.set(key, node);
    if (field.type === 'margin') return this.margin(node, path);
    if (field.type === 'footer-content' && node.kind === 'mapping') return this.footerImage(node, field, path);
    const value = readLeaf(node, field, key, buffered);
    if (typeof value === 'object') return this.report('error', node, value);
    const isColor = field.type === 'color';
    if (isColor && node.kind === 'scalar' && node.plain && isHex(node.text)) this.unquotedColors.push(node);
    this.set(path, value, node, { isColor });
  }

  private commentedColor({ source, start }: Place, field: Leaf, key: string): boolean {
    const pattern = /[ \t]{1,200}#([\da-f]{6}|[\da-f]{3})(?=[ \t]{0,200}(?:$|#))/imy;
    pattern.lastIndex = start;
    const digits = pattern.exec(source?.text ?? '')?.[1];
    if (!digits) return false;
    const end = pattern.lastIndex;
    const place = { source, start: end - digits.length - 1, end };
    this.report(field.required ? 'error' : 'warning', place, {
      code: 'commented-color',
      message: `${key} has no value: in YAML, "#" starts a comment.`,
      hint: `Write ${quoted(digits)}.`,
      repair: () => [{ start: place.start, end, text: quoted(digits) }],
    });
    return true;
  }

  private margin(node: Node, path: Path): void {
    const [entry, second] = node.kind === 'mapping' ? node.entries : [];
    if (entry && !second && marginUnits.some((unit) => unit === keyName(entry))) {
      return this.read(entry.value, marginSize, [...path, keyName(entry)]);
    }
    const columns = node.tag ? undefined : countOf(node);
    const better = columns === undefined ? undefined : `{fixed: ${columns}}`;
    const fault = wrongType(keyOf(path), 'either {fixed: N} or {percent: N}', node, better);
    const message = `${keyOf(path)} must have exactly one key, "fixed" or "percent".`;
    if (entry) this.report('error', node, { ...fault, message, repair: respelling(entry, marginUnits) });
    else this.report('error', node, better ? { ...fault, code: 'old-syntax' } : fault);
  }

  private footerImage(node: Mapping, field: Leaf, path: Path): void {
    const image = entryOf(node, 'image')?.value;
    if (image && node.entries.length === 1 && !isNull(image)) {
      return this.read(image, childrenOf(field).image!, [...path, 'image'], true);
    }
    // An unquoted `{title}` is a map to YAML.
    const written = node.source?.text.slice(node.start, node.end) ?? '';
    const better = /^\{\w+\}$/.test(written) && !image ? quoted(written) : undefined;
    const fault = wrongType(keyOf(path), 'text in quotes or {image: PATH}', node, better);
    this.report('error', node, { ...fault, repair: fault.repair ?? respelling(node.entries[0], ['image']) });
  }

  /** Presenterm cannot buffer a value with a tag of the author's own, such as `!percent 8`. */
  private refuseTags(node: Node): void {
    if (node.tag && !node.tag.startsWith('!!')) {
      const hint = 'Remove the tag. Write a margin as {fixed: N} or {percent: N}.';
      this.report('error', node, { code: 'yaml-tag', message: `presenterm refuses the tag ${node.tag} here.`, hint });
    }
    if (node.kind === 'list') node.items.forEach((item) => this.refuseTags(item));
    if (node.kind === 'mapping') node.entries.forEach(({ value }) => this.refuseTags(value));
  }

  private expectMapping(node: Node, path: Path, mayBeBlank: boolean): Mapping {
    if (node.kind === 'mapping') return node;
    if (!mayBeBlank || !isBlank(node)) {
      const better = isNull(node) && !isBlank(node) && path.length > 0 ? '{}' : undefined;
      this.report('error', node, wrongType(keyOf(path) || 'The top level', 'a map of keys', node, better));
    }
    return mapping([], { source: node.source, start: node.start, end: node.end });
  }

  private duplicate(severity: Severity, entry: Entry, path: Path): void {
    const outcome = severity === 'error' ? '' : '; the last one wins';
    const message = `${keyOf(path)} is set twice${outcome}.`;
    this.report(severity, entry.key, { code: 'duplicate-key', message, hint: 'Keep only one.' });
  }

  private set(path: Path, value: Value | null, place: Place, { isColor, implied }: Partial<Setting> = {}): void {
    this.settings.set(keyOf(path), { path, value, layer: this.layer, place, isColor, implied });
  }

  private report(severity: Severity, place: Place, fault: Fault): void {
    if (this.hasRoom(severity)) this.keep(finding(severity, place, fault));
  }

  private keep(found: Finding): void {
    if (this.counts[found.severity]++ < MOST_FAULTS) this.findings.push(found);
  }

  private hasRoom(severity: Severity): boolean {
    return this.counts[severity] < MOST_FAULTS;
  }
}
