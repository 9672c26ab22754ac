import { Fit } from '../indexing/match';
import type { Term } from '../indexing/terms';
import { HANGUL } from '../text/fold';
import { wordsOf } from '../text/words';
import { countryOf } from '../traits/country';
import type { Context } from './context';
import { rank, type Hit } from './rank';

/** What another reading loses to the words as typed. */
const RESPACED = 3;

/** Ranks the providers for the words as typed, and for each other way to read them. One may be hit by several. */
export function rankByWords(context: Context, query: string): Hit[] {
  const { index, termOf } = context;
  const words = wordsOf(query.normalize('NFKC'));
  const placeOf = (i: number, count: number) => (count === 1 ? 'alone' : i < count - 1 ? 'inner' : 'last');
  const termsOf = (list: readonly string[]): Term[] =>
    list.map((word, i) => termOf(word, placeOf(i, list.length)));
  const terms = termsOf(words);
  const hits = rank(index, terms);

  /** Another reading is a guess already, so it gets no typos and no missing words. */
  function read(other: readonly Term[], discount: number, countries?: string[]): void {
    if (!other.every(({ found }) => found.length)) return;
    for (const hit of rank(index, other)) {
      if (hit.weakest < Fit.asTyped) continue;
      if (countries && !countries.includes(countryOf(index.providers[hit.provider]!) ?? '')) continue;
      hit.score -= discount;
      hits.push(hit);
    }
  }
  const isFound = (): boolean => hits.some((hit) => hit.weakest > Fit.blend);

  // "mc gill" may be one word. "university of" is two.
  for (let i = 1; i < words.length; i++) {
    if (terms[i - 1]!.kind && terms[i]!.kind) continue;
    const joined = termOf(words[i - 1]! + words[i]!, placeOf(i - 1, words.length - 1), true);
    read([...terms.slice(0, i - 1), joined, ...terms.slice(i + 1)], RESPACED);
  }
  if (!words.length || isFound()) return hits;

  // "uniklinik" and "unibern" may be two.
  const split = words.flatMap(
    (word) =>
      /^(uni(?:versitae?ts)?)(?!ver)(.{3,})/
        .exec(word)
        ?.slice(1)
        .map((w, i) => (i ? w : 'uni')) ?? word,
  );
  if (split.length > words.length) read(termsOf(split), RESPACED);

  // A name and its country: "york canada".
  for (let cut = Math.max(1, words.length - 3); cut < words.length; cut++) {
    const typed = words.slice(cut).join(' ');
    const named = [...context.countries()].filter(([name]) => name.startsWith(typed));
    if (named.length)
      read(
        terms.slice(0, cut),
        0,
        named.map(([, code]) => code),
      );
  }

  // East Asia's universities go by a first syllable and "da", "dai" or "dae".
  const syllable = /^([a-z]{2,8})da[ie]?$/.exec(words.join(' '))?.[1];
  if (syllable) read(termsOf([syllable, 'university']), 0, ['CN', 'JP', 'KR', 'TW']);

  // Some Korean keyboards reach a letter through others: 서욷 on the way to 서울.
  const last = words.at(-1)!;
  if (last.length > 2 && last.charCodeAt(0) >> 8 === HANGUL >> 8)
    read(termsOf([...words.slice(0, -1), last.slice(0, -1)]), RESPACED);
  return hits;
}
