// App manifests, apps' own configs, hueport's state files, hooks and old command lines. Nothing here starts a program.
import { basename, dirname } from 'node:path';
import { planUnlink } from '../../src/add/unlink.js';
import { addToConfig } from '../../src/config/add-targets.js';
import { removeTarget } from '../../src/config/edit-target.js';
import { loadConfig, parseConfig } from '../../src/config/load.js';
import { Linker, linksOf } from '../../src/desktop/apps/link.js';
import { readManifest } from '../../src/desktop/apps/manifest.js';
import { resolveApp, type App } from '../../src/desktop/apps/resolve.js';
import { programsIn } from '../../src/doctor/hook-programs.js';
import { applyChanges } from '../../src/files/changes.js';
import { packagePath } from '../../src/files/folders.js';
import { restorePalette } from '../../src/generate/choose-palette.js';
import { currentChange, loadLastRun } from '../../src/generate/current.js';
import { mergeEdits } from '../../src/generate/hand-edits/merge.js';
import { readRecord, recordPath } from '../../src/generate/hand-edits/record.js';
import { loadPreferences } from '../../src/generate/preferences.js';
import { commandLines } from '../../src/migrate/as/programs.js';
import { parseLine } from '../../src/migrate/as/syntax.js';
import { findCalls } from '../../src/migrate/calls/scan.js';
import { splitWords } from '../../src/migrate/hooks.js';
import { planMigration } from '../../src/migrate/plan.js';
import { checkMigrations } from '../../src/migrate/record.js';
import { render } from '../../src/template/render.js';
import { assembleHook, randomHook, randomName } from '../generate/hook-cases.js';
import type { createHome } from '../support/home.js';
import type { Random } from '../support/random.js';
import { ensure } from './fuzz.js';
import { examplesOf, filesOf, palette, textOf, textsOf } from './seeds.js';

interface Case {
  name: string;
  content: string | Buffer;
  home: ReturnType<typeof createHome>;
  random: Random;
}

const STATE = '.local/state/hueport';
const manifests = textsOf('presets/apps', /app\.toml$/);

/** Without `asksProgram`, the commands of a manifest are never run. */
async function appFrom(path: string, reload = false): Promise<App> {
  const folder = dirname(path);
  return resolveApp({ name: basename(folder), folder, isOwn: true, manifest: await readManifest(path) }, { reload });
}

function link(app: App): Linker {
  const linker = new Linker();
  for (const one of linksOf(app)) if (!linker.isLinked(one) && !linker.instructionFor(one).obstacle) linker.add(one);
  return linker;
}

const appConfigs: Record<string, [path: string, text: string]> = {
  alacritty: ['.config/alacritty/alacritty.toml', '[general]\nimport = [\n  "a.toml", # mine\n]\n\n[font]\nsize = 9\n'],
  helix: ['.config/helix/config.toml', 'theme = "nord"\n[editor]\nmouse = false\n'],
  zed: ['.config/zed/settings.json', '// mine\n{\n  "theme": { "dark": "One" },\n  "vim_mode": true,\n}\n'],
  lazygit: ['.config/lazygit/config.yml', 'gui:\n  border: single\ngit:\n  paging: {}\n'],
  btop: ['.config/btop/btop.conf', '#? Config\ncolor_theme = "nord"\nvim_keys = True\n'],
  mako: ['.config/mako/config', 'width=9\n\n# low\n[urgency=low]\n'],
  waybar: ['.config/waybar/style.css', '/* mine */\n* { color: red; }\n'],
  wezterm: ['.config/wezterm/wezterm.lua', 'local config = {}\n-- mine\nreturn config\n'],
};

const appConfig = (app: string, path: string, text: string): object => ({
  seed: () => ({ [path]: text }),
  async run({ home }: Case) {
    const resolved = await appFrom(packagePath('presets/apps', app, 'app.toml'));
    const changes = link(resolved).changes();
    for (const change of changes) home.write(change.path, change.content);
    ensure(link(resolved).changes().length === 0, 'a second link changes the config again');
    planUnlink([resolved]);
  },
});

const current = currentChange({
  palette,
  source: 'a',
  given: { only: ['bar'], variables: { font: { size: 9 } } },
  pinned: [{ palette, source: 'b', targets: ['bar'] }],
}).content;

const migrated = Object.fromEntries(filesOf('test/fixtures/migrate/version-1', /^\./));
const MIGRATION_RECORD = `${STATE}/migrations/pywal.json`;

const TEMPLATE = 'size 11\nbg {{background}}\n{{#colors}}c {{value}}\n{{/colors}}line rgba({{primary.rgb}}, 0.5)\n';
const lastWrite = { template: TEMPLATE, output: render(TEMPLATE, palette).output };

