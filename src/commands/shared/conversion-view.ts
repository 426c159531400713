import type { FileConversion, PassedOver } from '../../convert/batch.js';
import {
  attention,
  countStatuses,
  describeDialect,
  formatAnalysis,
  isForTool,
  type ReportStyle,
} from '../../convert/report.js';
import { isError } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/frame.js';
import { routeBelow, xdg } from '../../files/folders.js';
import { plural } from '../../util/plural.js';
import { paint, print, printDiff, printJson, report, say } from './output.js';

const statusStyles = { exact: 'green', guessed: 'yellow', variable: 'cyan', unknown: 'red' } as const;

const style: ReportStyle = {
  heading: (text) => paint('bold', text),
  status: (status) => paint(statusStyles[status], status),
};

const OLD_CONFIG_FOLDERS = { pywal: 'wal', wpgtk: 'wpg', matugen: 'matugen', wallust: 'wallust', flavours: 'flavours' };

const toolsReading = (path: string): string[] =>
  Object.entries(OLD_CONFIG_FOLDERS).flatMap(([tool, folder]) => (routeBelow(xdg('config', folder), path) ? tool : []));

interface ViewOptions {
  analyze: boolean;
  diff: boolean;
  json: boolean;
  verbose: boolean;
  inPlace: boolean;
  several: boolean;
}

/** Shows the files of a `convert` run as they come, in the form that the flags ask for. */
export class ConversionView {
  private readonly records: object[] = [];
  private readonly hexCases = new Set<string>();
  private readonly changed: string[] = [];
  private readonly passedOver: Record<PassedOver, string[]> = { doubtful: [], 'link-outside': [], 'no-template': [] };
  private readonly oldTools = new Set<string>();
  private written = 0;
  private failed = 0;
  private counts = '';

  constructor(private readonly options: ViewOptions) {}

  add({ path, converted, diagnostics, destination, passedOver }: FileConversion): void {
    const { analyze, diff, json, verbose, several } = this.options;
    if (diagnostics.some(isError)) this.failed++;
    if (converted && destination !== undefined) {
      this.written++;
      if (this.options.inPlace && !isForTool(converted.tokens))
        for (const tool of toolsReading(path)) this.oldTools.add(tool);
      if (this.options.inPlace && several) this.changed.push(`${printable(path)} (${converted.dialect})`);
      if (converted.tokens.length > 0 && !isForTool(converted.tokens)) this.hexCases.add(converted.hexCase);
      if (!several) this.counts = ` from ${converted.dialect} (${countStatuses(converted.tokens) || 'no tokens'})`;
    }
    if (passedOver) this.passedOver[passedOver].push(printable(path));
    if (json) {
      const { dialect = null, evidence = [], hexCase, tokens = [] } = converted ?? {};
      this.records.push({ path, dialect, evidence, hexCase, output: destination, passedOver, tokens, diagnostics });
      return report(diagnostics.filter(isError));
    }
    const name = printable(path);
    if (converted && analyze)
      print(
        `${several ? `${style.heading(`== ${name}`)}\n` : ''}${formatAnalysis(converted, style)}${several ? '\n' : ''}`,
      );
    if (converted && verbose && !analyze)
      say(`${name}: detected ${describeDialect(converted)}; ${countStatuses(converted.tokens) || 'no tokens'}`);
    if (converted && diff) printDiff(path, converted.file.text, converted.output);
    report(diagnostics);
    if (!converted || analyze) return;
    if (converted.tokens.length === 0 && !several) say('No tokens found in template.');
    for (const line of attention(converted.tokens)) say(`${name}: ${line}`);
  }

  private listFiles(): void {
    const { inPlace, several, verbose } = this.options;
    const list = (heading: string, paths: string[]): void => {
      if (paths.length > 0) say([heading, ...paths].join('\n  '));
    };
    const { doubtful, 'link-outside': links, 'no-template': others } = this.passedOver;
    list('Passed over, as they may not be colour templates. To convert one, name the file itself:', doubtful);
    list('Passed over, as they are links out of the folder:', links);
    if (verbose) list('Passed over, as they are not colour templates:', others);
    else if (others.length > 0)
      say(`Passed over ${plural(others.length, 'file')} with nothing to convert; --verbose names each.`);
    list('Changed:', this.changed);
    for (const tool of this.oldTools)
      say(
        `${tool} cannot read its converted templates. "hueport undo" brings them back, and "hueport migrate ${tool}" converts copies instead.`,
      );
    if (inPlace && several && this.written === 0) say('No file was changed.');
  }

  /** Returns the exit code. */
  finish(where: string): number {
    if (this.options.json) printJson({ files: this.records });
    else this.listFiles();
    if (!this.options.json && this.written > 0) {
      say(`Converted ${plural(this.written, 'file')}${this.counts} ${printable(where)}.`);
      const [hexCase, other] = this.hexCases;
      if (other) say('The files need different --hex-case values for the same bytes as before; --analyze names each.');
      else if (hexCase && hexCase !== 'upper') say(`Render with --hex-case ${hexCase} for the same bytes as before.`);
    }
    if (this.failed > 0 && this.options.several) say(`${plural(this.failed, 'file')} failed.`);
    return this.failed > 0 ? 1 : 0;
  }
}
