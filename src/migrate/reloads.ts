// pywal and wpgtk reload programs by themselves. Each one that is installed becomes a hook.
import { homedir } from 'node:os';
import { join } from 'node:path';
import { xdg } from '../files/folders.js';
import { isFile } from '../files/walk.js';
import { pathWord, shellHooks } from './hooks.js';
import { realProgram } from './launcher.js';
import type { OldTarget } from './types.js';

/** Where pywal16 looks for kitty when it is not run from inside it. */
const KITTY_SOCKET = '/tmp/kitty_pywal';

const isInstalled = (program: string): boolean => realProgram(program) !== undefined;

const ifRunning = (program: string, command: string): string =>
  `if pgrep -x ${program} >/dev/null; then ${command}; fi`;

const mergeResources = (...files: string[]): string =>
  `if [ -n "$DISPLAY" ]; then ${files.map((file) => `xrdb -merge -quiet ${pathWord(file)}`).join('; ')}; fi`;

function recolorKitty(cache: string): string {
  const command = `set-colors --all ${pathWord(join(cache, 'colors-kitty.conf'))}`;
  const bySocket = `kitty @ --to unix:${KITTY_SOCKET} ${command}`;
  return `if [ "$TERM" = xterm-kitty ]; then kitty @ ${command}; elif [ -S ${KITTY_SOCKET} ]; then ${bySocket}; fi`;
}

/** Commands by the program that must be installed. */
const commonReloads = (cache: string): Record<string, string> => ({
  xrdb: mergeResources(join(cache, 'colors.Xresources')),
  i3: ifRunning('i3', 'i3-msg reload'),
  kitty: recolorKitty(cache),
  sway: ifRunning('sway', 'swaymsg reload'),
  polybar: ifRunning('polybar', 'pkill -x -USR1 polybar'),
  waybar: ifRunning('waybar', 'pkill -x -USR2 waybar'),
});

const reload = (name: string, command: string): OldTarget => ({
  name: `reload/${name}`,
  after: shellHooks(command),
  isBorrowed: true,
});

const ofInstalled = (commands: Record<string, string>): OldTarget[] =>
  Object.entries(commands).flatMap(([program, command]) => (isInstalled(program) ? reload(program, command) : []));

export function pywalReloads(cache: string, targets: readonly OldTarget[]): OldTarget[] {
  const script = join(cache, 'colors-tty.sh');
  const recolorConsole = `if [ "$TERM" = linux ]; then sh ${pathWord(script)} >/dev/tty; fi`;
  return [
    ...ofInstalled({
      ...commonReloads(cache),
      bspwm: ifRunning('bspwm', 'bspc wm -r'),
      'nvim-colo-reload': ifRunning('nvim', 'nvim-colo-reload'),
      'termux-reload-settings': 'termux-reload-settings',
      mako: ifRunning('mako', 'makoctl reload'),
      pywalfox: 'pywalfox update',
    }),
    ...(targets.some(({ output }) => output === script) ? [reload('console', recolorConsole)] : []),
  ];
}

/** GTK programs read their theme again when its name is set anew, through whatever holds the desktop's settings. */
function gtkReload(): string | undefined {
  const setAnew = (get: string, set: string): string => `t=$(${get}) && ${set} '' && sleep 0.1 && ${set} "$t"`;
  const [gnomeKey, xfce] = ['org.gnome.desktop.interface gtk-theme', 'xfconf-query -c xsettings -p /Net/ThemeName'];
  const gnome = isInstalled('gsettings')
    ? setAnew(`gsettings get ${gnomeKey}`, `gsettings set ${gnomeKey}`)
    : undefined;
  const settings = pathWord(xdg('config', 'gtk-3.0', 'settings.ini'));
  const announce = [
    `t=$(sed -n 's/^gtk-theme-name *= *//p' ${settings} 2>/dev/null)`,
    'f=$(mktemp)',
    `printf 'Net/ThemeName "%s"\\n' "\${t:-FlatColor}" >"$f"`,
    'timeout 0.2s xsettingsd -c "$f" 2>/dev/null',
    'rm "$f"',
  ];
  const usual = isInstalled('xsettingsd') ? announce.join('; ') : gnome;
  if (!isInstalled('xfconf-query')) return usual;
  return `if pgrep -x xfsettingsd >/dev/null; then ${setAnew(xfce, `${xfce} -s`)}; ${usual ? `else ${usual}; ` : ''}fi`;
}

export function wpgtkReloads(cache: string, reloadsGtk: boolean): OldTarget[] {
  const gtk = reloadsGtk ? gtkReload() : undefined;
  return [
    ...ofInstalled({
      ...commonReloads(cache),
      xrdb: mergeResources(join(cache, 'colors.Xresources'), ...[join(homedir(), '.Xresources')].filter(isFile)),
      polybar: ifRunning('polybar', 'polybar-msg cmd restart >/dev/null'),
      tint2: ifRunning('tint2', 'pkill -x -USR1 tint2'),
      // The bus starts dunst again, with its new config, for the next notification.
      dunst: ifRunning('dunst', 'pkill -x dunst'),
      openbox: ifRunning('openbox', 'openbox --reconfigure'),
    }),
    ...(gtk ? [reload('gtk', gtk)] : []),
  ];
}
