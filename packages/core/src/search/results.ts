import { displayName } from '../feed/model/display';
import type { Name, Provider } from '../feed/model/model';
import { nameAt, type Index } from './build-index';
import { findContraction } from './contractions';
import { createHighlighter, type Range } from './highlight';
import type { Hit } from './rank';

export interface SearchResult {
  provider: Provider;
  /** The name to show, in the search's locale. */
  name: Name;
  /** The parts of `name` that match. */
  highlights: Range[];
  /** Another name or an alias of the provider, where that one matched better. */
  matched?: { name: Name; highlights: Range[] };
  /** A guess: it does not account for all that was typed. Guesses come last, and Enter should take none. */
  doubtful?: boolean;
}

/** One word more, or a whole word in place of a beginning. Another spelling is not worth a second line. */
const CLEARLY_BETTER = 15;

const isDoubtful = ({ weakest }: Hit): boolean => weakest === 0;

/** Gives the best `limit` hits of a query as results, in order. */
export type Presenter = (hits: readonly Hit[], query: string, limit: number) => SearchResult[];

export function createPresenter({ providers, words, textName }: Index, locale: string): Presenter {
  const highlight = createHighlighter(words);
  const shownNames = new Array<Name | undefined>(providers.length);
  const shownName = ({ provider }: Hit): Name =>
    (shownNames[provider] ??= displayName(providers[provider]!, locale));
  let collator: Intl.Collator | undefined;

  const compare = (a: Hit, b: Hit): number =>
    Number(isDoubtful(a)) - Number(isDoubtful(b)) ||
    b.score - a.score ||
    (collator ??= new Intl.Collator(locale)).compare(shownName(a).value, shownName(b).value) ||
    (providers[a.provider]!.id < providers[b.provider]!.id ? -1 : 1);

  function present(hit: Hit, query: string): SearchResult {
    function mark(text: string): { ranges: Range[]; value: number } {
      if (hit.terms.length) return highlight(text, hit.terms);
      const ranges = findContraction(query, text);
      return { ranges, value: 100 * ranges.length };
    }
    const provider = providers[hit.provider]!;
    const name = shownName(hit);
    const shown = mark(name.value);
    const result: SearchResult = { provider, name, highlights: shown.ranges };
    if (isDoubtful(hit)) result.doubtful = true;
    const other = nameAt(provider, textName[hit.text]!);
    if (other.value !== name.value) {
      const { ranges, value } = mark(other.value);
      if (value > shown.value + CLEARLY_BETTER) result.matched = { name: other, highlights: ranges };
    }
    return result;
  }

  return (hits, query, limit) => leaders(hits, Math.floor(limit), compare).map((hit) => present(hit, query));
}

/** The first `limit` in order. Most hits are ruled out by one comparison with the last of those so far. */
function leaders(hits: readonly Hit[], limit: number, compare: (a: Hit, b: Hit) => number): Hit[] {
  if (!(limit >= 1)) return [];
  let kept: Hit[] = [];
  let last: Hit | undefined;
  for (const hit of hits) {
    if (last && compare(hit, last) > 0) continue;
    if (kept.push(hit) < 2 * limit) continue;
    kept = kept.sort(compare).slice(0, limit);
    last = kept.at(-1);
  }
  return kept.sort(compare).slice(0, limit);
}
