// `slides new` replaces a file only if nothing of the user's is lost with it.
import { existsSync } from 'node:fs';
import { attempt, HueportError } from '../../diagnostics/diagnostic.js';
import { readBytes, readText } from '../../files/read.js';
import { shellWord } from '../../util/shell-quote.js';
import type { SlideTheme } from '../create/assemble.js';
import { isUneditedHighlighting } from '../create/highlighting.js';
import { MARKER } from '../create/options.js';
import { editedColors, isUnedited, readRecipe } from '../create/recipe.js';
import { themeColorNotes } from '../create/theme-colors.js';
import { ThemeLibrary, themePath, themesFolder } from '../library.js';
import { commentsIn } from '../yaml/edit.js';
import { editedKeys } from './revise.js';
import { readMadeTheme } from './update-theme.js';

/** Whether a file has the comment that hueport leaves in its own. */
const hasOwnMarker = (path: string): boolean =>
  new RegExp(`^(# |<!-- )(${MARKER}|For "hueport slides update")`, 'm').test(readBytes(path).toString());

/** A theme from hueport 0.1 has no fingerprint. It is unedited if the new one says all that it says beyond its layout. */
function isOldAndUnedited(next: SlideTheme): boolean {
  const old = readMadeTheme(next.theme.path);
  if (!old || editedColors(old.merged, old.recipe).length > 0) return false;
  const { settings } = new ThemeLibrary().withDrafts([next.theme]).file(next.theme.path);
  const { root } = old.library.file(next.theme.path);
  const inner = root?.kind === 'mapping' ? root.entries.flatMap(commentsIn) : [];
  const comments = [...inner, ...(old.file.text.match(/^#.*/gm) ?? [])];
  const isOurs = (comment: string): boolean =>
    /^# (Made by hueport|Change a palette entry|For slides: <span)/.test(comment) ||
    Object.values(themeColorNotes).includes(comment.slice(2));
  return (
    comments.every(isOurs) && editedKeys(old).every((key) => settings.get(key)?.value === old.settings.get(key)?.value)
  );
}

function isUneditedTheme(next: SlideTheme): boolean {
  const file = readText(next.theme.path);
  const recipe = readRecipe(file);
  return recipe ? isUnedited(file.text, recipe) : isOldAndUnedited(next);
}

/** Refuses to replace a file that hueport did not write, or that was edited since. */
export function refuseOverwriting(next: SlideTheme): void {
  const { name, theme, highlighting, files } = next;
  const present = [theme, highlighting].filter((file) => files.includes(file) && existsSync(file.path));
  const foreign = present.find(({ path }) => !hasOwnMarker(path));
  if (foreign) {
    throw new HueportError({
      code: 'file-exists',
      file: foreign.path,
      message: 'This file exists, and hueport did not write it.',
      hint: 'Choose another --name, or replace the file with --force.',
    });
  }
  const edited = present.find(
    (file) =>
      !attempt(() => (file === theme ? isUneditedTheme(next) : isUneditedHighlighting(readText(file.path), name))),
  );
  if (!edited) return;
  const target = theme.path === themePath(themesFolder(), name) ? name : theme.path;
  throw new HueportError({
    code: 'file-edited',
    file: edited.path,
    message: 'This file was edited after hueport made it, and a new theme would lose the edits.',
    hint: `Keep them with "hueport slides update ${shellWord(target)} SOURCE", or start afresh with --force.`,
  });
}
