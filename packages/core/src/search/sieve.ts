import { registeredDomain } from '../feed/domain';
import type { Provider } from '../feed/model';
import { domainInQuery } from './address';
import { findContraction, mayBeContraction } from './contractions';
import { foldCode, otherSpelling } from './fold';
import type { Hit } from './rank';
import { AS_TYPED } from './readings';
import { shareableQuery } from './shareable';
import { mayHaveTypo, wordsOf } from './terms';
import { GLUE } from './tokens';
import { Vocabulary } from './vocabulary';

// Indexing a large list takes a slow phone half a second. Plain string search takes a fraction of that to find
// the providers that a query can be about. It lets too many through and never too few, so an index of just those
// gives the results that the whole one will. Whatever changes how a word is found must change this file too.

/** Past this share of the list, a sample saves little, and "university" alone could earn a provider a place. */
const LARGEST_SHARE = 1 / 5;
const MAX_WORDS = 8;

export interface Sample {
  providers: Provider[];
  /** Whether the hits among them are all that there are. Guesses at a word that nobody has need the whole list. */
  isEnough(hits: readonly Hit[]): boolean;
}

/** Gives no sample for a query that too many providers may match. */
export type Sieve = (text: string) => Sample | undefined;

export function createSieve(providers: readonly Provider[]): Sieve {
  const vocabulary = new Vocabulary();
  let rows: Row[] | undefined;

  function sift(isWanted: (row: Row) => boolean, wordCount: number): Sample | undefined {
    const kept = (rows ??= providers.map(toRow)).filter(isWanted);
    if (kept.length > providers.length * LARGEST_SHARE) return undefined;
    const isAsTyped = ({ terms, weakest }: Hit): boolean =>
      !terms.length || (terms.length === wordCount && weakest >= AS_TYPED);
    return { providers: kept.map(({ provider }) => provider), isEnough: (hits) => hits.some(isAsTyped) };
  }

  return (text) => {
    const query = shareableQuery(text);
    const domain = domainInQuery(query);
    if (domain) {
      const registered = fold(registeredDomain(domain).replaceAll('-', ''));
      return sift(({ letters }) => letters.includes(registered), 0);
    }

    const words = wordsOf(query);
    const telling = words.filter((word) => !vocabulary.isListed(word));
    const universities = words.filter((word) => vocabulary.idOf(word, 0, word.length) >= vocabulary.smallEnd);
    if (!telling.length || universities.length > 1 || words.length > MAX_WORDS) return undefined;

    const tests = telling.map((word) => testFor(word, mayHaveTypo(word, words.length === 1)));
    if (mayBeContraction(query)) tests.push(({ provider }) => hasContraction(provider, query));
    return sift((row) => tests.some((test) => test(row)), words.length);
  };
}

interface Row {
  provider: Provider;
  /** Its names, folded. */
  names: string;
  /** All that it is found by, folded: with glued words as one, and in both spellings. */
  letters: string;
}

function toRow(provider: Provider): Row {
  const { id, aliases, keywords, city = '', domains, mailDomains } = provider;
  let written = '';
  for (const { value } of provider.names) written += ` ${value}`;
  const words = `${written} ${joined(aliases)} ${joined(keywords)} ${city}`;
  const hosts = ` ${id} ${joined(domains)} ${joined(mailDomains)} `;
  const respelled = otherSpelling(words + hosts) ?? '';
  const letters = fold(words.replace(ANY_GLUE, '') + hosts.replaceAll('-', '') + respelled);
  return { provider, names: fold(written), letters };
}

const joined = (list: readonly string[] | undefined): string => (list?.length ? list.join() : '');

const ANY_GLUE = /* @__PURE__ */ new RegExp(`[${GLUE}]`, 'g');

const fold = (text: string): string =>
  text.replace(/[^ -~\u4e00-\u9fff]/gu, (char) => foldCode(char.codePointAt(0)!)).toLowerCase();

function testFor(folded: Int32Array, withTypo: boolean): (row: Row) => boolean {
  const word = String.fromCharCode(...folded);
  const has = withTypo ? nearly(word) : (letters: string) => letters.includes(word);
  return ({ names, letters }) => has(letters) || hasInitials(names, word);
}

/** Makes the test whether a text has a word with at most one typo, which leaves its head or its tail whole. */
function nearly(word: string): (text: string) => boolean {
  const cut = (word.length + 1) >> 1;
  const [head, tail] = [word.slice(0, cut - 1), word.slice(cut)];
  return (text) => {
    for (let at = text.indexOf(head); at >= 0; at = text.indexOf(head, at + 1)) {
      if (isNear(text, at, word)) return true;
    }
    for (let at = text.indexOf(tail); at >= 0; at = text.indexOf(tail, at + 1)) {
      if ([-1, 0, 1].some((shift) => isNear(text, at - cut + shift, word))) return true;
    }
    return false;
  };
}

function isNear(text: string, start: number, word: string): boolean {
  let same = 0;
  while (same < word.length && text[start + same] === word[same]) same++;
  const at = start + same;
  const rest = word.slice(same + 1);
  const isSwapped = text[at] === rest[0] && text[at + 1] === word[same];
  return (
    text.startsWith(rest, at) ||
    text.startsWith(rest, at + 1) ||
    text.startsWith(word.slice(same), at + 1) ||
    (isSwapped && text.startsWith(rest.slice(1), at + 2))
  );
}

/** Whether words of a text begin with these letters, in their order. */
function hasInitials(text: string, initials: string): boolean {
  const isInsideWord = (at: number): boolean => text.charAt(at - 1) >= 'a' && text.charAt(at - 1) <= 'z';
  let at = -1;
  for (const letter of initials) {
    do at = text.indexOf(letter, at + 1);
    while (at > 0 && isInsideWord(at));
    if (at < 0) return false;
  }
  return true;
}

const hasContraction = ({ names, aliases = [] }: Provider, query: string): boolean =>
  [...names.map(({ value }) => value), ...aliases].some((name) => findContraction(query, name).length > 0);
