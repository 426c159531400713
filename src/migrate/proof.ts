// The proof: render a target as `generate` would, and compare with the file that is there.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Target } from '../config/types.js';
import { diagnosticsOf, isError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { decode } from '../files/encoding.js';
import { routeBelow } from '../files/folders.js';
import { readBytes } from '../files/read.js';
import { isFile } from '../files/walk.js';
import { renderTarget } from '../generate/render-target.js';
import type { RunContext } from '../generate/target-renderer.js';
import { templatePath } from './templates.js';

export type Proof = 'identical' | 'different' | 'unverified';

export interface Comparison {
  proof: Proof;
  /** Why it is unverified. */
  reason?: string;
  /** The texts that differ. */
  texts?: { old: string; new: string };
  /** The target cannot be rendered at all. */
  hasFailed?: boolean;
  diagnostics: Diagnostic[];
}

export const unverified = (reason: string, diagnostics: Diagnostic[] = []): Comparison => ({
  proof: 'unverified',
  reason,
  diagnostics,
});

/** A message as a clause. */
export const asReason = ({ message }: Diagnostic): string =>
  message.replace(/^[A-Z](?![A-Z])/, (c) => c.toLowerCase()).replace(/\.$/, '');

const textOf = (bytes: Buffer): string => decode(bytes)?.text ?? bytes.toString();

async function renderAndCompare(target: Target, context: RunContext): Promise<Comparison> {
  const { files, diagnostics, skipped } = await renderTarget(target, context);
  if (skipped)
    return unverified(`it is only written when ${target.when}, which is not so for this palette`, diagnostics);
  if (files.length === 0) return unverified('it runs a program, and migrate runs none', diagnostics);
  if (diagnostics.some(({ code }) => code === 'no-match')) return unverified('its pattern matches nothing in the file');
  for (const { path, content } of files) {
    if (!isFile(path)) return unverified('the old tool has not written this file', diagnostics);
    const old = readBytes(path);
    if (!old.equals(content))
      return { proof: 'different', texts: { old: textOf(old), new: textOf(content) }, diagnostics };
  }
  return { proof: 'identical', diagnostics };
}

/** Compares targets whose templates are not yet on disk. */
export class Prover {
  private stage: string | undefined;

  /** An include is read from a folder, so the partials stand in a temporary one until `close`. */
  constructor(partials: ReadonlyMap<string, Buffer>) {
    for (const [name, content] of partials) {
      const path = join((this.stage ??= mkdtempSync(join(tmpdir(), 'hueport-migrate-'))), name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
  }

  async compare(target: Target, context: RunContext): Promise<Comparison> {
    const folders = [...(target.templates?.dark.map((path) => dirname(path)) ?? []), ...target.includeFolders];
    const staged = folders.flatMap((folder) => {
      const route = routeBelow(templatePath(''), folder);
      return this.stage && route !== undefined ? join(this.stage, route) : [];
    });
    try {
      return await renderAndCompare(
        { ...target, includeFolders: [...target.includeFolders, ...staged] },
        { ...context, strict: false },
      );
    } catch (error) {
      const diagnostics = diagnosticsOf(error);
      const fault = diagnostics.find(isError) ?? diagnostics[0]!;
      const isOutputMissing = target.outputs.includes(fault.file ?? '') && !isFile(fault.file!);
      const reason = isOutputMissing ? 'the file that it edits is not there' : asReason(fault);
      return { ...unverified(reason, isOutputMissing ? [] : diagnostics), hasFailed: true };
    }
  }

  close(): void {
    if (this.stage) rmSync(this.stage, { recursive: true, force: true });
  }
}
