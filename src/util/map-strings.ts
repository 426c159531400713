import { isRecord } from './lookup.js';

/** Applies a function to each string in a value, however deep. It also gets the keys that lead to the string. */
export function mapStrings<T>(value: T, change: (text: string, keys: string[]) => unknown, keys: string[] = []): T {
  if (typeof value === 'string') return change(value, keys) as T;
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, change, keys)) as T;
  if (!isRecord(value) || value instanceof Date) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, mapStrings(item, change, [...keys, key])]);
  return Object.fromEntries(entries) as T;
}
