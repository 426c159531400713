import { shadeMethods } from '../../palette/engines/pywal/settings.js';
import type { CommandLine } from '../as/types.js';

const ANY_NUMBER = [-Infinity, Infinity] as const;

export const keepPywal = async (launcher: 'wal' | 'wpg'): ReturnType<NonNullable<CommandLine['keep']>> =>
  (await import('./install.js')).packageCopies(launcher);

/** The flags of pywal16, and those that only the older pywal has. */
export const wal: CommandLine = {
  program: 'wal',
  help: 'Makes a colour scheme from an image, and fills the templates in ~/.config/wal with it.',
  abbreviates: 'flags',
  modules: ['pywal'],
  load: () => import('./run.js'),
  keep: () => keepPywal('wal'),
  flags: {
    image: { names: ['-i'], value: 'IMAGE', help: 'The image, or a folder to pick one from.' },
    theme: {
      names: ['-f', '--theme'],
      value: 'THEME',
      count: 'optional',
      help: "A theme's name or file. Without one, the themes are listed.",
    },
    restore: { names: ['-R'], help: 'Apply the last colours again.' },
    lastImage: { names: ['-w'], help: 'Take the colours from the last wallpaper.' },
    iterative: { names: ['--iterative'], help: 'Take the next image of the folder, not a random one.' },
    recursive: { names: ['--recursive'], help: 'Look in the subfolders too.' },
    light: { names: ['-l'], help: 'Make a light scheme.' },
    cols16: {
      names: ['--cols16'],
      value: 'METHOD',
      count: 'optional',
      choices: shadeMethods,
      help: 'Give the bright colours shades of their own. Default: darken.',
    },
    saturate: { names: ['--saturate'], value: 'AMOUNT', help: 'Add saturation, from -1 to 1.' },
    contrast: {
      names: ['--contrast'],
      value: 'RATIO',
      count: 'optional',
      range: ANY_NUMBER,
      help: 'The minimum contrast with the image, from 1 to 21.',
    },
    backend: {
      names: ['--backend'],
      value: 'NAME',
      count: 'optional',
      help: "How to find an image's colours. Without a name, the back ends are listed.",
    },
    alpha: { names: ['-a'], value: 'ALPHA', help: 'Opacity of the background, from 0 to 100.' },
    background: { names: ['-b'], value: 'COLOR', help: 'Use this background.' },
    foreground: { names: ['--fg'], value: 'COLOR', help: 'Use this foreground.' },
    noWallpaper: { names: ['-n'], help: 'Do not set the wallpaper.' },
    noTerminals: { names: ['-s'], help: 'Do not recolour open terminals.' },
    noConsole: { names: ['-t'], help: 'Do not recolour the Linux console.' },
    noReload: { names: ['-e'], help: 'Do not reload xrdb, i3, sway, polybar and the like.' },
    vte: { names: ['--vte'], help: 'Leave out the sequence that VTE terminals print as text.' },
    script: { names: ['-o'], value: 'SCRIPT', help: 'Start this program afterwards. May be repeated.' },
    save: { names: ['-p'], value: 'NAME', help: 'Save the colours as a theme.' },
    outDir: { names: ['--out-dir'], value: 'FOLDER', count: 'optional', help: 'Write the templates to this folder.' },
    preview: { names: ['--preview'], help: "Show the terminal's colours." },
    sequences: { names: ['-r'], help: 'Print the saved terminal sequences.' },
    clear: { names: ['-c'], help: 'Delete the cached colours of all images.' },
    quiet: { names: ['-q'], help: 'Print only errors.' },
    version: { names: ['-v'], help: 'Print the version of pywal that this stands in for.' },
    oomox: {
      names: ['-g'],
      help: 'Has no effect. In early versions of pywal it built an oomox theme.',
      warning: 'has no effect: hueport builds no oomox theme. Run oomox-cli on ~/.cache/wal/colors-oomox with -o.',
    },
  },
};
