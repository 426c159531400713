import * as Flags from '@oclif/core/flags';
import type { Config } from '../config/types.js';
import { isError } from '../diagnostics/diagnostic.js';
import { examine, type Check } from '../doctor/check-setup.js';
import { checkMigrations } from '../migrate/record.js';
import { plural } from '../util/plural.js';
import { defineCommand } from './shared/command.js';
import { configFlag } from './shared/config-flag.js';
import { paint, print, printJson, report } from './shared/output.js';
import { shownPath } from './shared/run-view.js';

function verdict({ diagnostics }: Check): string {
  if (diagnostics.some(isError)) return paint('red', 'FAIL');
  return diagnostics.length > 0 ? paint('yellow', 'warn') : paint('green', 'ok  ');
}

/** Nothing where no old tool's files have changed since they were migrated. */
function migrationChecks(config: Config): Check[] {
  const diagnostics = checkMigrations(config);
  const summary = `${plural(diagnostics.length, 'change')} that the config does not follow`;
  return diagnostics.length > 0 ? [{ name: 'migration', summary, items: [], diagnostics }] : [];
}

export default defineCommand({
  description:
    'Renders every target with a trial palette and checks its tags, markers and outputs, that the programs in ' +
    'hooks are installed, that each app includes its theme, and that images can be read. It runs no hook and changes no file.',
  examples: ['hueport doctor', 'hueport doctor --verbose', 'hueport doctor --config ~/.config/spex/config.toml --json'],
  args: {},
  flags: {
    ...configFlag,
    json: Flags.boolean({ summary: 'Print the checks as JSON.' }),
    verbose: Flags.boolean({ char: 'v', summary: 'Name every theme, target, output and command that was checked.' }),
  },

  async run({ flags }) {
    const checks = await examine(flags.config, migrationChecks);
    const found = checks.flatMap(({ diagnostics }) => diagnostics);
    const problems = found.filter(isError).length;
    const warnings = found.filter(({ severity }) => severity === 'warning').length;
    if (flags.json) printJson({ ok: problems === 0, checks });
    else {
      for (const check of checks) {
        print(`${verdict(check)}  ${check.name.padEnd(11)}${shownPath(check.summary)}`);
        for (const item of flags.verbose ? check.items : []) print(`        ${shownPath(item)}`);
        report(check.diagnostics);
      }
      if (warnings === 0) print(`Found ${problems > 0 ? plural(problems, 'problem') : 'no problems'}.`);
      else
        print(`Found ${problems > 0 ? plural(problems, 'problem') : 'no errors'}, and ${plural(warnings, 'warning')}.`);
    }
    return problems > 0 ? 1 : 0;
  },
});
