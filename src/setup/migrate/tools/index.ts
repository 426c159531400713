import type { OldTool } from '../types.js';
import { base16Manager } from './base16-manager.js';
import { flavours } from './flavours.js';
import { matugen } from './matugen.js';
import { mcugen } from './mcugen.js';
import { pywal } from './pywal.js';
import { spex } from './spex.js';
import { themer } from './themer.js';
import { theris } from './theris.js';
import { wallust } from './wallust.js';
import { wpgtk } from './wpgtk.js';

export const tools = {
  pywal,
  wpgtk,
  matugen,
  wallust,
  flavours,
  'base16-universal-manager': base16Manager,
  theris,
  themer,
  mcugen,
  spex,
} satisfies Record<string, OldTool>;

export type ToolName = keyof typeof tools;

export const toolNames = Object.keys(tools) as ToolName[];
