// How a provider's name is compared with an organisation's.

const setOf = (words: string): Set<string> => new Set(words.split(' '));

const SMALL_WORDS = setOf(
  'of the and for in at on a de del della degli di da do dos das des du d l la le les el et e y i en fur und der zu van voor og och v w na s studi im',
);
/** These say that an entry is a login, or what kind of company runs it, and not whose it is. */
const LOGIN_WORDS = setOf(
  'idp idm openathens incommon proxy service ztest fundacao ggmbh association headquarters identity provider login sso shibboleth saml account accounts authentication single sign test dev uat staging staff students production prod ltd inc gmbh ev',
);
/** These tell one login of an institution from another. */
const EDITION = /\(\d\)|\bv\d\b|\bmain campus\b|\bnew\)?$|\be\. ?v\./g;
/** A name of only these tells nobody apart. */
const COMMON_WORDS = setOf(
  'university college institute institut instituto school national state technology science sciences research centre center academy hochschule applied federal',
);

const LETTERS: Partial<Record<string, string>> = { ß: 'ss', ø: 'o', æ: 'a', ł: 'l', đ: 'd', ı: 'i' };

/** A name's words in plain letters, without those that say nothing. */
export function wordsOf(name: string): string[] {
  return name
    .toLowerCase()
    .replace(EDITION, ' ')
    .normalize('NFKD')
    .replace(/\p{M}|['’](?=s\b)/gu, '')
    .replace(/[ßøæłđı]/g, (letter) => LETTERS[letter] ?? letter)
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word && !SMALL_WORDS.has(word) && !LOGIN_WORDS.has(word))
    .map((word) =>
      word
        .replace(/^uni[vw](er[sz][iy]t(y|ae?t|e|a|ad|ade|eit|et|esi|i|atea)|ersidade?)?$/, 'university')
        .replace(/^saint$/, 'st'),
    );
}

/** Equal for names that differ only in accents, case, punctuation, spaces and small words. */
export const keyOf = (name: string): string =>
  wordsOf(name)
    .join('')
    .replace(/([aou])e/g, '$1');

export const isTelling = (word: string): boolean => !COMMON_WORDS.has(word);

/** Words that differ only in their ending, as they do between languages and cases. */
export function areAlike(a: string, b: string): boolean {
  const stem = Math.max(5, Math.max(a.length, b.length) - 3);
  return a === b || (a.length >= stem && a.slice(0, stem) === b.slice(0, stem));
}

/** The parts of a name that brackets or a dash set off: "LU - Lake University (Seeuniversität)". */
export const partsOf = (name: string): string[] =>
  name
    .split(/[()（）[\]|]| [-–/] /)
    .map((part) => part.trim())
    .filter((part) => keyOf(part));
