// Folding makes every usual spelling of a letter equal.

/** Letters that Unicode does not decompose, and variant letters of Greek and Arabic. */
const LETTERS = /* @__PURE__ */ new Map(
  'ßss æae œoe þth øo łl đd ðd ıi ħh ŧt ŋn əe ςσ ةه ىي یي کك ٱا'
    .split(' ')
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

/** Scripts that put no spaces between words: Thai, kana, Han and Hangul. */
export const isUnspaced = (code: number): boolean =>
  code >= 0xe00 && (code < 0xe80 || (code >= 0x3005 && code < 0xa000) || (code >= 0xac00 && code < 0xfb00));

export const SEPARATOR = ' ';
const folded = new Map<number, string>();

/** A character's plain letters: none for a mark, and a space for anything that separates words. */
export function foldCode(code: number): string {
  let result = folded.get(code);
  if (result === undefined) {
    const char = String.fromCodePoint(code);
    const isHanOrHangul = (code >= 0x4e00 && code < 0xa000) || (code >= 0xac00 && code < 0xd7a4);
    folded.set(code, (result = isHanOrHangul ? char : foldOnce(char)));
  }
  return result;
}

// One expression for both uses: Unicode classes take milliseconds to compile.
const NOT_OF_A_WORD = /[^\p{L}\p{N}]/gu;

function foldOnce(char: string): string {
  if (char === '\u0640') return '';
  if (/[\u02b9-\u02bf]/.test(char)) return SEPARATOR;
  if (char.search(NOT_OF_A_WORD) === 0) return /[\p{M}\p{Cf}]/u.test(char) ? '' : SEPARATOR;
  const plain = char.normalize('NFKD').toLowerCase().replace(NOT_OF_A_WORD, '').normalize();
  return plain
    .replace(/./gu, (letter) => LETTERS.get(letter) ?? letter)
    .replace(/[\u30a1-\u30f6]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60));
}

const SPELLED_OUT: Partial<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa', đ: 'dj' };

export const isSpelledOut = (code: number): boolean => 'äöüøåđÄÖÜØÅĐ'.includes(String.fromCharCode(code));

/** A word's other usual spelling, not yet folded: "zuerich" for Zürich, and "zurich" for Zuerich. */
export function otherSpelling(written: string): string | undefined {
  const word = written.toLowerCase();
  const other = word.replace(
    /[äöüøåđ]|([ao]|(?<!q)u)e|(a)a/g,
    (all, e?: string, a?: string) => SPELLED_OUT[all] ?? e ?? a ?? all,
  );
  return other === word || other.length < 4 ? undefined : other;
}