const CALLS = [
  'wal -qni ~/a.png --cols16 lighten --saturate 0.4 -o script --backend=colorz',
  'wpg -rs a.png b.png --alpha 80',
  'matugen -m light color hex fff -t scheme-content --import-json-string {} --opacity 0.5',
  'wallust run a.png -k --saturation 40 -I color0,cursor',
  'flavours -c config.toml apply --light gruv*',
];
const SCRIPTS = [
  ...CALLS.map((call) => `#!/bin/sh\n# ${call}\nif ${call} "$1" \\\n  >/dev/null; then echo "$(${call})"; fi\n`),
  'bind = $mod, W, exec, matugen image "$(pick)" && notify-send done\n',
  'WAL=~/.local/bin/wal\n"$WAL" -R\nsubprocess.run(["wal", "-i", path,\n  "-n"])\n',
];

export default {
  'app manifest': {
    followsPaths: true,
    seed: (random: Random) => ({ 'own/app.toml': random.pick(manifests) }),
    run: async ({ home, name, random }: Case) => link(await appFrom(home.path(name), random.chance(0.5))),
  },
  ...Object.fromEntries(
    Object.entries(appConfigs).map(([app, [path, text]]) => [`app config: ${app}`, appConfig(app, path, text)]),
  ),
  'config edit': {
    seed: (random: Random) => ({ 'config.toml': random.pick(examplesOf('config', 'toml')) }),
    async run({ home, name, content }: Case) {
      const path = home.path(name);
      const before = await parseConfig(String(content), path);
      const target = [{ name: 'added', text: 'x', output: '~/added-by-the-fuzzer' }];
      const additions = { palette: { order: 'ansi' as const }, hooks: { after: ['true'] }, target };
      const edit = await addToConfig(String(content), additions, path).catch((error) =>
        ensure(false, `nothing can be added: ${error.message}`),
      );
      const after = await parseConfig(removeTarget(edit!.text, 0), path);
      ensure(after.targets.length >= before.targets.length, 'more than one target was removed');
    },
  },
  'state: current': {
    seed: () => ({ [`${STATE}/current.json`]: current }),
    async run() {
      loadLastRun();
      currentChange(await restorePalette());
    },
  },
  'state: preferences': {
    seed: () => ({ [`${STATE}/preferences.json`]: textOf('test/fixtures/preferences/version-1.json') }),
    run: loadPreferences,
  },
  'state: written files': {
    seed: () => ({
      [`${STATE}/history/written.json`]: '{"version":1,"files":{"OUT":{"written":"3-ab","quiet":true}}}',
    }),
    async run({ home, name, content }: Case) {
      const path = home.write('out', 'mine');
      home.write(name, String(content).replace('OUT', path));
      await applyChanges('render', [{ path, content: 'new' }]);
    },
  },
  'state: last write': {
    seed: () => ({ record: textOf('test/fixtures/add/written-v1.json') }),
    run({ home, content }: Case) {
      home.write(recordPath('out'), content);
      const last = readRecord('out');
      if (last) mergeEdits(last, 'size 14\nbg #14161F\n', 'size 11\nbg {{background}}\n', false);
    },
  },
  'migration record': {
    followsPaths: true,
    seed: () => ({ [MIGRATION_RECORD]: migrated[MIGRATION_RECORD] }),
    async run({ home }: Case) {
      for (const [name, text] of Object.entries(migrated)) if (name !== MIGRATION_RECORD) home.write(name, text);
      checkMigrations(await loadConfig());
      await planMigration('pywal');
    },
  },
  'hand edits': {
    inMemory: true,
    seed: () => ({ output: lastWrite.output }),
    run({ content }: Case) {
      const merge = mergeEdits(lastWrite, String(content), TEMPLATE, false);
      // A tag gives its colour in upper case, however it was typed.
      const [edited, rendered] = [String(content), merge && render(merge.template, palette).output];
      ensure(rendered === undefined || rendered.toUpperCase() === edited.toUpperCase(), 'an edit is lost');
    },
  },
  hook: {
    inMemory: true,
    seed: (random: Random) => ({ hook: randomHook(random) }),
    run({ content, random }: Case) {
      const [text, value] = [String(content), randomName(random)];
      programsIn(text);
      splitWords(text);
      assembleHook(text, value, random.pick(['sh', 'fish']));
    },
  },
  'command line': {
    inMemory: true,
    seed: (random: Random) => ({ line: random.pick(CALLS) }),
    run({ content, random }: Case) {
      const [name, ...words] = String(content).split(' ');
      const tools = Object.values(commandLines);
      parseLine(tools.find(({ program }) => program === name) ?? random.pick(tools), words);
    },
  },
  'calls in scripts': {
    inMemory: true,
    seed: (random: Random) => ({ script: random.pick(SCRIPTS) }),
    run({ content }: Case) {
      for (const { program, commands = {} } of Object.values(commandLines))
        findCalls(String(content), program, Object.keys(commands));
    },
  },
};
