import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ownPath } from '../files/folders.js';
import { canRun } from '../files/programs.js';
import { shellWord } from '../util/shell-quote.js';
import { lastWallpaperPath } from './last-wallpaper.js';
import { isDesktop, probe } from './probe.js';

interface Setter {
  /** The program that must be installed. */
  program: string;
  /** A shell script. `$1` is the image's path and `$2` its `file://` address. */
  script: string;
  /** Whether it can work in this session. */
  fits: () => boolean;
  /** A command that succeeds while its daemon runs. `auto` prefers a running one. */
  isRunning?: [string, ...string[]];
  /** The program misreads a path that matches, so it gets a link with a plain name. */
  misreads?: RegExp;

  /** Reloading the program brings back the wallpaper of its own config, so the image has to be set again. */
  isLostOnReload?: boolean;
}

const onWayland = (): boolean => Boolean(process.env.WAYLAND_DISPLAY);
const onX11 = (): boolean => Boolean(process.env.DISPLAY) && !onWayland();

const detached = (command: string): string => `nohup ${command} >/dev/null 2>&1 &`;

/** Starts a daemon unless it runs, and gives it up to three seconds to answer. */
const withDaemon = (daemon: string, isUp: string): string =>
  `if ! ${isUp} >/dev/null 2>&1; then ${detached(daemon)}
    for try in 1 2 3 4 5 6 7 8 9 10; do sleep 0.3; ${isUp} >/dev/null 2>&1 && break; done
  fi`;

const swww = (program: string): Setter => ({
  program,
  script: `${withDaemon(`${program}-daemon`, `${program} query`)}\n${program} img "$1"`,
  fits: onWayland,
  isRunning: [program, 'query'],
});

/** The program shows one image for as long as it runs. The one of the last run ends once the new one is up. */
const resident = (program: string, ...words: string[]): Setter => ({
  program,
  script: `file="\${XDG_RUNTIME_DIR:?}/hueport-${program}-\${WAYLAND_DISPLAY##*/}.pid"
    old=$(cat "$file" 2>/dev/null)
    ${detached([program, ...words, '"$1"'].join(' '))} new=$!
    sleep 0.4
    kill -0 $new 2>/dev/null || { wait $new; exit; }
    echo $new > "$file"
    [ "$(ps -p "$old" -o comm= 2>/dev/null)" != ${program} ] || kill "$old"`,
  fits: onWayland,
});

const x11 = (program: string, flags: string): Setter => ({
  program,
  script: `${program} ${flags} "$1"`,
  fits: onX11,
});

