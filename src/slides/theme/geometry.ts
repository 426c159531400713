// Where presenterm puts an element across the page.
import { textAt, type Settings } from './settings.js';

export interface Extent {
  start: number;
  width: number;
}

export const numberAt = (settings: Settings, key: string, fallback = 0): number =>
  Number(settings.get(key)?.value ?? fallback);

export const marginAt = (settings: Settings, key: string, columns: number): number =>
  numberAt(settings, `${key}.fixed`) + Math.ceil(columns * (numberAt(settings, `${key}.percent`) / 100));

/** The section whose alignment places this one. Code and alerts never follow the page's. */
function alignedBy(settings: Settings, section: string): string {
  return settings.has(`${section}.alignment`) || section === 'code' || section === 'alert' ? section : 'default';
}

/** The columns that an element of `length` gets, out of `columns`. A margin that does not fit counts as 0. */
export function extentOf(settings: Settings, element: string, length: number, columns: number): Extent {
  const section = alignedBy(settings, element);
  const side = textAt(settings, `${section}.alignment`);
  if (side === 'center') {
    const least = Math.min(columns, numberAt(settings, `${section}.minimum_size`));
    const wanted = marginAt(settings, `${section}.minimum_margin`, columns);
    const width = Math.max(least, Math.min(length, columns - (2 * wanted + least > columns ? 0 : 2 * wanted)));
    return { start: Math.floor((columns - width) / 2), width };
  }
  const wanted = section === 'default' ? 0 : marginAt(settings, `${section}.margin`, columns);
  const margin = 2 * wanted > columns ? 0 : wanted;
  const start = side === 'right' ? Math.max(margin, columns - margin - length) : margin;
  return { start, width: columns - margin - start };
}
