import { displayName } from '../../feed/model/display';
import { filterNotes, type Filter } from '../../feed/model/filter';
import type { Feed, Provider } from '../../feed/model/model';
import type { Note } from '../../note';
import { isTestHost } from '../../search/test-host';
import type { Outline } from '../../source/source';
import { memo } from '../runtime/memo';
import { NOT_WANTED, type Loaded, type Runtime } from '../runtime/runtime';
import { loadList, refuseEmpty } from './loads';
import type { Scope } from './scope';

/** Up to this many providers are simply listed. */
const SMALL_FEED = 20;

/** The trusted list. A source with an outline gives it in two parts. */
export interface Listing extends Loaded {
  isWanted: boolean;
  /** All that a first search needs. */
  providers: Provider[];
  /** The logos and aliases that an outline left out. */
  rest: Loaded;
  /** The providers with those, once they have arrived. */
  completed?: Provider[];
  /** The listed providers in order, where there are few. */
  few: Provider[];
  notes?: Note[];
}

/** The step that loads the list. Once it was wanted it is kept, so that a passing hint costs no second download. */
export function listingStep(runtime: Runtime): (scope: Scope, isNeeded: boolean) => Listing {
  let wantedOf: string | undefined;
  const fewOf = memo(listIfFew);
  const notesOn = memo(({ providers }: Feed, filter: Filter | undefined) => filterNotes(providers, filter));

  function loadFirst({ source, options }: Scope): Loaded {
    const outline = source.outline?.bind(source);
    if (!outline || hasPredicate(options.filter)) return loadList(runtime, source);
    return runtime.load(source, ['outline'], () => refuseEmpty(source, outline()));
  }

  function loadRest({ source }: Scope, outline: Outline | undefined): Loaded {
    const complete = outline?.complete;
    return complete ? runtime.load(source, ['list'], () => complete()) : NOT_WANTED;
  }

  return (scope, isNeeded) => {
    const { source, options, trusted, lang } = scope;
    if (isNeeded) wantedOf = source.key;
    const isWanted = wantedOf === source.key;
    const first = isWanted ? loadFirst(scope) : NOT_WANTED;
    const rest = loadRest(scope, first.feed);
    const providers = trusted(first.feed);
    const completed = rest.feed && trusted(rest.feed);
    const notes = first.feed && options.onNote && notesOn(first.feed, options.filter);
    return {
      ...first,
      isWanted,
      providers,
      rest,
      completed,
      few: fewOf(completed ?? providers, lang),
      notes,
    };
  };
}

/** A predicate may read any field, so it is never shown an outline. */
const hasPredicate = (filter: Filter | undefined): boolean =>
  Array.isArray(filter) ? filter.some(hasPredicate) : typeof filter === 'function';

function listIfFew(providers: readonly Provider[], lang: string): Provider[] {
  const listed = providers.filter((provider) => !provider.hidden);
  if (listed.length > SMALL_FEED) return [];
  const nameOf = (provider: Provider): string => displayName(provider, lang).value;
  return listed.sort(
    (a, b) => nameOf(a).localeCompare(nameOf(b), lang) || Number(isTestHost(a)) - Number(isTestHost(b)),
  );
}
