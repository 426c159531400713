import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { diagnosticsOf, UsageError } from '../diagnostics/diagnostic.js';
import { printable } from '../diagnostics/frame.js';
import { fetchCollection, removeCollection } from '../schemes/collections/fetch.js';
import { knownCollections } from '../schemes/collections/known.js';
import { listCollections, type Collection } from '../schemes/collections/store.js';
import { plural } from '../util/plural.js';
import { defineCommand, INTERRUPTED } from './shared/command.js';
import { print, printJson, report, say } from './shared/output.js';
import { showStatus } from './shared/streams.js';

const verbs = { fetched: 'Fetched', updated: 'Updated', unchanged: 'Up to date:' };

const contents = ({ schemes, templates }: Collection): string =>
  Object.entries({ scheme: schemes.length, template: templates.length })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => plural(count, noun))
    .join(' and ');

const asJson = ({ name, url, commit, folder, schemes, templates }: Collection): object => ({
  name,
  url,
  commit,
  folder,
  schemes: schemes.map(([scheme]) => scheme),
  templates: templates.map(([template]) => `${name}/${template}`),
});

function printList(fetched: readonly Collection[]): void {
  const rows = new Map(
    Object.entries(knownCollections).map(([name, { summary }]) => [name, `not fetched: ${summary}`]),
  );
  for (const collection of fetched) rows.set(collection.name, `${contents(collection)} from ${collection.url}`);
  const width = Math.max(...[...rows.keys()].map((name) => name.length));
  for (const [name, text] of rows) print(printable(`${name.padEnd(width)}  ${text}`));
}

function nextStep({ name, schemes, templates }: Collection): string {
  if (schemes.length > templates.length) return `List them with: hueport schemes '${name}:*'`;
  return `Use one with: hueport add ${name}/${templates[0]![0]} --output FILE`;
}

/** One that fails does not stop the others. */
async function fetchAll(wanted: readonly string[], name: string | undefined, signal: AbortSignal): Promise<boolean> {
  let isAllDone = true;
  for (const each of wanted) {
    say(`Fetching ${printable(each)}`);
    try {
      const onProgress = (text: string): void => showStatus(printable(text));
      const { collection, outcome, diagnostics } = await fetchCollection(each, { name, signal, onProgress });
      report(diagnostics);
      say(printable(`${verbs[outcome]} ${collection.name}, with ${contents(collection)}, in ${collection.folder}`));
      if (outcome === 'fetched') say(printable(nextStep(collection)));
    } catch (error) {
      if (signal.aborted) return false;
      if (error instanceof UsageError) throw error;
      report(diagnosticsOf(error));
      isAllDone = false;
    }
  }
  return isAllDone;
}

export default defineCommand({
  description:
    'Keeps a shallow git copy of a collection of schemes or templates, and runs nothing in it. Its schemes then work ' +
    'by name, and its templates in "hueport add". With no argument it updates every copy. ' +
    `Known collections: ${Object.keys(knownCollections).join(', ')}.`,
  examples: [
    'hueport fetch tinted iterm2 gogh',
    'hueport fetch https://github.com/catppuccin/helix',
    'hueport fetch --list',
    'hueport fetch',
  ],
  args: { collection: Args.string({ description: 'The name of a collection, or a git URL.' }) },
  variadic: true,
  flags: {
    name: Flags.string({ helpValue: 'NAME', summary: 'What to call the copy. Default: a name made from the URL.' }),
    list: Flags.boolean({ summary: 'List the collections, and fetch nothing.', exclusive: ['remove', 'name'] }),
    remove: Flags.boolean({ summary: 'Delete the copies of these collections.', exclusive: ['name'] }),
    json: Flags.boolean({ summary: 'Print the fetched collections as JSON, with all their names.' }),
  },

  async run({ argv, flags }) {
    if (flags.name !== undefined && argv.length !== 1) {
      throw new UsageError('--name is for one collection.', 'Give it exactly one URL.');
    }
    if (flags.remove && argv.length === 0) {
      throw new UsageError('Say which collection to remove.', '"hueport fetch --list" shows them.');
    }
    const wanted = argv.length > 0 ? argv : listCollections().map(({ name }) => name);
    let status = 0;
    if (flags.remove) for (const each of wanted) say(`Removed ${printable(removeCollection(each).name)}`);
    else if (flags.list || wanted.length === 0) {
      if (!flags.json) printList(listCollections());
      if (!flags.list) say('Nothing is fetched yet. Name a collection or a git URL, as in "hueport fetch tinted".');
    } else {
      const interruption = new AbortController();
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interruption.abort());
      if (!(await fetchAll(wanted, flags.name, interruption.signal))) status = 1;
      if (interruption.signal.aborted) {
        say('Stopped. Any copy that you had is unchanged.');
        return INTERRUPTED;
      }
    }
    if (flags.json) printJson({ collections: listCollections().map(asJson) });
    return status;
  },
});
