import type { Provider } from '../feed/model/model';
import { markSharedHosts } from '../feed/model/shared-hosts';
import { inSlices } from '../slices';
import { buildIndex } from './indexing/build-index';
import { answer } from './ranking/answer';
import { createContext, type Context } from './ranking/context';
import type { Hit } from './ranking/rank';
import { createPresenter, type Presenter, type SearchResult } from './ranking/results';

export type { SearchResult };

export interface Search {
  /** The best matches first, and guesses last; 50 unless `limit` says otherwise. Only the first 200 characters count. */
  search(query: string, options?: { limit?: number }): SearchResult[];
  /** How many providers match in all. */
  count(query: string): number;
  /** Builds the index in slices that leave a page responsive. Without it, a search builds it at once. */
  prepare(): Promise<void>;
  /** Whether `search` can answer without a long wait. Only a very long list cannot, until it is prepared. */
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
  context: Context;
  present: Presenter;
}

/** Indexing a longer list at once would hold up a key. */
const MOST_AT_ONCE = 15_000;
const PRIORS_PER_STEP = 64;

/** A search over names, aliases, keywords, acronyms and domains. Hidden providers are never found. */
export function createSearch(providers: readonly Provider[], options: SearchOptions = {}): Search {
  const locale = usableLocale(options.locale);
  const given = providers.filter((provider) => !provider.hidden);
  // A list in code does not know yet which of its hosts are hubs.
  const listed = given.some(({ sharedHost }) => sharedHost) ? given : markSharedHosts(given);
  const builder = buildIndex(listed);
  let engine: Engine | undefined;
  let last: { query: string; hits: Hit[] } | undefined;

  function buildStep(): void {
    const { value: index } = builder.next();
    if (!index) return;
    engine = {
      context: createContext(index, locale, options.country),
      present: createPresenter({ ...index, providers: given }, locale),
    };
  }

  function built(): Engine {
    while (!engine) buildStep();
    return engine;
  }

  function hitsOf(text: string): Hit[] {
    const query = text.trimEnd();
    if (last?.query !== query) last = { query, hits: answer(built().context, query) };
    return last.hits;
  }

  function* prepare(): Generator<void> {
    while (!engine) {
      buildStep();
      yield;
    }
    // A first letter finds most of the list, and would otherwise work all of these out at once.
    for (let provider = 0; provider < listed.length; provider++) {
      engine.context.priorOf(provider);
      engine.context.index.domains.labelsOf(provider);
      if (provider % PRIORS_PER_STEP === 0) yield;
    }
  }

  return {
    search: (text, { limit = 50 } = {}) => built().present(hitsOf(text), limit),
    count: (text) => hitsOf(text).length,
    prepare: () => inSlices(prepare()),
    isReadyFor: () => !!engine || listed.length <= MOST_AT_ONCE,
  };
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
