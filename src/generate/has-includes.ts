/** Whether a canonical template includes another file. */
export const hasIncludes = (text: string): boolean => /\{\{-?\s*#include\b/.test(text);