/** In the order that `auto` tries them. A desktop environment draws over any other program's wallpaper. */
const setters = {
  macos: {
    program: 'osascript',
    script: `osascript -e 'on run argv' -e 'set chosen to POSIX file (item 1 of argv)' \\
      -e 'tell application "System Events" to set picture of every desktop to chosen' -e 'end run' "$1"`,
    fits: () => process.platform === 'darwin',
  },
  cinnamon: {
    program: 'gsettings',
    script: 'gsettings set org.cinnamon.desktop.background picture-uri "$2"',
    fits: () => isDesktop('x-cinnamon', 'cinnamon'),
  },
  mate: {
    program: 'gsettings',
    script: 'gsettings set org.mate.background picture-filename "$1"',
    fits: () => isDesktop('mate'),
  },
  gnome: {
    program: 'gsettings',
    // The key for dark mode came with GNOME 42.
    script: `gsettings set org.gnome.desktop.background picture-uri "$2" || exit
      gsettings set org.gnome.desktop.background picture-uri-dark "$2" 2>/dev/null || true`,
    fits: () => isDesktop('gnome', 'gnome-classic', 'unity', 'ubuntu', 'budgie'),
  },
  plasma: {
    program: 'plasma-apply-wallpaperimage',
    script: 'plasma-apply-wallpaperimage "$1"',
    fits: () => isDesktop('kde', 'plasma', 'plasmawayland'),
    // It puts the path into a JavaScript string, as an address.
    misreads: /['\\#?%\n]/,
  },
  xfce: {
    program: 'xfconf-query',
    // There is a property for each monitor and workspace.
    script: `keys=$(xfconf-query -c xfce4-desktop -l | grep -E '^/backdrop/.*/(last-image|image-path)$') ||
        { echo 'Xfce has no wallpaper setting yet. Choose any wallpaper once in its Desktop settings.'; exit 1; }
      printf '%s\\n' "$keys" | while IFS= read -r key; do xfconf-query -c xfce4-desktop -p "$key" -s "$1" || exit; done`,
    fits: () => isDesktop('xfce', 'xubuntu'),
  },
  sway: {
    program: 'swaymsg',
    script: `reply=$(swaymsg "output * bg \\"$1\\" fill") || { printf '%s\\n' "$reply"; exit 1; }`,
    fits: () => Boolean(process.env.SWAYSOCK) && canRun('swaybg'),
    // sway expands the path as a shell would, commands included.
    misreads: /[^\w ./@+=-]| {2}/,
    isLostOnReload: true,
  },
  awww: swww('awww'),
  swww: swww('swww'),
  hyprpaper: {
    program: 'hyprpaper',
    // Before 0.8 an image had to be loaded first, which "reload" does. The empty monitor name stands for those that
    // have no wallpaper of their own, so each is also named.
    script: `${withDaemon('hyprpaper', 'hyprctl hyprpaper listactive')}
      for monitor in '' $(hyprctl monitors | sed -n 's/^Monitor \\([^ ]*\\) .*/\\1/p'); do
        [ "$(hyprctl hyprpaper reload "$monitor,$1" 2>&1)" = ok ] || hyprctl hyprpaper wallpaper "$monitor,$1" || exit
      done`,
    fits: () => Boolean(process.env.HYPRLAND_INSTANCE_SIGNATURE),
    isRunning: ['pgrep', '-x', 'hyprpaper'],
    misreads: /[,\n]/,
  },
  swaybg: resident('swaybg', '-m', 'fill', '-i'),
  wbg: resident('wbg'),
  feh: x11('feh', '--bg-fill'),
  xwallpaper: x11('xwallpaper', '--zoom'),
  nitrogen: x11('nitrogen', '--set-zoom-fill'),
  hsetroot: x11('hsetroot', '-fill'),
} satisfies Record<string, Setter>;

export type SetterName = keyof typeof setters;

const setterNames = Object.keys(setters) as SetterName[];

const row = (name: SetterName): Setter => setters[name];

/** The row that a config's `setter` names, in any letter case. Any other text is `auto` or a command. */
function findSetter(text: string): SetterName | undefined {
  const name = text.trim().toLowerCase();
  return name === 'kde' ? 'plasma' : setterNames.find((known) => known === name);
}

export const setterProgram = (name: SetterName): string => row(name).program;

export const isLostOnReload = (name: SetterName): boolean => row(name).isLostOnReload ?? false;

/** The setter for this session: one whose daemon runs, else the first that is installed. */
export async function detectSetter(): Promise<SetterName | undefined> {
  const usable = setterNames.filter((name) => row(name).fits() && canRun(row(name).program));
  for (const name of usable.length > 1 ? usable : []) {
    const { isRunning } = row(name);
    if (isRunning && (await probe(...isRunning)) !== undefined) return name;
  }
  return usable[0];
}

export const isAuto = (setting: string): boolean => setting.trim().toLowerCase() === 'auto';

/** The setter that a config's `setter` stands for. None for a command, or when `auto` finds nothing. */
export const chooseSetter = async (setting: string): Promise<SetterName | undefined> =>
  isAuto(setting) ? detectSetter() : findSetter(setting);

/** For `auto` when it finds nothing. */
export const noSetter = {
  code: 'no-wallpaper-setter',
  message: 'No program that can set the wallpaper in this session was found.',
  hint: 'Install swaybg or awww for Wayland, or feh for X11, or name a setter under [wallpaper].',
};

export interface SetterCommand {
  /** The program and its arguments. The image is an argument, never part of the script. */
  command: string[];
  shown: string;
}

/** The command that makes an image the wallpaper. Nothing happens until it is run. */
export async function setterCommand(name: SetterName, image: string): Promise<SetterCommand> {
  const { program, misreads } = row(name);
  const path = resolve(image);
  const record = lastWallpaperPath();
  const remember = `mkdir -p ${shellWord(dirname(record))} && printf %s "\${3:-$1}" > ${shellWord(record)} || true`;
  const script = isLostOnReload(name) ? `${row(name).script}\n${remember}` : row(name).script;
  const shown = `${name} ${shellWord(path)}`;
  const isInstalled = `command -v ${program} >/dev/null || { echo '${program} is not installed.'; exit 127; }`;
  if (!misreads?.test(path))
    return { shown, command: ['sh', '-c', `${isInstalled}\n${script}`, name, path, pathToFileURL(path).href] };

  // Each image gets another name, because a program does not load the path that it already shows.
  const { createHash } = await import('node:crypto');
  const stem = createHash('sha256').update(path).digest('hex').slice(0, 16);
  const link = ownPath('state', 'wallpaper', stem + extname(path).replace(/[^\w.]/g, ''));
  const makeLink = 'mkdir -p "${1%/*}" && rm -f "${1%/*}"/* && ln -s "$3" "$1" || exit';
  const whole = [isInstalled, makeLink, script].join('\n');
  return { shown, command: ['sh', '-c', whole, name, link, pathToFileURL(link).href, path] };
}
