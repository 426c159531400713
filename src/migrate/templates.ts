// Converts a setup's templates, once for each way in which the old tool may have read them.
import { sep } from 'node:path';
import type { HexCase } from '../color/color.js';
import { convert } from '../convert/convert.js';
import { detect } from '../convert/detect.js';
import type { DialectName } from '../convert/readers/index.js';
import { confidence } from '../convert/types.js';
import { attempt, HueportError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { Source } from '../diagnostics/source.js';
import { encode } from '../files/encoding.js';
import { ownPath } from '../files/folders.js';
import { readText, TextFile } from '../files/read.js';
import { hasIncludes } from '../generate/has-includes.js';
import type { OldTarget, OldTemplate } from './types.js';

interface Converted {
  dialect: DialectName;
  hexCase: HexCase;
  text: string;
  content: Buffer;
  /** Some of it is left as written. */
  hasUnknown: boolean;
  diagnostics: Diagnostic[];
}

/** One way to read the templates of a target. */
export interface Reading extends Omit<Converted, 'content'> {
  /** Converted files by their place in hueport's folder. */
  files: Map<string, Buffer>;
  hasIncludes: boolean;
}

export const templatePath = (name: string): string => ownPath('config', 'templates', name);

/** Without a proof the text decides, so a dialect that it points to for certain comes first. */
function likeliestFirst(source: Source, dialects: readonly DialectName[]): DialectName[] {
  const best = dialects.length > 1 ? detect(source).best : undefined;
  const detected = best && best.score > confidence.likely ? best.dialect : undefined;
  return dialects.toSorted((one, other) => Number(other === detected) - Number(one === detected));
}

function convertTemplate({ path, text, dialects, options, hexCase, finish }: OldTemplate): Converted[] {
  const source = text === undefined ? readText(path) : new Source(text);
  const results: Converted[] = [];
  let refusal: unknown;
  for (const from of likeliestFirst(source, dialects)) {
    try {
      const conversion = convert(source, { ...options, from });
      const { diagnostics } = conversion;
      const output = finish?.(conversion.output, path) ?? conversion.output;
      if (results.some((other) => other.text === output)) continue;
      results.push({
        dialect: from,
        hexCase: hexCase ?? conversion.hexCase,
        text: output,
        hasUnknown: conversion.tokens.some(({ status }) => status === 'unknown'),
        content: encode(output, source instanceof TextFile ? source.encoding : 'utf8'),
        // The files that a Themer block imports move with it here.
        diagnostics: diagnostics
          .filter(({ code }) => code !== 'moved-import')
          .map((diagnostic) => ({ ...diagnostic, file: diagnostic.file ?? path })),
      });
    } catch (error) {
      if (!(error instanceof HueportError)) throw error;
      refusal ??= error;
    }
  }
  if (results.length === 0) throw refusal;
  return results;
}

export class Templates {
  private readonly converted = new Map<string | OldTemplate, Converted[]>();

  private of(template: OldTemplate): Converted[] {
    const key = template.name ?? template;
    if (!this.converted.has(key)) this.converted.set(key, convertTemplate(template));
    return this.converted.get(key)!;
  }

  /** Throws where a template cannot be read or converted at all. */
  readings({ template, choice }: OldTarget): Reading[] {
    if (!template) return [];
    const all = [...new Set([template, ...(choice?.others ?? [])])];
    const dialects = new Set(all.flatMap((one) => this.of(one).map(({ dialect }) => dialect)));
    return [...dialects].map((dialect) => {
      const results = all.map((one) => this.of(one).find((result) => result.dialect === dialect) ?? this.of(one)[0]!);
      const files = all.flatMap(({ name }, index) =>
        name ? [[templatePath(name), results[index]!.content] as const] : [],
      );
      return {
        ...results[0]!,
        dialect,
        diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
        files: new Map(files),
        hasIncludes: results.some(({ text }) => hasIncludes(text)),
      };
    });
  }

  /** The converted `partials` that the readings include, directly or through each other, by name. */
  included(readings: readonly Reading[], partials: readonly OldTemplate[]): Map<string, Buffer> {
    const found = new Map<string, Buffer>();
    const including = readings
      .flatMap(({ text, files }) => [text, ...[...files.values()].map(String)])
      .filter(hasIncludes);
    for (const text of including) {
      const isComputed = /#include\s+(?!"[^"]*"\s*-?\}\})/.test(text);
      for (const partial of partials) {
        const name = partial.name!;
        if (found.has(name) || !(isComputed || text.includes(`${name.split(sep).at(-1)}"`))) continue;
        const [converted] = attempt(() => this.of(partial)) ?? [];
        if (converted) found.set(name, converted.content);
        if (converted && hasIncludes(converted.text)) including.push(converted.text);
      }
    }
    return found;
  }
}
