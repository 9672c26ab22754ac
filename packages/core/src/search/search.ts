import type { Provider } from '../feed/model';
import { inSlices } from '../slices';
import { buildIndex, type Index, type Population } from './build-index';
import { quickPrior } from './prior';
import { answer } from './query';
import type { Hit } from './rank';
import { countriesOf, guessCountry, nameCountries } from './regions';
import { createPresenter, type Presenter, type SearchResult } from './results';
import { shareableQuery } from './shareable';
import { createSieve, SAMPLE_SIZE, type Sieve } from './sieve';

export type { SearchResult };

export interface Search {
  /** The best matches first; 50 unless `limit` says otherwise. Only the first 200 characters count. */
  search(query: string, options?: { limit?: number }): SearchResult[];
  /** How many providers match in all. */
  count(query: string): number;
  /**
   * Builds the index in slices that leave a page responsive. Until it is done, a search answers from the likeliest
   * few hundred providers, and `count` may be short. Without it, the first search builds the index at once.
   */
  prepare(): Promise<void>;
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

/** A search over names, aliases, keywords, acronyms and domains. Hidden providers are never found. */
export function createSearch(providers: readonly Provider[], options: SearchOptions = {}): Search {
  const locale = usableLocale(options.locale);
  const listed = providers.filter((provider) => !provider.hidden);
  const population = populationOf(listed, locale, options.country);
  const builder = buildIndex(listed, population);
  let whole: Engine | undefined;
  let sieve: Sieve | undefined;
  let isPreparing = false;
  let last: { query: string; engine: Engine; hits: Hit[] } | undefined;

  const toEngine = (index: Index): Engine => ({ index, present: createPresenter(index, locale) });

  function engineFor(query: string): Engine {
    if (whole) return whole;
    if (!isPreparing || listed.length <= 2 * SAMPLE_SIZE) return (whole = toEngine(finish(builder)));
    sieve ??= createSieve(listed, (provider) => quickPrior(provider, population.country));
    return toEngine(
      finish(buildIndex(sieve.sample(shareableQuery(query)), { ...population, having: sieve.having })),
    );
  }

  function ask(text: string): { query: string; engine: Engine; hits: Hit[] } {
    const query = text.trimEnd();
    if (last?.query === query) return last;
    const engine = engineFor(query);
    return (last = { query, engine, hits: answer(engine.index, query) });
  }

  function* prepare(): Generator<void> {
    isPreparing = true;
    while (!whole) {
      const { value: index } = builder.next();
      if (index) whole = toEngine(index);
      yield;
    }
    sieve = last = undefined;
    // The first searches compile the ranking code and load the collation. Better now than at a key.
    for (const query of ['instituut qzx', 'univ of', 'un']) {
      whole.present(answer(whole.index, query), query, 8);
      yield;
    }
  }

  return {
    search(text, { limit = 50 } = {}) {
      const { query, engine, hits } = ask(text);
      return engine.present(hits, query, limit);
    },
    count: (text) => ask(text).hits.length,
    prepare: () => inSlices(prepare()),
  };
}

function populationOf(
  providers: readonly Provider[],
  locale: string,
  country: string | undefined,
): Population {
  let named: Map<string, string> | undefined;
  return {
    size: providers.length,
    country:
      country === 'auto' ? guessCountry(countriesOf(providers)) : country?.toUpperCase().replace('UK', 'GB'),
    countryNamed: (words) => (named ??= nameCountries(countriesOf(providers), locale)).get(words.join()),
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
