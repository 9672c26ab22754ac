import { asArray, cleanText, NONE, readFlag } from './values';

// The cleaners that only a reader needs. A filter needs those in values.ts too, so every page loads them.

/** The distinct texts of a list, or of one text with separators. */
export function cleanList(value: unknown, separator?: RegExp): readonly string[] {
  const texts = value ? asArray(value).map(cleanText) : NONE;
  if (!texts.length) return NONE;
  const items = separator ? texts.flatMap((text) => text.split(separator).map(cleanText)) : texts;
  return [...new Set(items)].filter(Boolean);
}

export const cleanFlag = (value: unknown): boolean => !!value && !!readFlag(value);

/** One tag may stand for thousands of names, so its length would multiply. */
const MAX_LANG_LENGTH = 64;

export function cleanLang(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > MAX_LANG_LENGTH) return undefined;
  if (/^[a-z]{2}$/.test(value)) return value;
  return cleanText(value).toLowerCase().replaceAll('_', '-') || undefined;
}

/** Plain domains only. A scope that is a regular expression is neither run nor kept. */
export function cleanDomains(value: unknown): readonly string[] {
  if (!value) return NONE;
  const domains = cleanList(value, /[,; ]/).map((item) =>
    item.slice(item.lastIndexOf('@') + 1).toLowerCase(),
  );
  return cleanList(domains).filter((domain) => /^[\p{L}\p{N}_-]+(\.[\p{L}\p{N}_-]+)+$/u.test(domain));
}
