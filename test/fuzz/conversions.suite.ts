// Plain configs whose palette is inferred, templates written for other tools, and whole Whiskers ports.
import { planPort } from '../../src/build/whiskers/index.js';
import { convert } from '../../src/convert/convert.js';
import { inferTemplate, loadKnownSchemes } from '../../src/convert/literals/auto.js';
import { isCanonicalTarget, targetNames } from '../../src/convert/writers/index.js';
import type { ToolName } from '../../src/convert/writers/tools/index.js';
import { attempt, diagnosticsOf } from '../../src/diagnostics/diagnostic.js';
import { decodeFile } from '../../src/files/read.js';
import { randomPort } from '../convert/whiskers/random-ports.js';
import { randomSource } from '../convert/writers/random-templates.js';
import type { Random } from '../support/random.js';
import { ensure } from './fuzz.js';
import { filesOf, textOf } from './seeds.js';

interface Sample {
  name: string;
  content: string | Buffer;
}

const sourceOf = ({ name, content }: Sample): ReturnType<typeof decodeFile> => decodeFile(Buffer.from(content), name);

const plainConfigs = [
  ...filesOf('test/fixtures/schemes/good', /alacritty|foot|ghostty|kitty|wezterm|windows|Xres|css/),
  ['plain.ini', textOf('examples/plain.ini')],
  [
    'style.css',
    '@define-color ink #d8dee9;\nwindow { background: rgba(46, 52, 64, 0.9); color: @ink; }\n' +
      '#bar button.focused, a:hover { background: #88C0D0; color: black; border: 1px solid hsl(210, 33%, 9%) } /* #fff */\n',
  ],
  [
    'config',
    'set $bg #202020\nset $fg #eeeeee\nclient.focused #33ccff $bg $fg\n# old #123456\ncol.active_border = rgba(33ccffee) 0xff101820\n',
  ],
  [
    'foot.ini',
    '[colors-dark]\nbackground=101820\nforeground=d4dde4\n[colors-light]\nbackground=f0f4f7\nforeground=14202b\n',
  ],
];
const schemes = (await loadKnownSchemes()).filter(({ name }) => /nord|catppuccin|gruvbox/.test(name));

const writer = (target: ToolName): object => ({
  inMemory: true,
  seed: (random: Random) => ({ template: randomSource(random, target).text }),
  run(sample: Sample) {
    const { output, tokens } = convert(sourceOf(sample), { target });
    if (!tokens.every(({ status }) => status === 'exact')) return;
    const isReadable = attempt(() => convert(output, { from: target })) !== undefined;
    ensure(isReadable, "the tool's own reader refuses what was written");
  },
});

const tools = targetNames.filter((name) => !isCanonicalTarget(name)) as ToolName[];

export default {
  'inferred palette': {
    inMemory: true,
    seed: (random: Random) => Object.fromEntries([random.pick(plainConfigs)]),
    run(sample: Sample) {
      try {
        inferTemplate(sourceOf(sample), { schemes });
      } catch (error) {
        ensure(diagnosticsOf(error)[0]!.code !== 'proof-failed', 'the template does not reproduce the config');
        throw error;
      }
    },
  },
  ...Object.fromEntries(tools.map((tool) => [`writer for ${tool}`, writer(tool)])),
  'whiskers port': {
    followsPaths: true,
    seed(random: Random) {
      const { name, files, overrides = '{}', colorOverrides = '{}' } = randomPort(random);
      return { 'port.tera': files[name], 'overrides.json': overrides, 'colors.json': colorOverrides };
    },
    async run({ random }: { random: Random }) {
      const flavor = random.pick([undefined, 'mocha'] as const);
      await planPort('port.tera', { flavor, overrides: 'overrides.json', colorOverrides: 'colors.json' });
    },
  },
};
