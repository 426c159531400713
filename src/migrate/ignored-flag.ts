import type { Diagnostic } from '../diagnostics/diagnostic.js';

/** The warning for a part of an old tool's command line that has no effect. */
export const ignoredFlag = (message: string, hint?: string): Diagnostic => ({
  code: 'flag-not-honoured',
  severity: 'warning',
  message,
  hint,
});
