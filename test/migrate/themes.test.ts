import { chmodSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createHome } from '../support/home.js';
import { lostOnRestore, plan, proofs, THEMER_CONFIG } from './support.js';

const THERIS_THEMES = `- name: day
  colors: { background: "#FAFAFA", red: "#aa0000" }
  extra: { font: serif }
- name: night
  colors: { background: "#101820", red: "#C8434F" }
  extra: { font: mono }
`;

function therisHome(files = {}) {
  const home = createHome({
    '.config/theris/themes.yaml': THERIS_THEMES,
    '.config/theris/templates/bar': '{{ name }} {% include "parts/red" %}\n',
    '.config/theris/templates/parts/red': '{{ red }}',
    whole: 'night #C8434F\n',
    block: 'a\n# start\nnight #C8434F\n\n# end\n// start\nfont mono\n// end',
    line: 'bg = #101820;\nbg = other;\n',
    ...files,
  });
  chmodSync(home.write('script', '#!/bin/sh\ncat > "$HOME/script.json"\n'), 0o755);
  const applier = (name, path, method) =>
    `- name: ${name}\n  path: "${path && home.path(path)}"\n  method: ${method}\n`;
  const appliers = [
    applier('whole', 'whole', '!Template\n    template: bar'),
    applier('named', 'block', '!Delimiter { template: bar, start: "# start", end: "# end" }'),
    applier('inline', 'block', '!Delimiter { template: "font {{ font }}", start: "// start", end: "// end" }'),
    applier('line', 'line', `!ReplaceText { target: '(bg) = [^;]*', replacement: '\${1} = {{ background }}' }`),
    applier('script', '', `!Script { path: "${home.path('script')}" }`),
  ];
  home.write('.config/theris/appliers.yaml', appliers.join(''));
  return home;
}

describe('migrate theris', () => {
  test('finds the theme in use, and carries all four methods and every theme', () => {
    const home = therisHome();
    const written = plan(home, ['theris', '--write']);
    expect(written.palette).toMatchObject({ source: 'night', origin: 'matched' });
    expect(Object.values(proofs(written))).toEqual(['identical', 'identical', 'identical', 'identical', 'unverified']);
    expect(home.exists('script.json')).toBe(false);
    expect(lostOnRestore(home, written)).toEqual([]);

    expect(home.hueport(['day']).status).toBe(0);
    expect(home.read('block')).toBe('a\n# start\nday #aa0000\n\n# end\n// start\nfont serif\n// end');
    expect(home.read('line')).toBe('bg = #FAFAFA;\nbg = other;\n');
    expect(JSON.parse(home.read('script.json'))).toMatchObject({
      name: 'day',
      colors: { red: '#aa0000' },
      extra: { font: 'serif' },
    });
  });

  test("a source that is no theme fills what it can, and leaves the files that need a theme's names", () => {
    const home = therisHome();
    plan(home, ['theris', '--write']);
    expect(home.hueport(['#00ff00', '--no-hooks', '--except', 'theris/script']).status).toBe(0);
    expect(home.read('whole')).toBe('night #C8434F\n');
    expect(home.read('line')).toMatch(/^bg = #(?!101820)[\da-f]{6};/i);
  });

  test('--source names a theme', () => {
    expect(plan(therisHome(), ['theris', '--source', 'day']).summary).toMatchObject({ identical: 0, different: 4 });
  });
});

describe('migrate themer', () => {
  const files = {
    '.config/themer/config.yml': `reload: touch reloaded
${THEMER_CONFIG}
  css:
    path: ~/css
    comment: "/*"
    closing_comment: "*/"
    blocks:
      a: { custom: "theme: <name>; size: <size>;" }
      ab: { custom: "<import ~/extra/<name>>" }
`,
    'extra/day': 'day <bg>\n\n',
    'extra/night': 'night <bg>\n\n',
    wm: '# THEMER\nset $bg #111\nset $fg #eee\n# THEMER_END\n',
    css: 'p { /* THEMER:a */\ntheme: night; size: 010;\n/* THEMER_END:a */ }\n/* THEMER:ab */\nnight #111\n/* THEMER_END:ab */\n',
  };

  test('carries plain, tagged and importing blocks, and says that aliases are not applied', () => {
    const home = createHome(files);
    const written = plan(home, ['themer', '--write']);
    expect(proofs(written)).toEqual({
      'themer/wm': 'identical',
      'themer/css-a': 'identical',
      'themer/css-ab': 'identical',
    });
    expect(written.notCarried.map(({ setting }) => setting)).toEqual(['files.wm.aliases']);
    expect(home.exists('reloaded')).toBe(false);
    expect(lostOnRestore(home, written)).toEqual([]);

    expect(home.hueport(['day']).status).toBe(0);
    expect(home.read('css')).toBe(
      files.css.replace('night; size: 010', 'day; size: 012').replace('night #111', 'day #fff'),
    );
    expect(home.exists('reloaded')).toBe(true);
  });

  test('the text between two marked blocks survives', () => {
    const home = createHome({ ...files, wm: `${files.wm}between\n${files.wm}` });
    plan(home, ['themer', '--write']);
    expect(home.hueport(['day', '--no-hooks']).status).toBe(0);
    const block = '# THEMER\nset $bg #fff\nset $fg #111\n# THEMER_END\n';
    expect(home.read('wm')).toBe(`${block}between\n${block}`);
  });

  test("a theme whose name another tool's theme has goes under the tool's name", () => {
    const home = therisHome(files);
    const plans = [plan(home, ['theris', '--write']), plan(home, ['themer', '--write'])];
    expect(plans[1].carried.themes).toEqual(['themer-day', 'themer-night']);
    expect(plans[1].summary.identical).toBe(3);
    expect(lostOnRestore(home, ...plans)).toEqual([]);
  });
});
