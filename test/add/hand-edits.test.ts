import { expect, test } from 'vitest';
import { mergeEdits } from '../../src/generate/hand-edits/merge.js';

const last = {
  template: 'size 11\nbg {{background}}\nfg {{foreground}} bold\nkeys on\nline rgba({{primary.rgb}}, 0.5)\nend\n',
  output: 'size 11\nbg #101010\nfg #eeeeee bold\nkeys on\nline rgba(1, 2, 3, 0.5)\nend\n',
};
const merge = (edited: string, template = last.template) => mergeEdits(last, edited, template, false);

test.each([
  ['a setting', 'size 11', 'size 13', 'size 13'],
  ['a line with a colour', ' bold', ' italic', ' italic'],
  ['an opacity', '0.5', '0.8', '0.8'],
  ['a removed line', 'keys on\n', '', ''],
  ['a new line with a colour of the palette', 'end\n', 'end\ntab #EEEEEE\n', 'end\ntab {{foreground}}\n'],
  ['braces', 'keys on', 'keys {{x}}', 'keys {{"{{"}}x}}'],
])('%s goes into the template', (_, from, to, inTemplate) => {
  const template = last.template.replace(from, inTemplate);
  expect(merge(last.output.replace(from, to))).toEqual({ template, fixedColors: [] });
});

test.each([
  ['#e6{{background.strip}}', '#e6101014', '#cc101014'],
  ['0xe6{{background.strip}}', '0xe6101014', '0xcc101014'],
  ['{{background}}e6', '#101014e6', '#101014cc'],
])('a new opacity in %s leaves the tag', (template, output, edited) => {
  expect(mergeEdits({ template, output }, edited, template, false)?.template).toBe(template.replace('e6', 'cc'));
});

test('a colour that was typed in stays, and is named', () => {
  const template = last.template.replace('{{background}}', '#000000');
  expect(merge(last.output.replace('#101010', '#000000'))).toEqual({ template, fixedColors: ['#000000'] });
});

test('a rendering with another palette, as from version control, fixes no colour', () => {
  const other = 'size 12\nbg #fafafa\nfg #202020 bold\nkeys on\nline rgba(9, 8, 7, 0.5)\nend\n';
  expect(merge(other)).toEqual({ template: last.template.replace('11', '12'), fixedColors: [] });
});

test('edits of both files are merged, unless they change the same line in different ways', () => {
  const template = last.template.replace('keys on', 'keys off');
  expect(merge(last.output.replace('11', '13'), template)?.template).toBe(template.replace('11', '13'));
  expect(merge(last.output.replace('keys on', 'keys off'), template)?.template).toBe(template);
  expect(merge(last.output.replace('keys on', 'keys auto'), template)).toBeUndefined();
});

test('beside a loop an edit is merged, and inside it is not', () => {
  const template = 'a 1\nb 1\n{{#colors}}c {{value}}\n{{/colors}}d\ne 1\n';
  const output = 'a 1\nb 1\nc #111111\nc #222222\nc #333333\nd\ne 1\n';
  const edit = (from: string, to: string) =>
    mergeEdits({ template, output }, output.replace(from, to), template, false);
  expect(edit('e 1', 'e 2')?.template).toBe(template.replace('e 1', 'e 2'));
  expect(edit('c #222222', 'x #222222')).toBeUndefined();
});

test('an edit to a huge line is left for the user to merge', () => {
  const [template, output] = ['{{primary}}', '#111111'].map((color) => `${'a'.repeat(100_000)} ${color}\n`);
  expect(mergeEdits({ template, output }, `b${output}`, template, false)).toBeUndefined();
});
