import type { Index } from './build-index';
import { countryOf } from './country';
import { rank, type Hit } from './rank';
import { readTerms, wordsOf } from './terms';
import type { Vocabulary } from './vocabulary';

type Words = readonly Int32Array[];

/** Less than this, and a provider has a word only with a typo, in its host or as its city. */
export const AS_TYPED = 60;

/** What another reading loses to the words as typed. A split loses more where the word may be a typo. */
const RESPACED = 3;
const SPLIT_BESIDE_TYPO = 30;

/** Ranks the providers for the words as typed, and for each other way to read them. One may be hit by several. */
export function rankByWords(index: Index, query: string): Hit[] {
  const words = wordsOf(query);
  const hits = rank(index, readTerms(index, words));
  const isFound = hits.some((hit) => hit.weakest >= AS_TYPED);

  /** Another reading is a guess already, so it gets no typos and no missing words. */
  function read(other: Words, discount: number, countries?: string): void {
    for (const hit of rank(index, readTerms(index, other))) {
      if (hit.terms.some(({ best }) => best[hit.provider]! < AS_TYPED)) continue;
      if (countries && !countries.includes(countryOf(index.providers[hit.provider]!) ?? '?')) continue;
      hits.push({ ...hit, score: hit.score - discount });
    }
  }

  for (const other of withFewerSpaces(index.words, words)) read(other, RESPACED);
  if (isFound) return hits;
  const discount = hits.some((hit) => hit.weakest) ? SPLIT_BESIDE_TYPO : RESPACED;
  for (const other of withMoreSpaces(index.words, words)) read(other, discount);

  // A name and its country: "york canada".
  for (let cut = Math.max(1, words.length - 3); cut < words.length; cut++) {
    const country = index.population.countryNamed(words.slice(cut));
    if (country) read(words.slice(0, cut), 0, country);
  }

  // East Asia's universities go by a first syllable and "da", "dai" or "dae".
  const syllable = /^([a-z]{2,8})da[ie]?$/i.exec(query)?.[1];
  if (syllable) read(wordsOf(`${syllable} university`), 0, 'CN JP KR TW');
  return hits;
}

/** "mc gill" may be one word. "university of" is two. */
function withFewerSpaces(vocabulary: Vocabulary, words: Words): Words[] {
  return words.slice(1).flatMap((second, i) => {
    if (vocabulary.isListed(words[i]!) && vocabulary.isListed(second)) return [];
    const joined = Int32Array.of(...words[i]!, ...second);
    const isKnown =
      i === words.length - 2 && joined.length > 4
        ? vocabulary.startingWith(joined).length > 0
        : vocabulary.idOf(joined, 0, joined.length) >= 0;
    return isKnown ? [[...words.slice(0, i), joined, ...words.slice(i + 2)]] : [];
  });
}

const MAX_SPLITS = 4;

/** "tuwien" and "universityofoslo" may be several words. */
function withMoreSpaces(vocabulary: Vocabulary, words: Words): Words[] {
  function* split(word: Int32Array, spaces: number): Generator<Words> {
    for (let at = Math.min(word.length - 1, 20); at > 0; at--) {
      if (vocabulary.idOf(word, 0, at) < 0) continue;
      const [head, rest] = [word.subarray(0, at), word.subarray(at)];
      if (at === 1 && !vocabulary.isListed(head)) continue;
      const isWord = rest.length > 2 ? vocabulary.startingWith(rest).length > 0 : rest[0]! <= 57;
      if (isWord) yield [head, rest];
      else if (spaces > 1 && at > 1) for (const others of split(rest, spaces - 1)) yield [head, ...others];
    }
  }
  return words
    .flatMap((word, at) =>
      Array.from(word.length > 3 ? split(word, 3) : [], (parts) => [
        ...words.slice(0, at),
        ...parts,
        ...words.slice(at + 1),
      ]),
    )
    .sort((a, b) => a.length - b.length)
    .slice(0, MAX_SPLITS);
}
