/** One UTF-16 unit as `\u00e9`. */
export const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A string for YAML or TOML: JSON, with the characters escaped that those two do not allow in a file. */
export const quote = (value: unknown): string =>
  JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, unicodeEscape);

export const yamlLines = (entries: [string, unknown][], indent = ''): string =>
  entries
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${indent}${/^[a-z]\w*$/i.test(key) ? key : quote(key)}: ${quote(value)}\n`)
    .join('');
