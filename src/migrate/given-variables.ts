// Variables that the old tool got on its command line, which `migrate --vars` and `--set` name.
import { configPathText } from '../config/paths.js';
import { withoutEmpty } from '../config/toml.js';
import { variablesFromFiles, withAssignments } from '../generate/assignments.js';
import { mapStrings } from '../util/map-strings.js';
import { asText } from './hooks.js';
import type { OldSetup, OldTarget, OldTemplate } from './types.js';

type Variables = Record<string, unknown>;

export interface GivenVariables {
  /** Absolute paths. The config names them, so that a later change to one counts. */
  files: string[];
  /** What `--set` gave, as the config says it. A table that it changes is there whole. */
  set: Variables;
  all: Variables;
}

export async function readGivenVariables(
  files: string[],
  assignments: Record<string, string>,
): Promise<GivenVariables> {
  const read = await variablesFromFiles(files);
  const all = withAssignments(read, assignments);
  const changed = Object.entries(all).filter(([name, value]) => value !== read[name]);
  // The config renders the tags in a variable, and these values are plain text.
  return { files, set: mapStrings(Object.fromEntries(changed), asText), all };
}

/** Tells the converter of the variables, and gives them to each of the tool's own targets. */
export function withVariables(setup: OldSetup, { files = [], set = {}, all = {} }: Partial<GivenVariables>): OldSetup {
  if (Object.keys(all).length === 0) return setup;
  const informed = (template: OldTemplate): OldTemplate => ({
    ...template,
    options: { ...template.options, variables: { ...template.options?.variables, ...all } },
  });
  const supplied = (target: OldTarget): OldTarget => ({
    ...target,
    template: target.template && informed(target.template),
    choice: target.choice && { ...target.choice, others: target.choice.others.map(informed) },
    variables: { ...target.variables, ...set },
  });
  return {
    ...setup,
    targets: setup.targets.map((target) => (target.isBorrowed ? target : supplied(target))),
    partials: setup.partials?.map(informed),
    group: withoutEmpty({
      ...setup.group,
      variable_files: [...(setup.group?.variable_files ?? []), ...files.map(configPathText)],
    }),
  };
}
