// Where a tag starts and ends. The two engines disagree, and one of them lets a template change its delimiters.
import { MustacheFault, type Engine, type Tag, type TagKind } from './tree.js';

export interface TagReader {
  /** What opens the next tag. */
  readonly opening: string;
  /** Reads the tag that opens at `start`. */
  read(text: string, start: number): Tag;
}

const signs = new Map<string | undefined, TagKind>([
  ['&', 'raw'],
  ['#', 'section'],
  ['^', 'inverted'],
  ['/', 'end'],
  ['!', 'comment'],
  ['>', 'partial'],
]);

class BuilderTags implements TagReader {
  opening = '{{';
  private closing = '}}';

  read(text: string, start: number): Tag {
    // The third brace of a raw tag is the first character of each delimiter, whatever they are.
    const isRaw = text.startsWith(this.opening[0]!, start + this.opening.length);
    const from = start + this.opening.length + Number(isRaw);
    const closing = isRaw ? this.closing + this.closing[0] : this.closing;
    const to = text.indexOf(closing, from);
    if (to < 0) throw new MustacheFault('unclosed-tag', { start, end: from });
    const inside = text.slice(from, to);
    const end = to + closing.length;
    if (isRaw) return { kind: 'raw', name: inside.trim(), start, end };
    if (inside.startsWith('=')) return this.changeDelimiters({ kind: 'delimiters', name: inside, start, end });
    const kind = signs.get(inside[0]);
    return { kind: kind ?? 'variable', name: inside.slice(kind ? 1 : 0).trim(), start, end };
  }

  private changeDelimiters(tag: Tag): Tag {
    const words = tag.name.slice(1, -1).trim().split(' ');
    if (!words[0]) throw new MustacheFault('bad-delimiters', tag);
    [this.opening, this.closing] = [words[0], words.at(-1)!];
    return tag;
  }
}

/** The first word of a tag may be anything, even braces; after it a `}` must close the tag. */
const FIRST_WORD = / *(?:\}\}\}?|\})?/y;

const flavoursTags: TagReader = {
  opening: '{{',
  read(text, start) {
    const isTriple = text[start + 2] === '{';
    const kind = isTriple ? 'raw' : signs.get(text[start + 2]);
    const from = start + (kind ? 3 : 2);
    const closing = isTriple ? '}}}' : '}}';
    FIRST_WORD.lastIndex = from;
    const to = text.indexOf('}', from + FIRST_WORD.exec(text)![0].length);
    if (to < 0 || !text.startsWith(closing, to)) throw new MustacheFault('unclosed-tag', { start, end: from });
    const inside = text.slice(from, to);
    const name = inside.includes(' ') ? inside.split(' ').filter(Boolean).join(' ') : inside;
    return { kind: kind ?? 'variable', name, start, end: to + closing.length };
  },
};

export const tagReader = (engine: Engine): TagReader => (engine === 'builder' ? new BuilderTags() : flavoursTags);
