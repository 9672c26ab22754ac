import { displayName } from '../feed/display';
import type { Name, Provider } from '../feed/model';
import { inSlices } from '../slices';
import { buildIndex, type Index } from './build-index';
import { createHighlighter, type Highlighter, type Range } from './highlight';
import { answer, type Answer } from './query';

export interface SearchResult {
  provider: Provider;
  /** The name to show, in the search's locale. */
  name: Name;
  /** The parts of `name` that match. */
  highlights: Range[];
  /** Another name of the provider, where that one matched better. */
  matched?: { name: Name; highlights: Range[] };
}

export interface Search {
  /** The best matches first; 50 unless `limit` says otherwise. Only the first 200 characters count. */
  search(query: string, options?: { limit?: number }): SearchResult[];
  /** How many providers match in all. */
  count(query: string): number;
  /** Builds the index in slices that leave a page responsive. Without it, the first search builds it at once. */
  prepare(): Promise<void>;
}

export interface SearchOptions {
  /**
   * Chooses the names to show and the order of ties. Names in every language are searched.
   * @default 'en'
   */
  locale?: string;
  /** The person's country as ISO 3166-1 alpha-2, or `'auto'` to guess it from the time zone. */
  country?: string;
}

/** One word more, or a whole word in place of a beginning. Another spelling is not worth a second line. */
const CLEARLY_BETTER = 15;

/** A search over names, keywords, acronyms and domains. Hidden providers are never found. */
export function createSearch(providers: readonly Provider[], { locale = 'en' }: SearchOptions = {}): Search {
  const listed = providers.filter((provider) => !provider.hidden);
  const builder = buildIndex(listed);
  let index: Index | undefined;
  let highlighter: Highlighter | undefined;
  let collator: Intl.Collator | undefined;
  let last: (Answer & { query: string }) | undefined;

  const step = (): Index | undefined => (index ??= builder.next().value ?? undefined);

  function ask(text: string): Answer {
    const query = text.trimEnd();
    while (!step());
    if (last?.query !== query) last = { ...answer(index!, query, last?.terms ?? []), query };
    return last;
  }

  function search(query: string, { limit = 50 } = {}): SearchResult[] {
    const { providers: found, scores, names, terms } = ask(query);
    const highlight = (highlighter ??= createHighlighter(index!.words));
    const compareText = (a: string, b: string): number => (collator ??= createCollator(locale)).compare(a, b);
    return leaders(scores, limit)
      .map((i) => ({ i, provider: listed[found[i]!]!, name: displayName(listed[found[i]!]!, locale) }))
      .sort(
        (a, b) =>
          scores[b.i]! - scores[a.i]! ||
          compareText(a.name.value, b.name.value) ||
          (a.provider.id < b.provider.id ? -1 : 1),
      )
      .slice(0, limit)
      .map(({ i, provider, name }) => {
        const shown = highlight(name.value, terms);
        const result: SearchResult = { provider, name, highlights: shown.ranges };
        const other = provider.names[names[i]!];
        if (other && other.value !== name.value) {
          const { ranges, value } = highlight(other.value, terms);
          if (value > shown.value + CLEARLY_BETTER) result.matched = { name: other, highlights: ranges };
        }
        return result;
      });
  }

  function* prepare(): Generator<void> {
    while (!step()) yield;
    // The first searches compile the ranking code and load the collation. Better now than at the first key.
    for (const query of ['instituut', 'univ of', 'un']) {
      yield;
      search(query, { limit: 8 });
    }
  }

  return {
    search,
    count: (query) => ask(query).providers.length,
    prepare: () => inSlices(prepare()),
  };
}

function createCollator(locale: string): Intl.Collator {
  try {
    return new Intl.Collator(locale);
  } catch {
    return new Intl.Collator('en');
  }
}

/** The positions of the `limit` highest scores, and of all that tie with the last of them. */
function leaders(scores: ArrayLike<number>, limit: number): number[] {
  if (!(limit >= 1)) return [];
  let floor = -Infinity;
  if (scores.length > limit) {
    const top = new Float64Array(Math.floor(limit)).fill(floor);
    for (let i = 0; i < scores.length; i++) {
      const score = scores[i]!;
      if (score <= top[0]!) continue;
      let at = 0;
      for (; at + 1 < top.length && top[at + 1]! < score; at++) top[at] = top[at + 1]!;
      top[at] = score;
    }
    floor = top[0]!;
  }
  const positions: number[] = [];
  for (let i = 0; i < scores.length; i++) if (scores[i]! >= floor) positions.push(i);
  return positions;
}
