import type { Problem } from '../io/diagnostic.js';

/** Why a scheme's name or slug cannot be part of a file name, if it cannot. */
export function nameProblem(name: string): Problem | undefined {
  if (name.trim() !== '' && name !== '.' && !/[/\\\p{Cc}]|\.\./u.test(name)) return undefined;
  return {
    code: 'invalid-scheme-name',
    message: `"${name}" cannot name a scheme, because the name becomes part of a file name.`,
    hint: 'Use a name that is not empty and has no "/", "\\" or "..".',
  };
}
