import { filterNotes, filterProviders } from '../feed/model/filter';
import type { Feed, Provider } from '../feed/model/model';
import type { Match, Outcome, Resolution } from '../hint/resolve';
import { toError } from '../message-of';
import type { Note } from '../note';
import { toSource } from '../source/to-source';
import { linkStep } from './flow/link';
import { loadList } from './flow/loads';
import { createTrust } from './flow/trust';
import type { PickerOptions } from './model/options';
import { asOnServer, pageCache, type FeedCache } from './runtime/cache';
import { liveSource } from './runtime/live-source';
import { urlOf, watchLocation } from './runtime/location';
import { memo, stable, withSameFields } from './runtime/memo';
import { createRuntime, NOT_WANTED } from './runtime/runtime';

export type HintOptions = Pick<PickerOptions, 'source' | 'location' | 'filter' | 'params' | 'lookInside'>;

export interface HintState {
  /** `'success'` once the other fields are final for this location. */
  status: 'pending' | 'error' | 'success';
  /** Undefined until the status is `'success'`. */
  outcome: Outcome | undefined;
  /** The trusted providers that the link names, each with the hints to pass on. */
  matches: Match[];
  /** The matches' providers, or without a usable hint all listed ones. A source without a list has none. */
  providers: Provider[];
  /** Of the link, then of the feed. `source-incomplete` means that a part of the source failed. */
  notes: Note[];
  error: Error | null;
}

/** The picker's first steps alone: the link, and the list where the link names nobody. It never navigates. */
export interface HintStore {
  /** One pass. It starts nothing and never throws, so it may run while a framework draws. */
  read: (options: HintOptions) => HintState;
  /** The same, without the page's URL and with only what a server had loaded. */
  readOnServer: (options: HintOptions) => HintState;
  /** Starts the downloads that these options need, and stops the others. */
  commit: (options: HintOptions) => void;
  /** There is one listener at a time. Its leaving stops the store. */
  subscribe: (listener: () => void) => () => void;
  retry: () => void;
}

const PENDING: HintState = {
  status: 'pending',
  outcome: undefined,
  matches: [],
  providers: [],
  notes: [],
  error: null,
};

export function createHintStore(cache: FeedCache = pageCache): HintStore {
  let committed: HintOptions | undefined;
  let listener: (() => void) | undefined;
  let state = PENDING;
  let serverState: HintState | undefined;
  let retry = (): void => undefined;

  // A download may report while it is being started, so the next pass waits for that to end.
  const runtime = createRuntime(
    () => cache,
    () => queueMicrotask(refresh),
  );
  const [resolveLink, trust, sourceOf] = [linkStep(runtime), createTrust(), liveSource(toSource)];
  const [sameFilter, notesOn] = [stable<HintOptions['filter']>(), memo(filterNotes)];
  const [listedOf, notesOf] = [memo(listed), memo(joinNotes)];

  function decide(options: HintOptions): HintState {
    const [source, filter] = [sourceOf(options.source), sameFilter(options.filter)];
    const trusted = (feed: Feed | undefined): Provider[] => trust(feed, filter);
    retry = () => runtime.reload(source);
    // A rule that cannot be read fails before anything is loaded.
    filterProviders([], filter);

    const { resolution, matches, ...link } = resolveLink({
      options,
      source,
      url: urlOf(options.location),
      trusted,
    });
    const list = resolution && !matches.length ? loadList(runtime, source) : NOT_WANTED;
    const error = link.error ?? list.error;
    if (error) return { ...PENDING, status: 'error', error };
    if (!resolution || list.pending) return PENDING;
    return {
      status: 'success',
      outcome: resolution.outcome,
      matches,
      providers: matches.length
        ? [...new Set(matches.map(({ provider }) => provider))]
        : listedOf(trusted(list.feed)),
      notes: notesOf(resolution, link.feed, list.feed, list.feed && notesOn(list.feed.providers, filter)),
      error: null,
    };
  }

  function read(options: HintOptions): HintState {
    runtime.tasks.beginPass();
    if (options.location === undefined) runtime.tasks.keep('location', () => watchLocation(refresh));
    try {
      state = withSameFields(state, decide(options));
    } catch (thrown) {
      const error = toError(thrown);
      if (error.message !== state.error?.message) state = { ...PENDING, status: 'error', error };
    }
    return state;
  }

  function refresh(): void {
    if (!committed || !listener) return;
    read(committed);
    runtime.tasks.sync();
    listener();
  }

  return {
    read,
    readOnServer: (options) =>
      (serverState ??=
        options.location === undefined ? PENDING : createHintStore(asOnServer(cache)).read(options)),
    commit(options) {
      committed = options;
      refresh();
    },
    subscribe(given) {
      listener = given;
      refresh();
      return () => {
        listener = undefined;
        runtime.tasks.stopAll();
      };
    },
    retry: () => retry(),
  };
}

const listed = (providers: Provider[]): Provider[] => providers.filter((provider) => !provider.hidden);

const joinNotes = (
  resolution: Resolution,
  hinted: Feed | undefined,
  list: Feed | undefined,
  more: Note[] | undefined,
): Note[] => [
  ...[...new Set([resolution, hinted, list])].flatMap((part) => part?.notes ?? []),
  ...(more ?? []),
];
