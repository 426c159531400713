// Draws each kind of element on a page, as a theme styles it.
import { clamp } from '../../color/color.js';
import { capitalized } from '../../util/name-case.js';
import type { Highlighting } from '../highlighting/highlighting.js';
import type { ListItem } from '../markdown/elements.js';
import { parseLine, type Line, type Text } from '../markdown/inline.js';
import { visibleLines, type Snippet } from '../markdown/snippet.js';
import { colorAt, paint } from '../theme/colors.js';
import { fillFooter, parseFooter } from '../theme/footer-template.js';
import { alignedTo, alignmentOf, marginAt, numberAt, type Alignment } from '../theme/geometry.js';
import { colorsOfTag, type TagColors } from '../theme/inline-markdown.js';
import { alertColors, footerSides } from '../theme/schema.js';
import { textAt, valueOrFallback, type Settings } from '../theme/settings.js';
import { Page, type Picture, type Slide } from './page.js';
import { lengthOf, widthOf, type Run } from './runs.js';
import { tokenize, type CodeToken } from './tokens.js';

export interface Look {
  settings: Settings;
  highlighting?: Highlighting;
  columns: number;
  rows: number;
  /** The largest font size that can be drawn. */
  largestFont: number;
}

type Style = Omit<Run, 'text'>;

/** Presenterm's own icons, which only a Nerd Font has. */
const ALERT_ICONS = { note: '\u{f02fd}', tip: '\uf400', important: '\ueb42', warning: '\uea6c', caution: '\u{f0ce6}' };
const BULLETS = ['•', '◦', '▪'];
const FOOTER_ROWS = 3;

/** What a run leaves unset comes from the style. */
const styled = <Styled extends Style>(run: Styled, style: Style): Styled => ({
  ...run,
  foreground: run.foreground ?? style.foreground,
  background: run.background ?? style.background,
  bold: run.bold || style.bold,
  italics: run.italics || style.italics,
  underlined: run.underlined || style.underlined,
  size: Math.max(run.size ?? 1, style.size ?? 1),
});

/** One slide. */
export class Painter {
  readonly page: Page;
  /** These two are set by the slide's own commands. */
  fontSize: number | undefined;
  alignment: Alignment | undefined;
  private readonly settings: Settings;
  private readonly footerRows: number;

  constructor(private readonly look: Look) {
    const { settings, columns, rows } = look;
    const margin = Math.min(marginAt(settings, 'default.margin', columns), Math.floor(columns / 3));
    this.settings = settings;
    this.footerRows = Math.min(rows, numberAt(settings, 'footer.height', FOOTER_ROWS));
    const area = { column: margin, row: 0, columns: columns - 2 * margin, rows: rows - this.footerRows };
    this.page = new Page(columns, rows, area, rows - 1 - Math.floor(this.footerRows / 2));
    this.page.newLines();
  }

  get size(): number {
    return clamp(this.fontSize ?? 1, 1, this.look.largestFont);
  }

  colors(holder: string): TagColors {
    return {
      foreground: colorAt(this.settings, `${holder}.foreground`),
      background: colorAt(this.settings, `${holder}.background`),
    };
  }

  private styleOf(element: string): Style {
    const isOn = (name: string): boolean => this.settings.get(`${element}.${name}`)?.value === true;
    const size = clamp(numberAt(this.settings, `${element}.font_size`, 1), 1, this.look.largestFont);
    return {
      ...this.colors(`${element}.colors`),
      size,
      bold: isOn('bold'),
      italics: isOn('italics'),
      underlined: isOn('underlined'),
    };
  }

  private withSpans({ spans = [], ...text }: Text): Run & Text {
    return Object.assign(text, ...spans.map((tag) => colorsOfTag(tag, this.settings)));
  }

  /** Each colour comes from the first that sets it: a span, the element, inline code, bold, italics. */
  private runOf(text: Text, style: Style = {}): Run {
    const run = styled(this.withSpans(text), style);
    const kinds = [run.isCode && 'inline_code', run.bold && 'bold', run.italics && 'italics'].filter(Boolean);
    const colored = kinds.reduce((result, kind) => styled(result, this.colors(`${kind}.colors`)), run);
    return this.size > 1 ? { ...colored, size: this.size } : colored;
  }

