// Folding makes every usual spelling of a letter equal, and cuts a text into words.

/** Letters that Unicode does not decompose, and variant letters of Greek and Arabic. */
const LETTERS = new Map(
  'ßss æae œoe þth øo łl đd ðd ıi ħh ŧt ŋn əe ςσ ةه ىي یي کك ٱا'
    .split(' ')
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

/** Scripts that put no spaces between words: Thai, kana, Han and Hangul. */
const isUnspaced = (code: number): boolean =>
  code >= 0xe00 && (code < 0xe80 || (code >= 0x3005 && code < 0xa000) || (code >= 0xac00 && code < 0xfb00));

const SEPARATOR = ' ';
const folded = new Map<string, string>();

/** A character's plain letters: none for a mark, and a space for anything that separates words. */
export function foldChar(char: string): string {
  let result = folded.get(char);
  if (result === undefined) folded.set(char, (result = foldOnce(char)));
  return result;
}

function foldOnce(char: string): string {
  if (/[\p{M}\p{Cf}\u0640]/u.test(char)) return '';
  if (/[\u02b9-\u02bf]/.test(char) || !/[\p{L}\p{N}]/u.test(char)) return SEPARATOR;
  const plain = char
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .normalize();
  return plain
    .replace(/./gu, (letter) => LETTERS.get(letter) ?? letter)
    .replace(/[\u30a1-\u30f6]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60));
}

export interface Token {
  word: string;
  /** Where it stands in the text. */
  start: number;
  end: number;
  /** Whether only a hyphen, apostrophe, dot or `&` parts it from the word before: people also type them as one. */
  glued: boolean;
  /** `pair`: two characters of an unspaced script. `tail`: the last one alone. */
  kind: 'ascii' | 'folded' | 'pair' | 'tail';
}

const APOSTROPHES = "'’`´ʼ‘";
const GLUE = `-.&‐‑·${APOSTROPHES}`;

const isAsciiLetter = (code: number): boolean =>
  ((code | 32) >= 97 && (code | 32) <= 122) || (code >= 48 && code <= 57);

/** The folded words of a text. An unspaced script gives one token at each character, so that any part is found. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let last: Token | undefined;
  for (let start = 0; start < text.length;) {
    let end = start;
    while (isAsciiLetter(text.charCodeAt(end))) end++;
    let word = end > start ? text.slice(start, end).toLowerCase() : '';
    let kind: Token['kind'] = 'ascii';

    for (let code; (code = text.codePointAt(end) ?? 0) > 127 || isAsciiLetter(code);) {
      const char = String.fromCodePoint(code);
      const letters = foldChar(char);
      const unspaced = isUnspaced(letters.charCodeAt(0));
      if (letters === SEPARATOR || (letters && word && (unspaced || kind === 'tail'))) break;
      if (kind !== 'tail') kind = unspaced ? 'tail' : 'folded';
      word += letters;
      end += char.length;
    }
    if (!word) {
      start = end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
      continue;
    }

    const between = last?.end === start - 1 ? text.charAt(start - 1) : SEPARATOR;
    if (kind === 'tail' && last?.kind === 'tail' && last.end >= start - 1) {
      last.word += word;
      last.end = end;
      last.kind = 'pair';
    } else if (last && word.length === 1 && continuesWord(text, last, word, between)) {
      last.word += word;
      last.end = start = end;
      continue;
    }
    tokens.push((last = { word, start, end, kind, glued: GLUE.includes(between) }));
    start = end;
  }
  return tokens;
}

/** "King's" and "U.C.L." are one word each. */
const continuesWord = (text: string, last: Token, letter: string, between: string): boolean =>
  between === '.'
    ? last.word.length === 1 || text.charAt(last.end - 2) === '.'
    : letter === 's' && APOSTROPHES.includes(between);

const SPELLED_OUT: Partial<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa', đ: 'dj' };

/** A word's other usual spelling: "zuerich" for Zürich, and "zurich" for Zuerich. */
export function otherSpelling(text: string, { word, start, end, kind }: Token): string {
  if (kind === 'ascii')
    return word.length > 3 && /[aou]e|aa/.test(word) ? word.replace(/([ao]|(?<!q)u)e|(a)a/g, '$1$2') : word;
  if (kind !== 'folded') return word;
  let spelled = '';
  for (const char of text.slice(start, end).toLowerCase())
    spelled += SPELLED_OUT[char] ?? foldChar(char).trim();
  return spelled;
}
