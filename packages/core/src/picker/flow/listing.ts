import { filterNotes, type Filter } from '../../feed/model/filter';
import type { Feed, Provider } from '../../feed/model/model';
import type { Note } from '../../note';
import type { Outline } from '../../source/source';
import { memo } from '../runtime/memo';
import { NOT_WANTED, type Loaded, type Runtime } from '../runtime/runtime';
import { fetchAll, loadList } from './loads';
import { sortByName } from './rows';
import type { Scope } from './scope';

/** Up to this many providers are simply listed. */
const SMALL_FEED = 20;

/** The providers that can be found. A source with an outline gives them in stages. */
export interface Listing extends Loaded {
  isWanted: boolean;
  /** All that a first search needs. */
  providers: Provider[];
  /** The same with the aliases that an outline left out, once they have arrived. */
  withAliases?: Provider[];
  awaitsAliases?: boolean;
  /** All that an outline left out, logos too. */
  rest: Loaded;
  /** The providers with those, once they have arrived. */
  completed?: Provider[];
  /** The listed providers in order, where there are few. */
  few: Provider[];
  notes?: Note[];
}

const NOTHING_YET = { providers: [], rest: NOT_WANTED, few: [] };

/** The step that loads the list. Once it was wanted it is kept, so that a passing hint costs no second download. */
export function listingStep(runtime: Runtime): (scope: Scope, isNeeded: boolean) => Listing {
  let wantedOf: string | undefined;
  const fewOf = memo(listIfFew);
  const notesOn = memo(({ providers }: Feed, filter: Filter | undefined) => filterNotes(providers, filter));

  function loadFirst({ source, options }: Scope): Loaded {
    if (!source.outline || hasPredicate(options.filter)) return loadList(runtime, source);
    return runtime.load(source, ['outline'], async () => {
      const outline: Outline = await fetchAll(source, 'outline');
      // The aliases download while the first search runs.
      outline.searchable?.().catch(() => undefined);
      return outline;
    });
  }

  function loadLater({ source }: Scope, name: string, call: Outline['complete']): Loaded | undefined {
    return call && runtime.load(source, [name], () => call());
  }

  return (scope, isNeeded) => {
    const { source, options, asking, trusted, findable, lang } = scope;
    if (isNeeded) wantedOf = source.key;
    const isWanted = wantedOf === source.key;
    const first = isWanted ? loadFirst(scope) : NOT_WANTED;
    // Until the service's profile is there, nobody knows whom the list may show.
    if (asking.status === 'allowed') return { ...NOTHING_YET, pending: isWanted, isWanted };
    const outline: Outline | undefined = first.feed;
    const rest = loadLater(scope, 'list', outline?.complete) ?? NOT_WANTED;
    const aliases = loadLater(scope, 'searchable', outline?.searchable) ?? rest;
    const hasMore = !!aliases.feed && aliases.feed.providers !== first.feed?.providers;
    const providers = findable(first.feed);
    const completed = rest.feed && findable(rest.feed);
    const notes = first.feed && options.onNote && notesOn(first.feed, options.filter);
    return {
      ...first,
      isWanted,
      providers,
      withAliases: hasMore ? findable(aliases.feed) : undefined,
      awaitsAliases: aliases.pending,
      rest,
      completed,
      few: fewOf(completed ?? providers, trusted(rest.feed ?? first.feed), lang),
      notes,
    };
  };
}

/** A predicate may read any field, so it is never shown an outline. */
const hasPredicate = (filter: Filter | undefined): boolean =>
  Array.isArray(filter) ? filter.some(hasPredicate) : typeof filter === 'function';

/** Of a long list, a service may still trust few. Those that it excludes are then left to the search. */
function listIfFew(findable: readonly Provider[], trusted: readonly Provider[], lang: string): Provider[] {
  const few = [findable, trusted]
    .map((providers) => providers.filter((provider) => !provider.hidden))
    .find((listed) => listed.length <= SMALL_FEED);
  return few?.length ? sortByName(few, lang) : [];
}
