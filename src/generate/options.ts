import type { Config, PaletteChoices } from '../config/types.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ChangeResult, Edit } from '../files/changes.js';
import type { ChangedFile } from '../files/types.js';
import type { Palette } from '../palette/types.js';
import type { Applied } from './current.js';
import type { Job } from './hooks/run-job.js';
import type { PlanOptions } from './plan.js';

export type GenerateEvent =
  | { kind: 'diagnostics'; diagnostics: Diagnostic[] }
  | { kind: 'written'; changes: ChangeResult }
  | { kind: 'sent'; terminals: string[] }
  | { kind: 'starting'; job: Job }
  | { kind: 'ended'; output: Uint8Array };

export interface GenerateOptions extends PlanOptions {
  /** A config, or the path of one. Default: the user's. */
  config?: Config | string;
  /** These override the config's palette settings. */
  palette?: PaletteChoices;
  /** Work out the changes, and make none. */
  dryRun?: boolean;
  /** Recolour open terminals. Default: as the config says, unless `hooks` is `none`. */
  sendSequences?: boolean;
  /** The terminals to recolour. Default: all of the user's. */
  terminals?: readonly string[];
  /** Further changes that are made, and undone, with the run. They override a target's change to the same file. */
  files?: readonly Edit[];
  /** The run's name in the history. Default: `generate SOURCE`. */
  label?: string;
  /** Names the part of the config that this run covers. A hook may start a run of another scope, but not of its own. */
  scope?: string;
  /** The request is this process's command line, so its place in the queue counts from the start of the process. */
  isFromLaunch?: boolean;
  /** Called once the palette is known, before anything is rendered. `options` include what a restore repeats. */
  onPalette?(applied: Applied, config: Config, options: GenerateOptions): void | Promise<void>;
  /** Called for each step as it happens. */
  onEvent?(event: GenerateEvent): void;
}

export interface GenerateResult extends ChangeResult {
  /** `superseded`: a newer request was carried out while this one waited, so this one did nothing. */
  status: 'applied' | 'dry-run' | 'superseded';
  /** A path, a colour, or the name of a scheme or theme. Absent if the run was superseded, like `palette`. */
  source?: string;
  palette?: Palette;
  /** For a dry run, what would change. */
  changes?: ChangedFile[];
  /** The hooks, scripts and wallpaper command that ran, or would. */
  commands: string[];
  /** Warnings and notes, and an error for each script or required hook that failed. */
  diagnostics: Diagnostic[];
}
