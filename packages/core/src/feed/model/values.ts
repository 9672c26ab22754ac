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

/** Undefined for what says neither yes nor no. */
export function readFlag(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const text = cleanText(value);
  if (/^(true|1|yes)$/i.test(text)) return true;
  return /^(false|0|no)$/i.test(text) ? false : undefined;
}

export function cleanCountry(value: unknown): string | undefined {
  const code = cleanText(value).toUpperCase();
  // DiscoJuice writes UK for GB, and XX for "not known".
  if (code === 'UK') return 'GB';
  return code !== 'XX' && /^[A-Z]{2}$/.test(code) ? code : undefined;
}
