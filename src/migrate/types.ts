import type { HexCase } from '../color/color.js';
import type { PaletteSettings } from '../config/palette-schema.js';
import type { ConfigFile, GroupEntry, HookEntry, TargetEntry, ThemeEntry } from '../config/schema.js';
import type { DialectName } from '../convert/readers/index.js';
import type { DialectOptions } from '../convert/types.js';
import type { FileChange } from '../files/changes.js';
import type { TerminalColors } from '../palette/engines/types.js';
import type { Facts } from '../palette/types.js';
import type { ParsedLine } from './as/syntax.js';

/** A template of the old tool. */
export interface OldTemplate {
  /** Where the converted file goes, below hueport's `templates` folder. Without it, the text goes in the config. */
  name?: string;
  /** The old file, or the one that `text` stands for. */
  path: string;
  text?: string;
  /** The old tool fetched it on every run and kept no copy. */
  downloaded?: boolean;
  /** The dialects that the old tool may have read it as. The proof chooses; without one, the text does. */
  dialects: DialectName[];
  options?: DialectOptions;
  /** Where the tool's letter case is not that of the dialect. */
  hexCase?: HexCase;
  /** Changes the converted text. */
  finish?(text: string, path: string): string;
}

/** A folder of templates that becomes one target. */
export interface TargetFolder {
  name: string;
  /** Below hueport's `templates` folder. */
  route: string;
  output: string;
}

/** A palette that the old tool keeps for one image. */
export interface CachedPalette {
  /** The old tool's own hash of the image. */
  hash: string;
  /** The settings that it was made with. It stands in for the image only while they hold. */
  settings: PaletteSettings;
  colors: TerminalColors;
}

/** A target as the config writes it, but with the old tool's template and an absolute output. */
export interface OldTarget extends Omit<TargetEntry, 'template' | 'text' | 'output'> {
  name: string;
  template?: OldTemplate;
  output?: string;
  /** Where the mode or the scheme picks among templates: the others, and the config's way of saying so. */
  choice?: { others: OldTemplate[]; key: TargetEntry['template'] };
  /** The folder that its template lies in, where the old tool rendered all of that. */
  folder?: TargetFolder;
  /** Why it cannot be carried. */
  refused?: string;
  /** A later target writes the same file, after this one's hook has taken it away. */
  isScratch?: boolean;
  /** Why an equal output would prove nothing. */
  unprovable?: string;
  /** Said beside the proof. */
  remark?: string;
  /** Its template came with the old tool. */
  isBuiltIn?: boolean;
  /** pywal writes it on another tool's behalf: it takes no variables and chooses no palette. */
  isBorrowed?: boolean;
}

/** A palette that the old tool may have used last. */
export interface PaletteGuess {
  /** Any SOURCE, or the name of one of the setup's themes. */
  source: string;
  /** Reads a file that is no scheme, and gives the text of one. */
  read?(): string | Promise<string>;
  /** What the tool knew beside the file. */
  facts?: Facts;
  /** The tool or the user says that it is the current one, so it stands even where no output agrees. */
  isStated?: boolean;
}

/** One answer to a question that the old config leaves open. */
export interface Trial {
  /** What the plan says if the outputs confirm it. Empty if it is not worth saying. */
  label: string;
  palette: PaletteSettings;
}

export interface Omission {
  setting: string;
  reason: string;
  /** The desktop would lose something that the old tool does. */
  stopsUninstall?: boolean;
}

/** A file to keep in hueport's config folder. */
export interface Copy {
  from: string;
  /** Relative to hueport's config folder. */
  to: string;
  mode?: number;
}

/** A folder in which every file is a template, or every file whose name ends in `suffix`. */
export interface TemplateFolder {
  path: string;
  suffix?: string;
}

/** Everything that one tool's files say, before anything is converted or compared. */
export interface OldSetup {
  targets: OldTarget[];
  /** Templates that others may include. */
  partials?: OldTemplate[];
  /** Run after all targets. Like every hook here, they are in the canonical syntax. */
  hooks?: HookEntry[];
  palette?: PaletteSettings;
  /** Settings of all of this tool's targets. */
  group?: GroupEntry;
  /** Settings of the whole config. */
  settings?: Pick<ConfigFile, 'sequences' | 'wallpaper'>;
  cachedPalettes?: CachedPalette[];
  /** Copies of what would vanish with the old package. */
  packageFiles?: FileChange[];
  variables?: Record<string, unknown>;
  themes?: Map<string, ThemeEntry>;
  copies?: Copy[];
  /** The config files that were read, where they are not just the tool's place. */
  configFiles?: string[];
  /** A file that is added to one of these would be rendered. */
  templateFolders?: TemplateFolder[];
  /** The likeliest first. */
  current: PaletteGuess[];
  /** What the given SOURCE meant to the old tool, where hueport would read it otherwise. */
  given?: PaletteGuess[];
  /** What to do when no palette fits. */
  paletteHint: string;
  /** The tool records the wallpaper's path nowhere but in its outputs. */
  forgetsWallpaper?: boolean;
  /** For each open question its answers, the default first. */
  trials?: Trial[][];
  omissions: Omission[];
  /** The old commands and what replaces them, the daily one first. */
  commands: { old: string; new: string }[];
}

export interface ReadOptions {
  /** Where the old templates are, if not in the tool's own place. */
  templates?: string;
  /** The SOURCE that names the current palette. */
  source?: string;
  /** Where the old tool keeps its downloads, if its command line says. */
  dataFolder?: string;
  /** Those that the old tool got on its command line. */
  variables?: Record<string, unknown>;
  /** The command lines that the user's scripts call it with. */
  calls?: readonly ParsedLine[];
  /** The setup is read for `hueport as`: every output counts, also one not yet written, and no palette is looked for. */
  isLive?: boolean;
}

export interface OldTool {
  /** Where the tool keeps its setup: its config file, or its folder. */
  place(): string;
  /** Whether it has a setup on this machine. Default: whether the place exists. */
  isPresent?(): boolean;
  /** Its config names each template by its path, so no other folder can stand in. */
  namesTemplates?: boolean;
  read(place: string, options: ReadOptions): Promise<OldSetup>;
}

/** Called before each target of a pass. A migration makes several passes. */
export type OnTarget = (done: number, total: number) => void;
