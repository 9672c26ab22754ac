// Folding makes every usual spelling of a letter equal.

const toMap = (pairs: string): Map<string, string> =>
  new Map(pairs.split(' ').map((pair) => [pair.charAt(0), pair.slice(1)]));

/** Letters that Unicode does not decompose, variant letters of Arabic, and those of other Slavic alphabets. */
const LETTERS = /* @__PURE__ */ toMap(
  'ßss æae œoe þth øo łl đd ðd ıi ħh ŧt ŋn əe ةه ىي یي کك ٱا єye іi јj љlj њnj ћc ђd џdz ґg',
);

/** Greek from α and Russian from а, in Latin letters. */
const GREEK = 'a v g d e z i th i k l m n x o p r s s t y f ch ps o';
const CYRILLIC = 'a b v g d e zh z i i k l m n o p r s t u f h ts ch sh sht a y  e yu ya';

function toLatin(letter: string): string {
  const code = letter.charCodeAt(0);
  return LETTERS.get(letter) ?? GREEK.split(' ')[code - 0x3b1] ?? CYRILLIC.split(' ')[code - 0x430] ?? letter;
}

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
    .replace(/./gu, toLatin)
    .replace(/[\u30a1-\u30f6]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60));
}

/** The other usual way to write a letter in plain Latin ones. */
const SPELLED_OUT = /* @__PURE__ */ toMap('äae öoe üue øoe åaa đdj υu ύu χh βb хkh йy щshch цc');

/** No letter after the Russian alphabet has one, which spares East Asian names a string for each character. */
export const spelledOut = (code: number): string | undefined =>
  code > 0x44f ? undefined : SPELLED_OUT.get(String.fromCharCode(code).toLowerCase());

const [A, E, O, U] = [97, 101, 111, 117];

/** Whether two lower-case letters may stand for one: "ae", "oe", "ue" and "aa". */
export const maySpellOne = (first: number, second: number): boolean =>
  second === E ? first === A || first === O || first === U : second === A && first === A;

/** A word's other usual spelling, not yet folded: "zuerich" for Zürich, and "zurich" for Zuerich. */
export function otherSpelling(written: string): string | undefined {
  const word = written.toLowerCase();
  const other = word.replace(
    /que|([aou])e|(a)a|[\xe4-\u044f]/g,
    (all, e?: string, a?: string) => SPELLED_OUT.get(all) ?? e ?? a ?? all,
  );
  return other === word || other.length < 4 ? undefined : other;
}
