import type { Color } from '../../color/color.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Mode } from '../types.js';

/** Plain data, so that it can be saved with a palette. A colour is `#rrggbb`. */
export type SettingValue = string | number | boolean;

/** By the names that the config and `--engine-option` use, such as `check_contrast`. */
export type EngineSettings = Record<string, SettingValue>;

export interface Setting {
  summary: string;
  /** What a wrong value is told to be instead, such as "a number from 0 to 1". */
  expected: string;
  /** The value in its usual form, or undefined for a wrong one. A value from a flag is always a string. */
  read(value: SettingValue): SettingValue | undefined;
}

export interface EngineImage {
  path: string;
  /** The content of an image that came through a pipe. */
  bytes?: Buffer;
  /** Adds to the palette's `warnings()`. */
  report(diagnostic: Diagnostic): void;
  /** Caches JSON data for this image. `key` becomes part of a file name, and must cover all that `compute` uses. */
  cached<T>(key: string, compute: () => Promise<T>): Promise<T>;
}

export interface TerminalColors {
  /** `color0` to `color15`. */
  indexed: Color[];
  background: Color;
  foreground: Color;
  cursor: Color;
}

/** Another tool's way from an image to a terminal's colours. All other roles derive from those, as from a scheme. */
export interface TerminalEngine {
  settings: Record<string, Setting>;
  /**
   * `mode` is undefined unless one was asked for; the resulting background then decides it. `settings` holds only
   * those that were given, already checked. Load heavy code with `import()`: every command loads the table of engines.
   */
  colors(image: EngineImage, mode: Mode | undefined, settings: EngineSettings): Promise<TerminalColors>;
}
