export function countBits(bits: number): number {
  let n = bits - ((bits >>> 1) & 0x55555555);
  n = (n & 0x33333333) + ((n >>> 2) & 0x33333333);
  return Math.imul((n + (n >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Makes the test whether at most `edits` insertions, deletions, replacements or swaps turn `typed` into the
 * letters `from` to `to` of `text`, or with `asStart` into a beginning of them.
 */
export function typoTest(typed: string, text: string) {
  return function isWithin(from: number, to: number, edits: number, asStart: boolean, done = 0): boolean {
    let i = done;
    let j = from;
    for (; i < typed.length && j < to && typed.charCodeAt(i) === text.charCodeAt(j); j++) i++;
    if (i === typed.length) return asStart || to - j <= edits;
    if (j === to) return typed.length - i <= edits;
    if (edits === 0) return false;
    const swapped = typed[i] === text[j + 1] && typed[i + 1] === text[j];
    return (
      (swapped && isWithin(j + 2, to, edits - 1, asStart, i + 2)) ||
      isWithin(j + 1, to, edits - 1, asStart, i + 1) ||
      isWithin(j, to, edits - 1, asStart, i + 1) ||
      isWithin(j + 1, to, edits - 1, asStart, i)
    );
  };
}
