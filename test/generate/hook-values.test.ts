import { describe, expect, test } from 'vitest';
import { canRun } from '../../src/files/programs.js';
import { assembleCommand } from '../../src/generate/hooks/shell-command.js';
import { createHome } from '../support/home.js';
import { createRandom } from '../support/random.js';
import { assembleHook, randomHook, randomName, tryHook } from './hook-cases.js';
import { homeWith } from './support.js';

const NASTY = `/w/$(touch ran) Bob's "lake".png`;

const isTaken = (hook: string, value: string, shell?: string): boolean =>
  assembleHook(hook, value, shell) !== undefined;

describe.for(['sh', 'bash', 'zsh'])('in %s', (shell) => {
  test.skipIf(!canRun(shell))('a generated hook passes a generated name as data, or is refused', () => {
    const [home, random] = [createHome(), createRandom(shell.length)];
    const outcomes = Array.from({ length: 120 }, () => {
      const [hook, name] = [randomHook(random), randomName(random)];
      const outcome = tryHook(home, shell, hook, name);
      expect(outcome, JSON.stringify({ hook, name })).toMatch(/^(?:data|refused)$/);
      return outcome;
    });
    expect(outcomes.filter((outcome) => outcome === 'data').length).toBeGreaterThan(15);
  });
});

test.each([
  "bash -o pipefail -c 'printf %s @'",
  "bash -ce 'printf %s @'",
  "sh -c -- 'printf %s @'",
  "sh -c 'printf %s '@",
  "sh -c \\\n 'printf %s @'",
  `sh -c 'printf %s "$1"' sh @`,
])('%j keeps the name as data', (hook) => expect(tryHook(createHome(), 'sh', hook, NASTY)).toBe('data'));

test.skipIf(!canRun('fish'))('so does fish', () => {
  for (const hook of ['printf %s @', "printf %s 'a @'", 'printf %s "a @b"; and true'])
    expect(tryHook(createHome(), 'fish', hook, NASTY)).toBe('data');
  expect(isTaken('echo (basename @)', NASTY, 'fish')).toBe(false);
});

test.each([
  'swww img @ --transition-type grow',
  'pkill swaybg; setsid -f swaybg -i "@" -m fill >/dev/null 2>&1 &',
  'hyprctl hyprpaper wallpaper ",@" && sed -i s/a/b/ file',
  'gsettings set org.gnome.desktop.background picture-uri "file://@"',
  'notify-send "New theme" "From $(basename "@")"',
  'echo "$HUEPORT_MODE @" > ~/.cache/wallpaper && sh ~/reload.sh',
  '[ -e @ ] && ln -sf @ ~/.wallpaper',
  'if [[ -f @ ]]; then magick @ -blur 0x8 ~/blur.png &>/dev/null; fi',
  '"$HOME"/bin/lock --image=@',
  'python3 ~/bin/script.py @',
  'bash ~/bin/script.sh @',
  'cp @ ~/wall; pgrep bar | xargs kill',
])('an everyday hook takes any name: %s', (hook) => expect(isTaken(hook, NASTY)).toBe(true));

test.each([
  'eval echo @',
  'ssh host feh @',
  "sudo sh -c 'cp @ /boot'",
  'swaymsg output "*" bg @ fill',
  'hyprctl dispatch exec feh @',
  `python3 -c "print('@')"`,
  'sed -i s,WALL,@,e file',
  'some-launcher "feh @"',
  'nohup @',
  '[[ @ -eq 1 ]]',
  'v=@; echo $((v))',
  'printf %d @',
  'read @',
  'RANDOM=@',
  'echo "@',
])('where it could be run, it is refused: %s', (hook) => {
  expect(isTaken(hook, NASTY)).toBe(false);
  for (const harmless of ['/w/lake.png', '#2E3440', 'rgba(1, 2, 3, 0.5)']) expect(isTaken(hook, harmless)).toBe(true);
});

test('a percent sign does not get into the format of printf', () =>
  expect(['printf @', 'printf %s @'].map((hook) => isTaken(hook, '/w/my%20lake.png'))).toEqual([false, true]));

test('a name with only spaces is refused only where a shell would split it', () => {
  const hooks = [
    `osascript -e 'set picture to "@"'`,
    `swaymsg "output * bg '@' fill"`,
    'tool "Theme: @"',
    'eval cp @ x',
  ];
  expect(hooks.map((hook) => isTaken(hook, '/w/Mein schöner See.png'))).toEqual([true, true, true, false]);
});

test('a refused hook stops only itself, and the message names the variable', () => {
  const after = ['eval echo {{wallpaper}} > log', 'echo next > next'];
  const home = homeWith({ target: [{ text: 'x', output: '~/out', after }] });
  expect(home.hueport(['nord', '--set', `wallpaper=${NASTY}`])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/config.toml:\d+.*unsafe-hook-value[^]*"\$HUEPORT_WALLPAPER"/),
  });
  expect(['out', 'next', 'log', 'ran'].map(home.exists)).toEqual([true, true, false, false]);
});

test('a very long quoted string is read', () => {
  expect(assembleCommand([`echo "${'a'.repeat(200_000)}" `, NASTY, ''])).toBeDefined();
});