  /** A line in the style and alignment of an element. */
  line(element: string, line: Line, style = element === 'default' ? {} : this.styleOf(element)): void {
    this.page.text(
      line.map((text) => this.runOf(text, style)),
      this.alignment ?? alignmentOf(this.settings, element),
    );
  }

  private withPrefix(element: string, line: Line): Line {
    const prefix = textAt(this.settings, `${element}.prefix`);
    return prefix ? [{ text: `${prefix} ` }, ...line] : line;
  }

  heading(level: number, line: Line): void {
    this.line(`headings.h${level}`, this.withPrefix(`headings.h${level}`, line));
    this.page.newLines();
  }

  title(lines: readonly Line[]): void {
    const { page, settings } = this;
    const style = { ...this.styleOf('slide_title'), ...(this.fontSize && { size: this.size }) };
    page.newLines(numberAt(settings, 'slide_title.padding_top'));
    lines.forEach((line, index) => {
      this.line('slide_title', index === 0 ? this.withPrefix('slide_title', line) : line, style);
      page.newLines();
    });
    page.newLines(numberAt(settings, 'slide_title.padding_bottom'));
    if (!settings.get('slide_title.separator')?.value) return;
    page.rule(style.size ?? 1);
    page.newLines();
  }

  list(items: readonly ListItem[], newLines: number): void {
    const { size } = this;
    const lines = items.map(({ depth, number, line }) => {
      const step = depth === 0 ? Math.ceil(3 / size) : 3 - Number(size > 1);
      const marker = number === undefined ? `${BULLETS[Math.min(depth, 2)]}  ` : `${number} `;
      return {
        prefix: { text: ' '.repeat((depth + 1) * step) + marker, size },
        runs: line.map((text) => this.runOf(text)),
      };
    });
    const length = lines.reduce((most, { prefix, runs }) => Math.max(most, lengthOf([prefix, ...runs])), 0);
    for (const line of lines) {
      this.page.blockLine({ ...line, length, alignment: this.alignment ?? alignmentOf(this.settings, 'default') });
      this.page.newLines(newLines);
    }
  }

  table(rows: readonly Line[][]): void {
    const widths = rows[0]!.map((_, column) =>
      rows.reduce((most, row) => Math.max(most, lengthOf(row[column] ?? [])), 0),
    );
    const [head, ...body] = rows.map((row) =>
      row.flatMap((cell, column) => [
        { text: column > 0 ? ' │ ' : '' },
        ...cell,
        { text: ' '.repeat(widths[column]! - lengthOf(cell)) },
      ]),
    );
    const rule = widths
      .map((width, column) => '─'.repeat(width + (column > 0 && column < widths.length - 1 ? 2 : 1)))
      .join('┼');
    for (const line of [head!, [{ text: rule }], ...body]) {
      this.line('table', line);
      this.page.newLines();
    }
  }

  private quoted(
    element: 'block_quote' | 'alert',
    colors: TagColors,
    bar: TagColors,
    lines: readonly (Line | Run[])[],
  ): void {
    const { size, settings } = this;
    const prefix = { text: String(valueOrFallback(settings, `${element}.prefix`)), ...bar, size };
    const length = lines.reduce((most, line) => Math.max(most, lengthOf(line)), 0) + widthOf(prefix) / size;
    for (const line of lines) {
      const runs = line.map((text) => {
        const run = this.withSpans(text);
        return run.foreground || run.background ? { ...run, size } : this.runOf(text, colors);
      });
      const alignment = alignmentOf(settings, element);
      this.page.blockLine({ prefix, runs, length, alignment, fill: colors.background, repeatsPrefix: true });
      this.page.newLines();
    }
  }

  quote(lines: readonly Line[]): void {
    const colors = this.colors('block_quote.colors');
    const foreground = colorAt(this.settings, 'block_quote.colors.prefix') ?? colors.foreground;
    this.quoted('block_quote', colors, { ...colors, foreground }, lines);
  }

  alert(type: string, title: string | undefined, lines: readonly Line[]): void {
    const [{ settings }, key, kind] = [this, `alert.styles.${type}`, type as keyof typeof alertColors];
    const colors = this.colors('alert.base_colors');
    const accent = { ...colors, foreground: colorAt(settings, `${key}.color`) ?? paint(alertColors[kind]) };
    const name = title ?? textAt(settings, `${key}.title`) ?? capitalized(type);
    const heading = { text: `${textAt(settings, `${key}.icon`) ?? ALERT_ICONS[kind]} ${name}`, ...accent };
    this.quoted('alert', colors, accent, [[heading], [], ...lines]);
  }

