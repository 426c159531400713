// Builds one of Catppuccin's ports as Whiskers does.
import { portFolders } from '../../convert/readers/whiskers/folders.js';
import {
  badFrontMatter,
  combinations,
  readPort,
  type Axis,
  type Port,
} from '../../convert/readers/whiskers/front-matter.js';
import { PortRenderer, type Choices } from '../../convert/readers/whiskers/render.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { chooseFrom } from '../../diagnostics/suggest.js';
import { isLegacy, readText } from '../../files/read.js';
import { flavorNames, type FlavorName } from '../../palette/catppuccin/flavors.js';
import { PortOutputs, type PortFile } from './outputs.js';
import { readColorOverrides, withOverrides } from './overrides.js';
import { checkVersion } from './version.js';

export type { PortFile };

export interface PortBuildOptions {
  flavor?: FlavorName;
  /** JSON, or the path of a JSON file: values for the front matter and the matrix. */
  overrides?: string;
  /** The same, with colours under `all` or a flavour's name. */
  colorOverrides?: string;
}

export interface PortPlan {
  hasMatrix: boolean;
  files: PortFile[];
  /** The one rendering of a port that names no file. */
  output?: string;
  /** Warnings. Errors are thrown as a `HueportError`. */
  diagnostics: Diagnostic[];
}

const MOST_COMBINATIONS = 10_000;

function matrixChoices({ source, matrix = new Map<string, Axis>() }: Port, flavor: FlavorName | undefined): Choices[] {
  const axes: [string, readonly string[]][] = flavor && !matrix.has('flavor') ? [['flavor', [flavor]]] : [];
  let count = 1;
  for (const [name, { values, isListed, span }] of matrix) {
    const unknown = name === 'flavor' ? values.find((value) => !flavorNames.some((one) => one === value)) : undefined;
    if (unknown !== undefined)
      throw badFrontMatter(source, span, `There is no flavour "${unknown}".`, chooseFrom(flavorNames));
    const chosen = name === 'flavor' && flavor && !isListed ? [flavor] : values;
    if ((count *= chosen.length) > MOST_COMBINATIONS) {
      const message = 'This matrix has more than the limit of 10,000 combinations.';
      throw source.error(span, {
        code: 'too-large',
        message,
        hint: 'Build a part of it, with --flavor or --overrides.',
      });
    }
    axes.push([name, chosen]);
  }
  return [...combinations(axes)];
}

/** Works out every file of a Whiskers template, and writes none. */
export async function planPort(path: string, options: PortBuildOptions = {}): Promise<PortPlan> {
  const source = readText(path);
  if (isLegacy(source)) {
    const problem = { code: 'unknown-encoding', message: 'This template is not UTF-8.', hint: 'Save it as UTF-8.' };
    throw source.error({ start: Math.max(0, source.text.search(/[^\0-\x7f]/)) }, problem);
  }
  const { flavor, overrides, colorOverrides } = options;
  const port = overrides === undefined ? readPort(source) : await withOverrides(readPort(source), overrides);
  checkVersion(port);
  const { matrix, filename } = port;
  if (matrix && !filename) {
    const hint = 'For example: filename: "themes/{{ flavor.identifier }}.conf"';
    throw badFrontMatter(source, port.variables.get('whiskers')!, 'A matrix needs a "filename".', hint);
  }
  const folders = portFolders(source.path);
  const colorsOf = colorOverrides === undefined ? undefined : await readColorOverrides(colorOverrides);
  const renderer = new PortRenderer(port, { hasFlavor: Boolean(flavor ?? matrix?.has('flavor')), colorsOf, folders });
  const [body, outputs] = [renderer.body(), new PortOutputs(port, folders)];
  let output: string | undefined;
  for (const choices of matrixChoices(port, flavor)) {
    if (renderer.isSkipped(choices)) continue;
    if (!filename) output = body(choices);
    // Without a matrix, Whiskers takes the filename as it stands.
    else outputs.add(matrix ? renderer.filename()(choices) : filename.text, body(choices));
  }
  const diagnostics = [...renderer.warnings, ...outputs.warnings];
  return { hasMatrix: matrix !== undefined, files: outputs.files, output, diagnostics };
}
