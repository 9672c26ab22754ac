import { mergeById } from '../../feed/model/merge-entities';
import type { Feed, Provider } from '../../feed/model/model';
import type { Search, SearchResult } from '../../search/search';
import { memo } from '../runtime/memo';
import type { Runtime } from '../runtime/runtime';
import { engineStep, type Engine } from './engine';
import { countryFor, indexesStep } from './indexes';
import type { Listing } from './listing';
import { remoteStep } from './remote';
import type { Scope } from './scope';

/** How many local results are ranked again beside a server's. */
const MIXED_IN = 200;
/** How many guesses are shown where no result is sure. More would look like an answer. */
const NEAR_ONES = 3;

export interface Results {
  found: SearchResult[];
  total: number;
  /** These are not yet the results of this text. */
  pending: boolean;
  /** Why a server's search failed. */
  error?: Error;
  /** Why the search is only a plain one. */
  engineError?: Error;
  reply?: Feed;
}

const NOTHING = { found: [], total: 0 };

/** The step that searches the list, and ranks a server's finds among its own. */
export function resultsStep(
  runtime: Runtime,
): (scope: Scope, listing: Listing, query: string, limit: number) => Results {
  const [engineOf, indexOf, askServer] = [engineStep(runtime), indexesStep(runtime), remoteStep(runtime)];
  const byId = memo((providers: Provider[]) => new Map(providers.map((provider) => [provider.id, provider])));
  const run = memo((search: Search, query: string, limit: number) => ({
    found: search.search(query, { limit }),
    total: search.count(query),
  }));
  const mixed = memo(
    (
      { create }: Engine,
      search: Search,
      remote: Provider[],
      query: string,
      locale: string,
      country: string | undefined,
    ) => {
      const local = search.search(query, { limit: MIXED_IN }).map(({ provider }) => provider);
      return create(mergeById([...local, ...remote]), { locale, country });
    },
  );
  /** The text whose sure results are on show. Those must not move. */
  let shownFor: string | undefined;

  /** The first index knows no logos. */
  function withLogos(found: SearchResult[], completed: Provider[] | undefined): SearchResult[] {
    if (!completed) return found;
    return found.map((result) => ({
      ...result,
      provider: byId(completed).get(result.provider.id) ?? result.provider,
    }));
  }

  return (scope, listing, query, limit) => {
    const engine = engineOf(listing.isWanted);
    const { search, willImprove } = indexOf(scope, engine, listing, query !== shownFor);
    const reply = askServer(scope, query);
    const outcome = { error: reply.error, engineError: engine?.error, reply: reply.feed };
    const isSearching = !!query.trim();
    // A text that needs the whole index waits for it, and does not hold up the keys.
    if (!engine || !search || !isSearching || search.isReadyFor?.(query) === false) {
      shownFor = undefined;
      return { ...outcome, ...NOTHING, pending: isSearching };
    }

    const remote = scope.findable(reply.feed);
    const index = remote.length
      ? mixed(engine, search, remote, query, scope.lang, countryFor(scope))
      : search;
    const ranked = run(index, query, limit);
    const found = remote.length ? ranked.found : withLogos(ranked.found, listing.completed);
    if (found[0] && !found[0].doubtful) {
      shownFor = query;
      return { ...outcome, found, total: ranked.total, pending: reply.pending };
    }

    // An alias or a server's reply that is still on its way may find what the names did not.
    if (willImprove || reply.pending) {
      shownFor = undefined;
      return { ...outcome, ...NOTHING, pending: true };
    }
    const near = found.slice(0, NEAR_ONES);
    return { ...outcome, found: near, total: near.length, pending: false };
  };
}
