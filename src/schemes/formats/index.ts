import type { SchemeFormat, SchemeReader } from '../types.js';
import { base16, base16Legacy, base24 } from './base16.js';
import { hueport } from './hueport.js';
import { matugen } from './matugen.js';
import { therisThemes, themerThemes } from './named-themes.js';
import { nitrocid } from './nitrocid/index.js';
import { presenterm } from './presenterm.js';
import { pywal } from './pywal.js';
import { spexCss } from './spex-css.js';
import { spexJson } from './spex-json.js';
import { spexTerminal } from './spex-terminal.js';
import { terminalSexy } from './terminal-sexy.js';
import { themer } from './themer.js';
import { wallust } from './wallust.js';
import { xresources } from './xresources.js';

/** Formats of JSON or YAML data. A file is offered to them in this order. */
const dataFormats = {
  hueport,
  pywal,
  'terminal-sexy': terminalSexy,
  wallust,
  matugen,
  json: spexJson,
  base16,
  base24,
  'base16-legacy': base16Legacy,
  themer,
  nitrocid,
};

/** Formats with a syntax of their own. They come last, because data files may quote such text. */
const textFormats = { css: spexCss, terminal: spexTerminal, xresources };

/** Every format that is both read and written, by its name for `--format`. */
export const schemeFormats = { ...dataFormats, ...textFormats } satisfies Record<string, SchemeFormat>;

export type SchemeFormatName = keyof typeof schemeFormats;

export const schemeFormatNames = Object.keys(schemeFormats) as SchemeFormatName[];

export const dataReaders: readonly SchemeReader[] = [
  ...Object.values(dataFormats),
  therisThemes,
  themerThemes,
  presenterm,
];
export const textReaders: readonly SchemeReader[] = Object.values(textFormats);
