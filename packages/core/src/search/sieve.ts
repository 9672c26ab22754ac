import { registeredDomain } from '../feed/model/domain';
import type { Provider } from '../feed/model/model';
import { domainInQuery } from './address';
import { findContraction, mayBeContraction } from './contractions';
import { createFinder } from './finder';
import { lettersOf, type Letters } from './letters';
import { BROAD_SHARE, type Hit } from './rank';
import { AS_TYPED } from './readings';
import { shareableQuery } from './shareable';
import { mayHaveTypo, wordsOf } from './terms';
import { Vocabulary } from './vocabulary';

// Indexing a large list takes a slow phone half a second. One pass over its letters takes a fraction of that to find
// the providers that a query can be about. It lets too many through and never too few, so an index of just those
// gives the results that the whole one will. Whatever changes how a word is found must change letters.ts or
// finder.ts too.

const MAX_WORDS = 8;

interface Sample {
  providers: Provider[];
  /** Whether the hits among them are all that there are. Guesses at a word that nobody has need the whole list. */
  isEnough(hits: readonly Hit[]): boolean;
}

/** Gives no sample for a query that too many providers may match. */
export type Sieve = (text: string) => Sample | undefined;

type Test = (position: number) => boolean;

export function createSieve(providers: readonly Provider[]): Sieve {
  const vocabulary = new Vocabulary();
  let letters: Letters | undefined;
  const finderOf = (word: Int32Array, withTypo: boolean): Test =>
    createFinder((letters ??= lettersOf(providers)), word, withTypo);

  function sift(tests: readonly Test[], wordCount: number): Sample | undefined {
    const kept = providers.filter((_, position) => tests.some((test) => test(position)));
    // A larger sample saves little, and "university" alone could earn a provider a place.
    if (kept.length > providers.length * BROAD_SHARE) return undefined;
    const isAsTyped = ({ terms, weakest }: Hit): boolean =>
      !terms.length || (terms.length === wordCount && weakest >= AS_TYPED);
    return { providers: kept, isEnough: (hits) => hits.some(isAsTyped) };
  }

  return (text) => {
    const query = shareableQuery(text);
    const domain = domainInQuery(query);
    if (domain) {
      const registered = wordsOf(registeredDomain(domain)).flatMap((word) => [...word]);
      return sift([finderOf(Int32Array.from(registered), false)], 0);
    }

    const words = wordsOf(query);
    const telling = words.filter((word) => !vocabulary.isListed(word));
    const universities = words.filter((word) => vocabulary.idOf(word, 0, word.length) >= vocabulary.smallEnd);
    if (!telling.length || universities.length > 1 || words.length > MAX_WORDS) return undefined;

    const tests = telling.map((word) => finderOf(word, mayHaveTypo(word, words.length === 1)));
    if (mayBeContraction(query)) tests.push((position) => hasContraction(providers[position]!, query));
    return sift(tests, words.length);
  };
}

const hasContraction = ({ names, aliases = [] }: Provider, query: string): boolean =>
  [...names.map(({ value }) => value), ...aliases].some((name) => findContraction(query, name).length > 0);
