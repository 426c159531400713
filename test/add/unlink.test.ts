import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { planRemove, type RemovePlan } from '../../src/add/plan-remove.js';
import { loadConfig } from '../../src/config/load.js';
import { listApps } from '../../src/desktop/apps/table.js';
import { applyChanges } from '../../src/files/changes.js';
import { undo } from '../../src/files/history/undo.js';
import { init, useHome } from '../desktop/support.js';

const KITTY = '.config/kitty/kitty.conf';
const ALACRITTY = '.config/alacritty/alacritty.toml';

async function remove(...names: string[]): Promise<RemovePlan> {
  const plan = await planRemove(names);
  await applyChanges('remove', plan.changes);
  return plan;
}

test('removing every app leaves no target, and none of the configs that linking made', async () => {
  const home = useHome({ '.local/share/themes/adw-gtk3/index.theme': '' });
  const { apps, links } = await init([...listApps().keys()], { link: true, reload: true });
  const { includes } = await remove(...apps.filter(({ isAdded }) => isAdded).map(({ name }) => name));
  expect((await loadConfig()).targets.map(({ name }) => name)).toEqual([]);
  const left = links.map(({ path }) => path).filter((path) => home.exists(path) && home.read(path) !== '');
  // dunst has no include line: it only needs a config to exist.
  expect([links.length > 30, includes, left]).toEqual([true, [], [home.path('.config/dunst/dunstrc')]]);
});

test.each([
  ['kitty', KITTY, '\uFEFFfont_size 11\r\n'],
  ['kitty', KITTY, 'font_size 11'],
  ['kitty', KITTY, ''],
  ['alacritty', ALACRITTY, '[font]\nsize = 9\n'],
  ['alacritty', ALACRITTY, '[general]\nimport = ["mine.toml"]\n'],
  ['btop', '.config/btop/btop.conf', 'color_theme = "nord"\nvim_keys = True\n'],
  ['zed', '.config/zed/settings.json', '{\n  // mine\n  "theme": "One Dark"\n}\n'],
  ['lazygit', '.config/lazygit/config.yml', 'gui:\n  border: single\n'],
])('%s gets ~/%s back as %j, and undo links it again', async (app, file, text) => {
  const home = useHome({ [file]: text });
  await init([app], { link: true });
  const linked = home.read(file);
  expect((await remove(app)).unlinked).toEqual([home.path(file)]);
  expect(home.read(file)).toBe(text);
  await undo();
  expect(home.read(file)).toBe(linked);
});

test.each([true, false])('later edits stay (with a history: %s)', async (hasHistory) => {
  const home = useHome({ [KITTY]: 'font_size 11' });
  await init(['kitty'], { link: true });
  home.write(KITTY, `${home.read(KITTY).replace('11', '12')}cursor_shape beam\n`);
  if (!hasHistory) rmSync(home.path('.local/state'), { recursive: true });
  await remove('kitty');
  expect(home.read(KITTY)).toBe('font_size 12\ncursor_shape beam\n');
});

test.each([
  ['is spelled differently', 'kitty', KITTY, (text: string) => text.replace('include ', 'include ./')],
  ['has a header that other keys need', 'alacritty', ALACRITTY, (text: string) => `${text}ipc_socket = false\n`],
  [
    'defines a colour in use',
    'waybar',
    '.config/waybar/style.css',
    (text: string) => `${text}* { color: @primary; }\n`,
  ],
])('an include that %s stays, and is named', async (_, app, file, edit) => {
  const home = useHome({ [file]: '\n' });
  await init([app], { link: true });
  const edited = edit(home.read(file));
  home.write(file, edited);
  expect(await remove(app)).toMatchObject({ unlinked: [], includes: [{ file: home.path(file) }] });
  expect(home.read(file)).toBe(edited);
});
