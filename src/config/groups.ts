// Settings that a target can state itself, or share with others through `[groups.NAME]`.
import type { KeyPath } from '../data/parse.js';
import { mergeOptions } from '../palette/merge-options.js';
import type { Resolver } from './resolve.js';
import type { GroupEntry } from './schema.js';
import type { Group, Target } from './types.js';

export const resolveSettings = (entry: GroupEntry, resolver: Resolver, at: KeyPath): Group => ({
  ...resolver.scope(entry, at),
  finalNewline: entry.final_newline,
  shell: entry.shell && resolver.expand(entry.shell, [...at, 'shell']),
  inTurn: entry.in_turn,
});

/** A target with the settings of its group. Its own override them. */
export function withGroup(target: Target, groups: ReadonlyMap<string, Group>): Target {
  const group = target.group === undefined ? undefined : groups.get(target.group);
  if (!group) return target;
  return {
    ...target,
    hexCase: target.hexCase ?? group.hexCase,
    write: target.write ?? group.write,
    finalNewline: target.finalNewline ?? group.finalNewline,
    shell: target.shell ?? group.shell,
    inTurn: target.inTurn ?? group.inTurn,
    palette: mergeOptions(group.palette, target.palette),
    variables: { ...group.variables, ...target.variables },
    variableFiles: [...group.variableFiles, ...target.variableFiles],
    includeFolders: [...target.includeFolders, ...group.includeFolders],
  };
}
