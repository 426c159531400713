// Four slides that between them show every colour of a theme.
import { colorAt } from '../theme/colors.js';
import { numberAt } from '../theme/geometry.js';
import { textAt } from '../theme/settings.js';
import { Painter, type CodeLine, type Look } from './elements.js';
import { Page, type Slide } from './page.js';

export interface SampleOptions {
  title?: string;
  columns?: number;
}

export const SAMPLE_COLUMNS = 76;
const ROWS = 27;
const FOOTER_ROWS = 3;

const LABELS = {
  title: 'Reading the Night Sky',
  sub_title: 'A short tour for beginners',
  event: 'Astronomy Evening',
  location: 'The Observatory',
  date: 'October',
  author: 'Your Name',
};

const CODE: CodeLine[] = [
  [['// Each magnitude is 2.5 times fainter.', 'comment']],
  [['fn', 'type'], [' '], ['brightness', 'function'], ['(magnitude: '], ['f64', 'type'], [') {']],
  [['    '], ['if', 'keyword'], [' magnitude > '], ['6.5', 'number'], [' {']],
  [['        '], ['report', 'function'], ['('], ['"needs a telescope"', 'string'], [');']],
  [['    }']],
  [['}']],
];

function intro(painter: Painter, labels: typeof LABELS): void {
  const { page } = painter;
  page.row = Math.floor(page.contentRows / 2) - 1;
  painter.label('intro_slide.title', labels.title);
  painter.label('intro_slide.subtitle', labels.sub_title);
  page.row += 2;
  for (const name of ['event', 'location', 'date'] as const) painter.label(`intro_slide.${name}`, labels[name]);
  const isBelow = textAt(page.settings, 'intro_slide.author.positioning') === 'below_title';
  page.row = isBelow ? page.row + 3 : page.contentRows - 1;
  painter.label('intro_slide.author', labels.author);
}

function text(painter: Painter): void {
  const { page } = painter;
  painter.title('Where to look');
  ['Planets', 'Stars', 'Galaxies'].forEach((heading, level) => {
    painter.label(`headings.h${level + 1}`, heading);
    page.row++;
  });
  const words = { default: 'Start ', bold: 'low in the west', italics: ' at dusk, with ', inline_code: '10x50' };
  page.block('default', [Object.entries(words).map(([element, run]) => painter.run(element, run))]);
  page.block('default', [[{ text: '   •  Venus sets first' }], [{ text: '      ◦  then Saturn' }]]);
  painter.quote('block_quote', 'block_quote.colors.prefix', [
    painter.run('block_quote', 'Give your eyes twenty minutes.'),
  ]);
}

function code(painter: Painter): void {
  painter.title('How bright');
  painter.code(CODE);
  const table = ['Star    │ Magnitude', '────────┼──────────', 'Sirius  │ -1.46', 'Polaris │  1.98'];
  painter.page.block(
    'table',
    table.map((row) => [{ text: row }]),
  );
}

function alerts(painter: Painter): void {
  painter.title('Before you go');
  painter.alert('note', 'Note', 'The Moon outshines faint stars.');
  painter.alert('tip', 'Tip', 'A red torch keeps your night vision.');
  painter.alert('warning', 'Warning', 'Clear nights are cold.');
  painter.alert('caution', 'Caution', 'Never point a telescope at the Sun.');
}

export function sampleSlides(
  look: Look,
  { title = LABELS.title, columns = SAMPLE_COLUMNS }: SampleOptions = {},
): Slide[] {
  const { settings } = look;
  const labels = { ...LABELS, title };
  const [foreground, background] = ['foreground', 'background'].map((channel) =>
    colorAt(settings, `default.colors.${channel}`),
  );
  return [intro, text, code, alerts].map((draw, index, all) => {
    const page = new Page(
      settings,
      columns,
      ROWS - Math.min(ROWS / 3, numberAt(settings, 'footer.height', FOOTER_ROWS)),
    );
    const painter = new Painter(look, page);
    draw(painter, labels);
    const counters = { current_slide: String(index + 1), total_slides: String(all.length) };
    // Presenterm's progress bar runs one slide ahead.
    const progress = Math.min(1, (index + 2) / all.length);
    if (index > 0 || settings.get('intro_slide.footer')?.value)
      painter.footer({ ...labels, ...counters }, progress, ROWS);
    return { columns, rows: ROWS, foreground, background, runs: page.runs };
  });
}
