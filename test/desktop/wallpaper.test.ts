import { readlinkSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { readSystemMode, watchSystemMode } from '../../src/desktop/system-mode.js';
import { detectSetter, setterCommand } from '../../src/desktop/wallpaper.js';
import { generate } from '../../src/generate/index.js';
import { writeWallpaper } from './sources.js';
import { useHome } from './support.js';

const IMAGE = `/walls/Bob's "lake", $(touch ran).png`;
const ADDRESS = "file:///walls/Bob's%20%22lake%22,%20$(touch%20ran).png";
const WAYLAND = { WAYLAND_DISPLAY: 'none' };

async function set(home, name, image = IMAGE) {
  const [program, ...args] = (await setterCommand(name, image)).command;
  return home.exec(program, args);
}

test.each([
  ['feh', { feh: '' }, [`feh|--bg-fill|${IMAGE}`]],
  ['xwallpaper', { xwallpaper: '' }, [`xwallpaper|--zoom|${IMAGE}`]],
  ['awww', { awww: '' }, ['awww|query', `awww|img|${IMAGE}`]],
  [
    'gnome',
    { gsettings: '' },
    ['picture-uri', 'picture-uri-dark'].map((key) => `gsettings|set|org.gnome.desktop.background|${key}|${ADDRESS}`),
  ],
  ['macos', { osascript: '' }, [expect.stringMatching(/end run\|\/walls\/Bob/)]],
  [
    'xfce',
    { 'xfconf-query': `[ $3 != -l ] || printf '/backdrop/s/m 1/w/last-image\\n/backdrop/s/m/w/image-style\\n'` },
    ['xfconf-query|-c|xfce4-desktop|-l', `xfconf-query|-c|xfce4-desktop|-p|/backdrop/s/m 1/w/last-image|-s|${IMAGE}`],
  ],
])('%s gets an awkward name as data', async (name, programs, calls) => {
  const home = useHome({}, programs);
  expect((await set(home, name)).status).toBe(0);
  expect(home.calls()).toEqual(calls);
  expect(home.exists('ran')).toBe(false);
});

test.each([
  ['sway', 'swaymsg', /bg "(.*)" fill/],
  ['plasma', 'plasma-apply-wallpaperimage', /\|(.*)/],
])('%s, which would misread that name, gets a link to the image', async (name, program, path) => {
  const home = useHome({}, { [program]: '' });
  await set(home, name);
  await set(home, name, '/walls/a lake.png');
  const [linked, plain] = home.calls().map((call) => path.exec(call)[1]);
  expect([readlinkSync(linked), plain]).toEqual([IMAGE, '/walls/a lake.png']);
});

test.each([
  ['echo ok', 'reload'],
  ['exit 1', 'wallpaper'],
])('hyprpaper, whose answer to "reload" is %j, gets each monitor through "%s"', async (answer, request) => {
  const hyprctl = `[ $1 != monitors ] || echo 'Monitor DP-1 (ID 0):'; [ "$2" != reload ] || ${answer}`;
  const home = useHome({}, { hyprpaper: '', hyprctl });
  expect((await set(home, 'hyprpaper', '/w.png')).status).toBe(0);
  expect(home.calls().at(-1)).toBe(`hyprctl|hyprpaper|${request}|DP-1,/w.png`);
});

test.each([
  ['sway', 'swaymsg', 2],
  ['feh', 'feh', 1],
])('after an image, a scheme sets it again only if a reload loses it: %s', async (setter, program, count) => {
  const home = useHome({ '.config/hueport/config.toml': `[wallpaper]\nsetter = "${setter}"\n` }, { [program]: '' });
  await generate('nord');
  await generate(await writeWallpaper(home.path("it's.jpg")));
  await generate('nord', { wallpaper: false });
  await generate('nord');
  expect(home.calls()).toEqual(Array(count).fill(home.calls()[0]));
});

test('a setter that is not installed says so', async () => {
  expect(await set(useHome(), 'swaybg')).toMatchObject({ status: 127, stdout: 'swaybg is not installed.\n' });
});

test.each([
  [{ DISPLAY: 'none' }, { swaybg: '', xwallpaper: '' }, 'xwallpaper'],
  [{ DISPLAY: 'none', ...WAYLAND }, { feh: '', swaybg: '' }, 'swaybg'],
  [{ DISPLAY: 'none', XDG_CURRENT_DESKTOP: 'ubuntu:GNOME' }, { feh: '', gsettings: '' }, 'gnome'],
  [{ SWAYSOCK: 'none', ...WAYLAND }, { swaymsg: '', swaybg: '', swww: 'exit 1' }, 'sway'],
  [{ SWAYSOCK: 'none', ...WAYLAND }, { swaymsg: '', swaybg: '', swww: '' }, 'swww'],
  [{ HYPRLAND_INSTANCE_SIGNATURE: 'x', ...WAYLAND }, { awww: 'exit 1', hyprpaper: '', pgrep: '' }, 'hyprpaper'],
  [{}, { feh: '', swaybg: '', gsettings: '' }, undefined],
])('auto, in %j with %j, is %s', async (session, programs, setter) => {
  useHome({}, programs, session);
  expect(await detectSetter()).toBe(setter);
});

test.skipIf(process.platform === 'darwin').each([
  [{ gdbus: 'echo "(<<uint32 1>>,)"', gsettings: 'echo "\'default\'"' }, 'dark'],
  [{ gdbus: 'echo "(<<uint32 0>>,)"' }, 'light'],
  [{ busctl: 'echo "v v u 2"' }, 'light'],
  [{ gdbus: 'exit 1', gsettings: 'echo "\'prefer-dark\'"' }, 'dark'],
  [{}, undefined],
])("with %j the system's mode is %s", async (programs, mode) => {
  useHome({}, programs);
  expect(await readSystemMode()).toBe(mode);
});

test.skipIf(process.platform === 'darwin')('a watch reports a change once, however often it is signalled', async () => {
  const monitor = 'echo prefer-dark > "$HOME/mode"; for n in 1 2 3; do echo color-scheme; sleep 0.05; done';
  const home = useHome(
    { mode: 'default' },
    { gsettings: `if [ $1 = get ]; then cat "$HOME/mode"; else ${monitor}; fi` },
  );
  const modes = [];
  const stop = await watchSystemMode((mode) => modes.push(mode));
  await vi.waitUntil(() => modes.length > 0 && home.calls().length > 2, { timeout: 10_000 });
  stop();
  expect(modes).toEqual(['dark']);
});