  code(snippet: Snippet): void {
    const { size, settings, page } = this;
    const { tokens = {}, tokenBackgrounds = {}, background: panel } = this.look.highlighting ?? {};
    const hasPanel = valueOrFallback(settings, 'code.background') && !snippet.attributes.has('no_background');
    const background = hasPanel ? paint(panel) : undefined;
    const runOf = ({ text, kind }: CodeToken): Run => ({
      text,
      size,
      background: (hasPanel && paint(tokenBackgrounds[kind ?? 'text'])) || background,
      foreground: paint(tokens[kind ?? 'text']),
      isToken: true,
    });
    const padding = numberAt(settings, 'code.padding.horizontal');
    const isNumbered = valueOrFallback(settings, 'code.line_numbers') || snippet.attributes.has('line_numbers');
    const code = visibleLines(snippet);
    const numberFor = (index: number): string =>
      isNumbered ? `${String(index + 1).padStart(String(code.length).length)} ` : '';
    const prefixFor = (index: number): Run => runOf({ text: ' '.repeat(padding) + numberFor(index), kind: 'comment' });
    // Presenterm counts the line break as a cell.
    const length = code.reduce(
      (most, text) => Math.max(most, lengthOf([prefixFor(0), { text, size }]) + (padding + 1) * size),
      size,
    );
    // Lines below the page are never seen, and need no colours.
    const body = tokenize(code.slice(0, page.rows), snippet.language).map((line, index) => ({
      prefix: prefixFor(index),
      runs: line.map(runOf),
      rightPadding: padding * size,
    }));
    const edge =
      numberAt(settings, 'code.padding.vertical') > 0
        ? [{ prefix: runOf({ text: '' }), runs: [runOf({ text: '' })] }]
        : [];
    const alignment = alignmentOf(settings, 'code');
    for (const line of [...edge, ...body, ...edge]) {
      page.blockLine({ ...line, length: Math.max(length, alignment.leastWidth), alignment, fill: background });
      page.newLines();
    }
  }

  /** A line under a block of code. */
  codeNote(text: string, style: Style): void {
    this.page.newLines();
    this.page.text([{ ...style, text }], alignmentOf(this.settings, 'code'));
    this.page.newLines();
  }

  footer(
    variables: Readonly<Record<string, string | undefined>>,
    pictureOf: (path: string) => Picture | undefined,
  ): void {
    const { page, settings, footerRows } = this;
    const { columns, rows } = page;
    const colors = this.colors('footer.colors');
    if (textAt(settings, 'footer.style') === 'progress_bar') {
      const mark = String(valueOrFallback(settings, 'footer.character'));
      // Presenterm's progress bar runs one slide ahead.
      const progress = Math.min(1, (Number(variables.current_slide) + 1) / Number(variables.total_slides));
      const count = Math.ceil(Math.floor(columns / Math.max(1, widthOf({ text: mark }))) * progress);
      page.area = { column: 0, row: 0, columns, rows };
      page.moveAboveBottom(0);
      page.text([{ text: mark.repeat(count), ...colors }], alignedTo('left'));
    }
    const area = { column: 1, row: rows - footerRows, columns: columns - 2, rows: footerRows };
    for (const side of footerSides) {
      const [template, image] = [textAt(settings, `footer.${side}`), textAt(settings, `footer.${side}.image`)];
      const picture = image === undefined ? undefined : pictureOf(image);
      page.area = picture ? { ...area, rows: Math.max(0, footerRows - 1) } : area;
      page.moveAboveBottom(picture ? footerRows : Math.floor(footerRows / 2));
      if (picture) page.picture(picture, side);
      if (!template) continue;
      const text = fillFooter(parseFooter(template), (name) => variables[name] ?? `{${name}}`);
      const [left, right] = [text.length - text.trimStart().length, text.trimStart().length - text.trim().length];
      const line = [{ text: ' '.repeat(left) }, ...parseLine(text.trim()), { text: ' '.repeat(right) }];
      page.text(
        line.map((piece) => styled(this.withSpans(piece), colors)),
        alignedTo(side),
      );
    }
  }

  finish(): Slide {
    const { columns, rows, runs, pictures } = this.page;
    return { columns, rows, ...this.colors('default.colors'), runs, pictures };
  }
}
