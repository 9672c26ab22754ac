import type { Provider } from '../../feed/model/model';
import type { Search } from '../../search/search';
import { memo } from '../runtime/memo';
import type { Runtime } from '../runtime/runtime';
import type { Engine } from './engine';
import type { Listing } from './listing';
import type { Scope } from './scope';

interface Index {
  search: Search;
  preparing?: Promise<void>;
  isPrepared?: boolean;
}

export interface Indexes {
  /** Undefined until the list and the search code are both there. */
  search?: Search;
  /** A better index is on its way. */
  willImprove: boolean;
}

const build = (
  { create }: Engine,
  providers: Provider[],
  locale: string,
  country: string | undefined,
): Index => ({
  search: create(providers, { locale, country }),
});

/** Logos alone are no reason to build an index again. */
const addsToSearch = (first: Provider[], completed: Provider[]): boolean =>
  first.length !== completed.length ||
  completed.some(({ id, aliases, mailDomains, weight, city }, i) => {
    const earlier = first[i];
    if (id !== earlier?.id || weight !== earlier.weight || city !== earlier.city) return true;
    return aliases?.length !== earlier.aliases?.length || mailDomains?.length !== earlier.mailDomains?.length;
  });

export const countryFor = ({ options: { country = 'auto' } }: Scope): string | undefined =>
  country || undefined;

/**
 * The step that chooses the index to search. The first one answers at once. One with the rest of the data is
 * built in the background, and takes over only when `mayMove` says that no row is under a finger.
 */
export function indexesStep({
  tasks,
  refresh,
}: Runtime): (scope: Scope, engine: Engine | undefined, listing: Listing, mayMove: boolean) => Indexes {
  const [firstOf, betterOf, isWorthIt] = [memo(build), memo(build), memo(addsToSearch)];
  let inUse: Index | undefined;

  function prepare(index: Index): void {
    tasks.keep(index, () => {
      index.preparing ??= index.search.prepare().then(() => {
        index.isPrepared = true;
        refresh();
      });
      return () => undefined;
    });
  }

  return (scope, engine, { providers, completed, rest, pending, isWanted }, mayMove) => {
    if (!engine || pending || !isWanted) return { willImprove: false };
    const settings = [scope.lang, countryFor(scope)] as const;
    const better =
      completed && isWorthIt(providers, completed) ? betterOf(engine, completed, ...settings) : undefined;
    if (better) prepare(better);

    if (!better?.isPrepared || (inUse !== better && !mayMove))
      inUse = firstOf(engine, providers, ...settings);
    else inUse = better;
    prepare(inUse);
    return { search: inUse.search, willImprove: rest.pending || (!!better && inUse !== better) };
  };
}
