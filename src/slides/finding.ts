import type { Diagnostic, Problem, Severity } from '../io/diagnostic.js';
import type { Source } from '../io/source.js';

/** A stretch of a file. Values that come from presets have no source. */
export interface Place {
  source?: Source;
  start: number;
  end: number;
}

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The edits that mend a fault, worked out only when they are wanted. */
export type Repair = () => Edit[];

export type Fault = Problem & { repair?: Repair };

export type Finding = Diagnostic & {
  repair?: Repair;
  /** The contrast of an unreadable pair. */
  ratio?: number;
};

export const nowhere: Place = { start: 0, end: 0 };

export function finding(severity: Severity, place: Place, fault: Fault): Finding {
  return { severity, ...fault, ...place.source?.diagnostic(severity, place, fault) };
}

export const replacing = ({ start, end }: Place, text: string | undefined): Repair | undefined =>
  text === undefined ? undefined : () => [{ start, end, text }];

/** Applies the repairs that do not touch each other. The others are found again by the next pass. */
export function applyRepairs(text: string, repairs: readonly Edit[][]): string {
  const taken = new Uint8Array(text.length + 1);
  const edits: Edit[] = [];
  for (const repair of repairs) {
    if (repair.some(({ start, end }) => taken.subarray(start, end + 1).includes(1))) continue;
    for (const edit of repair) {
      taken.fill(1, edit.start, edit.end + 1);
      edits.push(edit);
    }
  }
  let output = '';
  let done = 0;
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    output += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return output + text.slice(done);
}
