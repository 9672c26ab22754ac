/** A rough set of a word's letters. Comparing two is far cheaper than an edit distance, and rules most out. */
export function letterSet(word: string): number {
  let set = 0;
  for (let i = 0; i < word.length; i++) set |= 1 << word.charCodeAt(i);
  return set;
}

export function countBits(bits: number): number {
  let n = bits - ((bits >>> 1) & 0x55555555);
  n = (n & 0x33333333) + ((n >>> 2) & 0x33333333);
  return Math.imul((n + (n >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Whether at most `edits` insertions, deletions, replacements or swaps turn `typed` into `word`, or with
 * `asStart` into a beginning of it.
 */
export function isWithin(
  typed: string,
  word: string,
  edits: number,
  asStart: boolean,
  i = 0,
  j = 0,
): boolean {
  while (i < typed.length && typed.charCodeAt(i) === word.charCodeAt(j)) [i, j] = [i + 1, j + 1];
  if (i >= typed.length) return asStart || word.length - j <= edits;
  if (!edits) return false;
  const swapped =
    typed.charCodeAt(i) === word.charCodeAt(j + 1) && typed.charCodeAt(i + 1) === word.charCodeAt(j);
  return (
    (swapped && isWithin(typed, word, edits - 1, asStart, i + 2, j + 2)) ||
    isWithin(typed, word, edits - 1, asStart, i + 1, j) ||
    (j < word.length &&
      (isWithin(typed, word, edits - 1, asStart, i + 1, j + 1) ||
        isWithin(typed, word, edits - 1, asStart, i, j + 1)))
  );
}
