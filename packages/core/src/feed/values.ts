// Feeds are typed by hand and converted by scripts. These turn whatever stands in a field into a clean value.

export type Json = Record<string, unknown>;

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Most lists of most entries are empty. One array for them all spares the garbage collector. */
export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

export function asArray(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null ? NONE : [value];
}

// Controls, soft hyphens, zero-width spaces and direction marks. Joiners stay: Persian is spelled with them.
const INVISIBLE = /[^\P{C}\s\u200c\u200d\p{Cn}]|\ufeff/gu;
// `normalize` takes square time on a run of combining marks. Unicode's stream-safe text has at most 30.
const ENDLESS_MARKS = /(\p{M}{30})\p{M}+/gu;
// Most text is clean already, and one test is far cheaper than the replacements.
const DIRTY = /[^ -~\u00ae-\u02ff\u0370-\u058f\u30a0-\ud7a3]|^ | $| {2}/;

/** Composed text without invisible characters, and with single spaces. Empty for anything that is no text. */
export function cleanText(value: unknown): string {
  if (typeof value !== 'string') return typeof value === 'number' ? String(value) : '';
  if (!DIRTY.test(value)) return value;
  return value.replace(INVISIBLE, '').replace(ENDLESS_MARKS, '$1').replace(/\s+/g, ' ').trim().normalize();
}

/** Ids are opaque: only what surrounds one is removed. */
export function cleanId(value: unknown): string {
  if (typeof value !== 'string') return '';
  const padding = /[\s\p{Cf}]/u;
  let start = 0;
  let end = value.length;
  if (!DIRTY.test(value)) return value;
  while (start < end && padding.test(value.charAt(start))) start++;
  while (end > start && padding.test(value.charAt(end - 1))) end--;
  const id = value.slice(start, end);
  // No URL can carry these, so no hint could name the entry and no login could be handed to it.
  return /[\p{Cc}\p{Cs}]/u.test(id) ? '' : id;
}

/** The distinct texts of a list, or of one text with separators. */
export function cleanList(value: unknown, separator?: RegExp): readonly string[] {
  if (!value) return NONE;
  const texts = asArray(value).map(cleanText);
  const items = separator ? texts.flatMap((text) => text.split(separator).map(cleanText)) : texts;
  return [...new Set(items)].filter(Boolean);
}

/** Undefined for what says neither yes nor no. */
export function readFlag(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const text = cleanText(value);
  if (/^(true|1|yes)$/i.test(text)) return true;
  return /^(false|0|no)$/i.test(text) ? false : undefined;
}

export const cleanFlag = (value: unknown): boolean => !!value && !!readFlag(value);

/** One tag may stand for thousands of names, so its length would multiply. */
const MAX_LANG_LENGTH = 64;

export function cleanLang(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > MAX_LANG_LENGTH) return undefined;
  if (/^[a-z]{2}$/.test(value)) return value;
  return cleanText(value).toLowerCase().replaceAll('_', '-') || undefined;
}

export function cleanCountry(value: unknown): string | undefined {
  const code = cleanText(value).toUpperCase();
  // DiscoJuice writes UK for GB, and XX for "not known".
  if (code === 'UK') return 'GB';
  return code !== 'XX' && /^[A-Z]{2}$/.test(code) ? code : undefined;
}

/** Plain domains only. A scope that is a regular expression is neither run nor kept. */
export function cleanDomains(value: unknown): readonly string[] {
  if (!value) return NONE;
  const domains = cleanList(value, /[,; ]/).map((item) =>
    item.slice(item.lastIndexOf('@') + 1).toLowerCase(),
  );
  return cleanList(domains).filter((domain) => /^[\p{L}\p{N}_-]+(\.[\p{L}\p{N}_-]+)+$/u.test(domain));
}
