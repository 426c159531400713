import { dirname } from 'node:path';
import type { HexCase } from '../color/color.js';
import { placedAt, placeFaults } from '../config/at-key.js';
import type { Config, Scope, Snippet } from '../config/types.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Source } from '../diagnostics/source.js';
import type { Palette } from '../palette/types.js';
import { render, rendererFor, type RenderOptions } from '../template/render.js';
import { readVariables } from '../template/variables.js';
import { lazy } from '../util/lookup.js';
import { mapStrings } from '../util/map-strings.js';
import { withAssignments } from './assignments.js';
import { varyPalette } from './choose-palette.js';
import { withGivenVariables } from './overrides.js';

export interface RunContext {
  config: Config;
  palette: Palette;
  /** What the palette came from, for hooks. */
  source?: string;
  /** The name of the config's theme that the palette came from. */
  theme?: string;
  /** These override the config's. */
  variables?: Record<string, unknown>;
  /** These override all others, and a dotted name sets one key of a table. */
  assignments?: Record<string, string>;
  hexCase?: HexCase;
  strict?: boolean;
  /** Called with the path of each template that is looked for or included. */
  onRead?(path: string): void;
  /** Contents by absolute path, to use in place of templates and outputs on disk. */
  pending?: ReadonlyMap<string, Uint8Array | string>;
}

/** Whether a target renders in another way than the config's own hooks do. */
export const hasOwnSettings = ({ hexCase, palette, variables, variableFiles, includeFolders }: Scope): boolean =>
  hexCase !== undefined ||
  [palette, variables, variableFiles, includeFolders].some((set) => Object.keys(set).length > 0);

/** The palette, variables and options that one target, or the config's own hooks, render with. */
export class TargetRenderer {
  readonly diagnostics: Diagnostic[] = [];

  private constructor(
    readonly context: RunContext,
    readonly palette: Palette,
    readonly options: RenderOptions & { variables: Record<string, unknown> },
    /** Made on first use, when the variables are complete. */
    private readonly fileRenderer = lazy(() => rendererFor(palette, options)),
  ) {}

  static async of(context: RunContext, scope: Scope): Promise<TargetRenderer> {
    const { config } = context;
    const isTarget = scope !== config;
    const varied = await varyPalette(context.palette, isTarget ? scope.palette : {});
    const given = { ...context.variables, ...context.assignments };
    const palette = varied === context.palette ? varied : withGivenVariables(varied, given);
    const renderer = new TargetRenderer(context, palette, {
      hexCase: context.hexCase ?? scope.hexCase ?? config.hexCase,
      strict: context.strict ?? config.strict,
      includeFolders: [...scope.includeFolders, ...config.includeFolders],
      onInclude: context.onRead,
      variables: {},
    });
    const theme = context.theme === undefined ? undefined : config.themes.get(context.theme);
    await renderer.addScope(config);
    renderer.add({ ...theme?.colors, ...theme?.variables });
    if (isTarget) await renderer.addScope(scope);
    renderer.add(context.variables);
    if (context.assignments) {
      const variables = { ...palette.scheme.variables, ...renderer.options.variables };
      renderer.options.variables = withAssignments(variables, context.assignments);
    }
    return renderer;
  }

  /** The same renderer, with a list of diagnostics of its own. */
  fork(): TargetRenderer {
    const fork = new TargetRenderer(this.context, this.palette, this.options, this.fileRenderer);
    fork.diagnostics.push(...this.diagnostics);
    return fork;
  }

  private add(variables: unknown): void {
    this.options.variables = { ...this.options.variables, ...(variables as object) };
  }

  /** Tags in variables are rendered once, and see none of the variables beside them. */
  private async addScope({ variableFiles, variables, at }: Scope): Promise<void> {
    for (const path of variableFiles) this.add(await readVariables(path));
    this.add(mapStrings(variables, (text, keys) => this.snippet({ text, at: [...at, 'variables', ...keys] })));
  }

  file(template: Source): string {
    const { output, diagnostics } = this.fileRenderer()(template);
    this.diagnostics.push(...diagnostics);
    return output;
  }

  /** Renders text from the config. Its faults are shown at its key. */
  snippet({ text, at }: Snippet): string {
    if (!text.includes('{{')) return text;
    const { data, path } = this.context.config;
    const includeFolders = [dirname(path), ...this.options.includeFolders!];
    try {
      const { output, diagnostics } = render(new Source(text), this.palette, { ...this.options, includeFolders });
      this.diagnostics.push(...placeFaults(data, at, diagnostics));
      return output;
    } catch (error) {
      throw placedAt(data, at, error);
    }
  }
}
