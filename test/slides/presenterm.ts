// Drives real presenterm, for the conformance suites.
import { readFileSync, rmSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { parseHex } from '../../src/color/color.js';
import { contrast } from '../../src/color/contrast.js';
import { createHome, fixture } from '../support/home.js';
import { tool } from '../support/real-tools.js';

export const THEMES = '.config/presenterm/themes';

/** A home in which presenterm can export without a terminal. The library then looks at the same home. */
export function presentermHome() {
  const program = tool('presenterm');
  const home = createHome({ '.config/presenterm/config.yaml': 'export: {dimensions: {rows: 35, columns: 100}}\n' });
  Object.assign(process.env, home.env);
  return {
    ...home,
    clear: () => rmSync(home.path(THEMES), { recursive: true, force: true }),
    /** Gives the exported `html` and its `spans`, or the `refusal`. */
    export(deck, theme) {
      const words = [...(theme ? ['--theme', theme] : []), '--export-html', '--output', 'out.html', deck];
      const { status, stdout, stderr } = home.exec(program, words, { env: { TMPDIR: home.dir } });
      if (status !== 0)
        return {
          refusal: stripVTControlCharacters(stdout + stderr)
            .trim()
            .slice(-260),
        };
      const html = home.read('out.html');
      return { html, spans: spansOf(html) };
    },
  };
}

/** Every piece of text in an export, with its colours and the column that it starts in. */
function spansOf(html) {
  return [...html.matchAll(/<pre>(.*?)<\/pre>/g)].flatMap(([, line]) =>
    [...line.matchAll(/<span style="([^"]*)">(.*?)<\/span>/g)]
      .filter(([, , text]) => text.trim())
      .map(({ 1: style, 2: text, index }) => ({
        text: text.trim(),
        column: line.slice(0, index).replace(/<span style="[^"]*">|<\/span>/g, '').length,
        foreground: /(?<!-)color: #(\w+)/.exec(style)?.[1],
        background: /background-color: #(\w+)/.exec(style)?.[1],
      })),
  );
}

export const ratioOf = ({ foreground, background }) => contrast(parseHex(foreground), parseHex(background));

const PAGE = { foreground: '010203', background: '040506' };
const SAMPLES = {
  text: 'label',
  comment: 'note',
  keyword: 'if',
  string: 'lit',
  number: '42',
  function: 'tally',
  type: 'usize',
};

/** The colours that a highlighting theme draws a dozen languages in, as a row of builtin-highlighting.json. */
export function measureHighlighting(home, name) {
  const override = JSON.stringify({
    default: { colors: PAGE },
    code: { theme_name: name },
    footer: { style: 'empty' },
  });
  home.write(
    'code.md',
    `---\ntheme: {override: ${override}}\n---\n${readFileSync(fixture('slides/languages.md'), 'utf8')}`,
  );
  const { spans } = home.export('code.md');
  const own = (color) => (Object.values(PAGE).includes(color) ? undefined : color);
  const spanOf = (word) => spans.find(({ text }) => new RegExp(`\\b${word}\\b`).test(text));
  const background = own(spanOf('note').background);
  const tokens = Object.fromEntries(
    Object.entries(SAMPLES).map(([kind, word]) => [kind, own(spanOf(word).foreground)]),
  );
  const inks = spans
    .filter(({ foreground }) => own(foreground))
    .map((span) =>
      own(span.background) === background ? span.foreground : `${span.foreground} on ${span.background}`,
    );
  return {
    background,
    tokens,
    others: [...new Set(inks)].filter((ink) => !Object.values(tokens).includes(ink)).sort(),
  };
}
