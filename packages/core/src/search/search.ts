import type { Provider } from '../feed/model/model';
import { markSharedHosts } from '../feed/model/shared-hosts';
import { inSlices } from '../slices';
import { buildIndex, type Index, type Population } from './build-index';
import { answer } from './query';
import type { Hit } from './rank';
import { homeTest, nameCountries } from './regions';
import { rehearsalList } from './rehearsal';
import { createPresenter, type Presenter, type SearchResult } from './results';
import { createSieve, type Sieve } from './sieve';

export type { SearchResult };

export interface Search {
  /** The best matches first; 50 unless `limit` says otherwise. Only the first 200 characters count. */
  search(query: string, options?: { limit?: number }): SearchResult[];
  /** How many providers match in all. */
  count(query: string): number;
  /** Builds the index in slices that leave a page responsive. Without it, a search builds it at once. */
  prepare(): Promise<void>;
  /**
   * Whether `search` can answer without building the rest of the index. Most names and addresses can be answered
   * from the start, with the same results as later. A typo or a very common word cannot.
   */
  isReadyFor?(query: string): boolean;
}

export interface SearchOptions {
  /**
   * Chooses the names to show and the order of ties. Names in every language are searched.
   * @default 'en'
   */
  locale?: string;
  /**
   * The person's country, which orders what fits equally well: a code of ISO 3166-1 alpha-2, or `'auto'` to guess
   * it from the time zone.
   * @default none
   */
  country?: string;
}

interface Engine {
  index: Index;
  present: Presenter;
}

interface Answer {
  query: string;
  engine: Engine;
  hits: Hit[];
}

/** A shorter list is indexed sooner than it is sifted. */
const FEWEST_TO_SIFT = 500;
/** Sifting a longer one is itself too long a wait for a key. */
const MOST_TO_SIFT = 20_000;

/** A search over names, aliases, keywords, acronyms and domains. Hidden providers are never found. */
export function createSearch(providers: readonly Provider[], options: SearchOptions = {}): Search {
  const locale = usableLocale(options.locale);
  const given = providers.filter((provider) => !provider.hidden);
  // A list in code does not know yet which of its hosts are hubs.
  const listed = given.some(({ sharedHost }) => sharedHost) ? given : markSharedHosts(given);
  const asGiven = new Map(listed === given ? [] : listed.map((provider, i) => [provider, given[i]]));
  const population = populationOf(listed, locale, options.country);
  const builder = buildIndex(listed, population);
  const isShort = listed.length < FEWEST_TO_SIFT;
  let whole: Engine | undefined;
  let sieve: Sieve | undefined;
  let isPreparing = false;
  let last: Answer | undefined;

  const toEngine = (index: Index): Engine => ({ index, present: createPresenter(index, locale) });

  function answerEarly(query: string): Answer | undefined {
    if (whole || isShort || listed.length > MOST_TO_SIFT) return undefined;
    const sample = (sieve ??= createSieve(listed))(query);
    if (!sample) return undefined;
    const index = finish(buildIndex(sample.providers, population));
    const hits = answer(index, query);
    return sample.isEnough(hits) ? { query, engine: toEngine(index), hits } : undefined;
  }

  function answerInFull(query: string): Answer {
    whole ??= toEngine(finish(builder));
    sieve = undefined;
    return { query, engine: whole, hits: answer(whole.index, query) };
  }

  function ask(text: string): Answer {
    const query = text.trimEnd();
    if (last?.query === query) return last;
    // Where nothing builds the index in the background, the second search does.
    const early = isPreparing || !last ? answerEarly(query) : undefined;
    return (last = early ?? answerInFull(query));
  }

  function isReadyFor(text: string): boolean {
    const query = text.trimEnd();
    if (whole || isShort) return true;
    if (last?.query !== query) last = answerEarly(query);
    return !!last;
  }

  function* prepare(): Generator<void> {
    isPreparing = true;
    if (!providers.length) rehearse(options);
    while (!whole) {
      const { value: index } = builder.next();
      if (index) whole = toEngine(index);
      yield;
    }
    // The first searches compile the ranking code. Better now than at a key.
    for (const query of ['instituut qzx', 'univ of', 'un']) {
      whole.present(answerInFull(query).hits, query, 8);
      yield;
    }
  }

  return {
    search(text, { limit = 50 } = {}) {
      const { query, engine, hits } = ask(text);
      return engine
        .present(hits, query, limit)
        .map((found) => ({ ...found, provider: asGiven.get(found.provider) ?? found.provider }));
    },
    count: (text) => ask(text).hits.length,
    prepare: () => inSlices(prepare()),
    isReadyFor,
  };
}

let hasRehearsed = false;

/**
 * Code is slow the first time that it runs, and so is `Intl`. A page prepares an empty list while the real one is
 * on its way, and this takes that time off the first search.
 */
function rehearse(options: SearchOptions): void {
  if (hasRehearsed) return;
  hasRehearsed = true;
  const { providers, query } = rehearsalList(FEWEST_TO_SIFT);
  createSearch(providers, options).search(query);
}

function populationOf(
  providers: readonly Provider[],
  locale: string,
  country: string | undefined,
): Population {
  let named: Map<string, string> | undefined;
  return {
    size: providers.length,
    isHome: homeTest(country),
    countryNamed: (words) => (named ??= nameCountries(providers, locale)).get(words.join()),
  };
}

function finish(builder: Generator<void, Index>): Index {
  for (;;) {
    const { value: index } = builder.next();
    if (index) return index;
  }
}

/** `Intl` throws on a malformed tag. */
function usableLocale(locale = 'en'): string {
  try {
    Intl.getCanonicalLocales(locale);
    return locale;
  } catch {
    return 'en';
  }
}
