// Draws each kind of element as a theme styles it.
import { clamp } from '../../color/color.js';
import type { Highlighting, TokenKind } from '../highlighting/highlighting.js';
import { colorAt, paint } from '../theme/colors.js';
import { fillFooter, parseFooter } from '../theme/footer-template.js';
import { numberAt } from '../theme/geometry.js';
import { paletteUses, tagsIn } from '../theme/inline-markdown.js';
import { footerSides } from '../theme/schema.js';
import { keyOf, textAt, valueOrFallback, type Settings } from '../theme/settings.js';
import { colorsOf, stylesOf, type Style } from '../theme/styles.js';
import { lengthOf, widthOf, type Page, type Run } from './page.js';

export type CodeLine = [text: string, kind?: TokenKind][];

export interface Look {
  settings: Settings;
  highlighting?: Highlighting;
  /** The largest font size that can be drawn. */
  largestFont: number;
}

/** Markdown's escapes, entities and emphasis marks, as the text that they leave. */
const plainText = (markdown: string): string =>
  markdown.replace(/\\([!-/:-@[-`{-~])|&#(\d{1,3});|\*\*|`/g, (_, mark?: string, code?: string) =>
    code ? String.fromCharCode(Number(code)) : (mark ?? ''),
  );

export class Painter {
  private readonly styles: Map<string, Style>;
  private readonly settings: Settings;

  constructor(
    private readonly look: Look,
    readonly page: Page,
  ) {
    this.settings = look.settings;
    this.styles = stylesOf(look.settings);
  }

  run(element: string, text: string): Run {
    const isOn = (name: string): boolean => element === name || this.settings.get(`${element}.${name}`)?.value === true;
    const size = clamp(numberAt(this.settings, `${element}.font_size`, 1), 1, this.look.largestFont);
    const colors = colorsOf(this.settings, this.styles.get(element) ?? this.styles.get('default')!);
    return { text, ...colors, size, bold: isOn('bold'), italics: isOn('italics'), underlined: isOn('underlined') };
  }

  label(element: string, text: string): void {
    const prefix = textAt(this.settings, `${element}.prefix`);
    this.page.line(element, [this.run(element, prefix ? `${prefix} ${text}` : text)]);
  }

  title(text: string): void {
    this.page.row += numberAt(this.settings, 'slide_title.padding_top');
    this.label('slide_title', text);
    this.page.row += numberAt(this.settings, 'slide_title.padding_bottom');
    if (this.settings.get('slide_title.separator')?.value) this.page.rule();
    this.page.row++;
  }

  quote(element: 'block_quote' | 'alert', bar: string, lines: Run[]): void {
    const prefix = this.run(bar, String(valueOrFallback(this.settings, `${element}.prefix`)));
    this.page.block(
      element,
      lines.map((line) => [prefix, line]),
      this.run(element, '').background,
    );
  }

  alert(kind: string, name: string, text: string): void {
    const style = `alert.styles.${kind}`;
    // Presenterm's own icons need a Nerd Font, so a dot stands in for them.
    const title = `${textAt(this.settings, `${style}.icon`) ?? '●'} ${textAt(this.settings, `${style}.title`) ?? name}`;
    this.quote('alert', `${style}.color`, [
      this.run(`${style}.color`, title),
      this.run('alert', ''),
      this.run('alert', text),
    ]);
  }

  code(lines: readonly CodeLine[]): void {
    const { tokens = {}, background: panel } = this.look.highlighting ?? {};
    const background = valueOrFallback(this.settings, 'code.background') ? paint(panel) : undefined;
    const token = (text: string, kind?: TokenKind): Run => ({
      text,
      background,
      foreground: paint(tokens[kind ?? 'text']),
    });
    const side = token(' '.repeat(numberAt(this.settings, 'code.padding.horizontal')));
    const isNumbered = valueOrFallback(this.settings, 'code.line_numbers');
    const body = lines.map((line, index) => [
      side,
      token(isNumbered ? `${index + 1} ` : '', 'comment'),
      ...line.map(([text, kind]) => token(text, kind)),
      side,
    ]);
    const edge = numberAt(this.settings, 'code.padding.vertical') > 0 ? [[]] : [];
    this.page.block('code', [...edge, ...body, ...edge], background);
  }

  footer(variables: Readonly<Record<string, string>>, progress: number, rows: number): void {
    const { page, settings } = this;
    if (textAt(settings, 'footer.style') === 'progress_bar') {
      const mark = this.run('footer', String(valueOrFallback(settings, 'footer.character')));
      const count = Math.ceil((page.columns / Math.max(1, widthOf(mark))) * progress);
      return page.place([{ ...mark, text: mark.text.repeat(count) }], rows - 1, 0);
    }
    const row = Math.max(0, rows - 1 - Math.floor((rows - page.contentRows) / 2));
    for (const side of footerSides) {
      const runs = this.footerRuns(textAt(settings, `footer.${side}`) ?? '', variables);
      const spare = Math.max(0, page.columns - 2 - lengthOf(runs));
      page.place(runs, row, 1 + { left: 0, center: Math.floor(spare / 2), right: spare }[side], page.columns - 1);
    }
  }

  private footerRuns(template: string, variables: Readonly<Record<string, string>>): Run[] {
    const text = fillFooter(parseFooter(template), (name) => variables[name]!.replace(/[\\<*`&]/g, '\\$&'));
    const plain = this.run('footer', '');
    const runs: Run[] = [];
    let [style, done] = [plain, 0];
    for (const tag of [...tagsIn(text), undefined]) {
      runs.push({ ...style, text: plainText(text.slice(done, tag?.start)) });
      const [entry] = tag && !tag.closing ? paletteUses(tag) : [];
      const color = (channel: string): Run['foreground'] => entry && colorAt(this.settings, keyOf([...entry, channel]));
      style = {
        ...plain,
        foreground: color('foreground') ?? plain.foreground,
        background: color('background') ?? plain.background,
      };
      done = tag?.end ?? 0;
    }
    return runs;
  }
}
