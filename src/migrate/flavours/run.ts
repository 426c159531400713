// Carries out a command line of `flavours`.
import { existsSync, realpathSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { toHex, type Color } from '../../color/color.js';
import { HueportError, UsageError } from '../../diagnostics/diagnostic.js';
import { chooseFrom } from '../../diagnostics/suggest.js';
import { noSuchFile } from '../../files/file-error.js';
import { readText, STDIO } from '../../files/read.js';
import { isFile } from '../../files/walk.js';
import type { Mode, Scheme } from '../../palette/types.js';
import { readScheme } from '../../schemes/read.js';
import { paletteOf } from '../../schemes/saved.js';
import { randomOf } from '../../util/random.js';
import { applySetup, saveFiles, stepsText } from '../as/apply.js';
import { choicesFor, openSetup } from '../as/live-setup.js';
import { channelCodes } from '../as/swatches.js';
import { helpText, type ParsedLine } from '../as/syntax.js';
import type { Host } from '../as/types.js';
import { flavours } from './command-line.js';
import { configFile, dataFolder, schemeFiles, schemeNames, templateNames } from './folders.js';

/** The version whose command line this takes. */
const VERSION = '0.7.1';

interface Context {
  line: ParsedLine;
  host: Host;
  data: string;
  /** The config that the line names. */
  config?: string;
  patterns: string[];
}

const nothingMatches = (what: string, { patterns }: Context): Error =>
  new HueportError({
    code: 'unknown-scheme',
    message: `No ${what} matches ${patterns.map((pattern) => `"${pattern}"`).join(' or ')}.`,
    hint: 'See "flavours list", or download more with "flavours update all".',
  });

/** flavours calls a scheme by its file's name, and one from standard input `generated`. */
async function schemeIn(path: string): Promise<Scheme> {
  const scheme = await readScheme(readText(path));
  return { ...scheme, path: resolve(path === STDIO ? 'generated.yaml' : path) };
}

async function apply(context: Context): Promise<void> {
  const { line, host, data, config } = context;
  const file = line.has('stdin') ? STDIO : randomOf(schemeFiles(context.patterns, data));
  if (file === undefined) throw nothingMatches('scheme', context);
  const scheme = await schemeIn(file);
  const load = async (): Promise<typeof import('./setup.js').flavours> => (await import('./setup.js')).flavours;
  const setup = await openSetup({ tool: 'flavours', load, place: config, dataFolder: data }, host);
  if (setup.old?.targets.length === 0) {
    const hint = 'Add [[items]] with a "file" and a "template".';
    throw new HueportError({
      code: 'bad-old-config',
      file: config ?? configFile(),
      message: 'This config has no items.',
      hint,
    });
  }
  const slug = parse(scheme.path!).name;
  const palette = paletteOf(scheme, { ...choicesFor(setup, host, scheme.path!, slug), theme: undefined });
  const result = await applySetup(setup, { palette, source: file === STDIO ? STDIO : scheme.path! }, host, {
    label: `flavours ${line.words.join(' ')}`,
    files: [{ path: join(data, 'lastscheme'), content: slug, write: 'in-place' }],
    hooks: line.has('light') ? 'light' : 'all',
    keepGoing: true,
  });
  if (line.has('verbose')) host.writeError(stepsText(result));
  if (setup.lost > 0)
    throw new HueportError({
      code: 'missing-template',
      message: 'Not every item was written.',
      hint: 'Download the published templates with "flavours update all".',
    });
}

async function build({ line, host }: Context): Promise<void> {
  const [{ convert }, { render }] = await Promise.all([
    import('../../convert/convert.js'),
    import('../../template/render.js'),
  ]);
  const palette = paletteOf(await schemeIn(line.args[0]!));
  const { output, hexCase, diagnostics } = convert(readText(line.args[1]!), { from: 'flavours' });
  const rendered = render(output, palette, { hexCase });
  host.report([...diagnostics, ...rendered.diagnostics]);
  host.write(`${rendered.output}\n`);
}

function current({ host, data }: Context): void {
  const record = join(data, 'lastscheme');
  const name = isFile(record) ? readText(record).text.replace(/\s/g, '') : '';
  if (name) return host.write(`${name}\n`);
  throw new HueportError({
    code: 'nothing-applied',
    message: 'No scheme has been applied yet.',
    hint: 'Run "flavours apply SCHEME".',
  });
}

/** In quotes where YAML would read it as something else. */
const yamlText = (text: string): string =>
  /^$|^[\s&*?|<>=!%@-]|\s$|[:{}[\],#`"'\\\p{Cc}]|^(?:true|false|yes|no|on|off|null|~|0x.*|\.?\d[\d.]*(?:e[+-]?\d+)?)$/iu.test(
    text,
  )
    ? JSON.stringify(text)
    : text;

async function generate({ line, host, data }: Context): Promise<void> {
  const colors = await (await import('./generate.js')).schemeColors(line.args[1]!, line.args[0] as Mode);
  const entries = [
    ['scheme', line.text('name') ?? 'Generated'],
    ['author', line.text('author') ?? 'Flavours'],
    ...colors.map((digits, slot) => [`base0${slot.toString(16).toUpperCase()}`, digits]),
  ];
  const content = `---\n${entries.map(([key, value]) => `${key}: ${yamlText(value!)}\n`).join('')}`;
  if (line.has('stdout')) return host.write(content);
  const path = join(data, 'base16/schemes/generated', `${line.text('slug') ?? 'generated'}.yaml`);
  await saveFiles(`flavours ${line.words.join(' ')}`, [{ path, content }], host);
}

async function info(context: Context): Promise<void> {
  const files = schemeFiles(context.patterns, context.data);
  if (files.length === 0) throw nothingMatches('scheme', context);
  const swatch = (color: Color): string => {
    const [hex, channels] = [toHex(color, 'lower'), channelCodes(color)];
    return context.line.has('raw') ? hex : `\x1b[48;2;${channels}m ${hex} \x1b[0m  \x1b[38;2;${channels}m${hex}\x1b[0m`;
  };
  for (const [index, path] of files.entries()) {
    const { facts = {}, slots = {} } = await schemeIn(path);
    const colors = Object.keys(slots)
      .sort()
      .map((slot) => swatch(slots[slot]!));
    const lines = [`${facts.name ?? ''} (${parse(path).name}) @ ${path}`, `by ${facts.author ?? ''}`, ...colors];
    context.host.write(`${index > 0 ? '\n' : ''}${lines.join('\n')}\n`);
  }
}

function list(context: Context): void {
  const { line, host, data, patterns } = context;
  const names = (line.has('templates') ? templateNames : schemeNames)(patterns, data);
  if (names.length === 0) throw nothingMatches(line.has('templates') ? 'template' : 'scheme', context);
  host.write(line.has('lines') ? `${names.join('\n')}\n` : `${names.join(' ')} \n`);
}

async function update({ line, host, data, config }: Context): Promise<number> {
  const { edits, warnings } = await (await import('./update.js')).download(line.args[0]!, data, config ?? configFile());
  await saveFiles(`flavours ${line.words.join(' ')}`, edits, host);
  host.report(warnings);
  return warnings.length > 0 ? 1 : 0;
}

function completions(shell: string): string {
  const commands = Object.keys(flavours.commands!).join(' ');
  // `compgen -W` expands its words, and a downloaded scheme can have any name.
  const bash = `_flavours() {
  local words='${commands}'
  [ "$COMP_CWORD" -gt 1 ] && words=$(flavours list -l 2>/dev/null | grep -Ex '[[:alnum:]_.+@-]+')
  COMPREPLY=($(compgen -W "$words" -- "\${COMP_WORDS[COMP_CWORD]}"))
}
complete -o default -F _flavours flavours\n`;
  if (shell === 'bash') return bash;
  if (shell === 'zsh')
    return `#compdef flavours\n_arguments '1:command:(${commands})' '*:scheme:($(flavours list 2>/dev/null))'\n`;
  if (shell === 'fish')
    return `complete -c flavours -n __fish_use_subcommand -f -a '${commands}'\ncomplete -c flavours -n 'not __fish_use_subcommand' -a '(flavours list -l 2>/dev/null)'\n`;
  throw new UsageError(`hueport has no completions for ${shell}.`, 'Choose from: bash, fish, zsh.');
}

function existing(path: string | undefined): string | undefined {
  if (path === undefined || existsSync(path)) return path && realpathSync(path);
  throw noSuchFile(path, 'file or folder');
}

const commands: Record<string, (context: Context) => Promise<number | void> | void> = {
  apply,
  build,
  current,
  generate,
  info,
  list,
  update,
};

export async function run(line: ParsedLine, host: Host): Promise<number | void> {
  const [command] = line.commands;
  if (line.has('version')) return host.write(`flavours ${VERSION}\n`);
  if (line.has('completions')) return host.write(completions(line.text('completions')!));
  if (line.words.length === 0) return host.writeError(helpText('flavours', line));
  const hint = chooseFrom(Object.keys(commands));
  if (!command) throw new HueportError({ code: 'usage', message: '"flavours" needs a command.', hint });
  const [data, config] = [existing(line.text('directory')) ?? dataFolder(), existing(line.text('config'))];
  const shown = { directory: data, 'config file': config ?? configFile() };
  if (line.has('verbose'))
    for (const [what, path] of Object.entries(shown)) host.write(`Using ${what}: ${JSON.stringify(path)}\n`);
  return commands[command]!({ line, host, data, config, patterns: line.args.length > 0 ? line.args : ['*'] });
}
