import { displayName, type Match, type Memory, type Provider } from '@idphint/core';
import { useMemo, useState } from 'react';
import { useList } from '../../data/use-feed';
import { useResolution } from '../../data/use-resolution';
import { useTrusted } from '../../data/use-trusted';
import { resolveLocale } from '../../i18n/format';
import type { Locale } from '../../i18n/locale';
import type { PickerOptions, Row } from '../options';
import { homeIdOf, keyOf, plainMatch } from './match';
import { useAutoContinue } from './use-auto-continue';
import { useMemory } from './use-memory';
import { isAmong, useOffers } from './use-offers';
import { useReports } from './use-reports';
import { useSearch } from './use-search';
import { useSearchBox, type SearchBox } from './use-search-box';
import { useSignIn } from './use-sign-in';

/** Up to this many providers are simply listed. */
const SMALL_FEED = 20;

export interface PickerState extends Locale {
  options: PickerOptions;
  view: 'loading' | 'error' | 'single' | 'several' | 'search';
  /** The message that applies besides the view, if any. */
  notice: 'selectFailed' | 'partlyLoaded' | 'unknownHint' | undefined;
  loading: boolean;
  error: Error | null;
  /** The match whose login is starting. */
  busy: Match | undefined;
  /** Whether that is so without a click. */
  continuing: boolean;
  hinted: Row[];
  remembered: Row[];
  suggested: Row[];
  /** The results, or a small feed's providers. */
  rows: Row[];
  total: number;
  /** Whether there is a text to search for. */
  searching: boolean;
  box: SearchBox;
  memory: Memory | undefined;
  remembers: boolean;
  choose: (match: Match) => void;
  retry: () => void;
  showMore: () => void;
  /** Leaves the hinted providers. Undefined where that is not offered. */
  showSearch: (() => void) | undefined;
  /** Says that the list will be needed. */
  wake: () => void;
}

/** Location and source in; what to draw, and what a person can do, out. */
export function usePickerState(options: PickerOptions): PickerState {
  const { filter, autoContinue = true, allowOthers = true, pageSize = 8 } = options;
  const locale = resolveLocale(options);
  const { lang } = locale;
  const { source, url, resolution, hinted } = useResolution(options);
  const matches = resolution?.matches ?? [];
  const memoryState = useMemory(options);
  const { choose, busy, before, failed } = useSignIn(options, url, memoryState);

  const hintKey = hinted.error ? url : matches.map(keyOf).join();
  const [leftHint, setLeftHint] = useState<string>();
  const isSearch = (!!resolution && !matches.length) || (!!hintKey && leftHint === hintKey);

  // Where a failed source may hold another of the hinted providers, the one that is left is no sure choice.
  const inDoubt =
    hasFailedPart(hinted.feed) && resolution?.notes.some((note) => note.code === 'hint-unknown');
  const only = autoContinue && !isSearch && !inDoubt && matches.length === 1 ? matches[0] : undefined;
  const continuing = useAutoContinue(only, options.serviceId, choose) || (!!only && !!busy);

  const choices = isSearch ? (before ?? memoryState.choices) : [];
  const offers = useOffers(
    source,
    filter,
    choices,
    isSearch ? options.suggested : [],
    continuing || isSearch ? [] : matches,
  );
  const offered = [...offers.remembered, ...offers.suggested];

  const [ownQuery, setOwnQuery] = useState(options.defaultQuery ?? '');
  const query = options.query ?? ownQuery;
  const searching = !!query.trim();
  const [awake, setAwake] = useState(false);
  const [shown, setShown] = useState({ query, count: pageSize });
  const limit = shown.query === query ? shown.count : pageSize;
  const showMore = (): void => setShown({ query, count: limit + pageSize });

  // Where single providers can be looked up, a person who takes an offered one never needs the list.
  const needsList = isSearch && (!source.lookup || awake || searching || !(offers.pending || offered.length));
  const list = useList(source, needsList);
  const providers = useTrusted(list.feed, filter);
  const search = useSearch({
    source,
    filter,
    providers: needsList && !list.pending ? providers : undefined,
    query,
    lang,
    limit,
  });
  const small = useMemo(() => listSmallFeed(providers, lang), [providers, lang]);

  const toRow = (match: Match): Row => {
    const homeId = homeIdOf(match);
    const home =
      homeId && [offers.providers, providers].flatMap((all) => all.find(({ id }) => id === homeId) ?? [])[0];
    return { match, name: displayName(match.provider, lang), highlights: [], ...(home && { home }) };
  };
  const rows = !isSearch
    ? []
    : searching
      ? search.results.map(({ provider, ...shape }) => ({ match: plainMatch(provider), ...shape }))
      : small
          .filter(({ id }) => !isAmong(id, offered))
          .map(plainMatch)
          .map(toRow);

  const box = useSearchBox({
    rows,
    query,
    settled: !search.pending,
    label: locale.messages.searchLabel,
    setQuery(text) {
      setOwnQuery(text);
      options.onQueryChange?.(text);
    },
    choose: (row) => choose(row.match),
    showMore: search.total > rows.length ? showMore : undefined,
  });

  const error = isSearch ? (list.error ?? search.error) : hinted.error;
  const feeds = [...new Set([hinted.feed, list.feed, offers.feed, search.remote])];
  useReports(
    options,
    [resolution, ...feeds].flatMap((part) => part?.notes ?? []),
    error ?? offers.error,
  );

  const isUnknown = resolution?.outcome === 'unknown';
  // With a part missing, "not available here" could be untrue.
  const isPartial = (isSearch || inDoubt) && !error && (feeds.some(hasFailedPart) || !!offers.error);
  // The text box stays while a person is typing in it.
  const isStuck = !!error && (!isSearch || (!source.lookup && !source.search && !searching));
  return {
    ...locale,
    options,
    view: isStuck
      ? 'error'
      : isSearch
        ? 'search'
        : !resolution
          ? 'loading'
          : matches.length > 1
            ? 'several'
            : 'single',
    notice: failed
      ? 'selectFailed'
      : isPartial
        ? 'partlyLoaded'
        : isUnknown && !error
          ? 'unknownHint'
          : undefined,
    loading:
      !error && (isSearch ? list.pending || search.pending || (offers.pending && !searching) : !resolution),
    error,
    busy,
    continuing,
    hinted: matches.map(toRow),
    remembered: offers.remembered.map(toRow),
    suggested: offers.suggested.map(toRow),
    rows,
    total: searching ? search.total : rows.length,
    searching,
    box,
    memory: memoryState.memory,
    remembers: memoryState.enabled,
    choose,
    retry() {
      list.retry();
      search.retry();
    },
    showMore,
    showSearch:
      allowOthers && !isSearch && (matches.length || (hinted.error && source.lookup))
        ? () => setLeftHint(hintKey)
        : undefined,
    wake: () => setAwake(true),
  };
}

const hasFailedPart = (feed?: { notes: { code: string }[] }): boolean =>
  !!feed?.notes.some((note) => note.code === 'source-incomplete');

function listSmallFeed(providers: readonly Provider[], lang: string): Provider[] {
  const listed = providers.filter((provider) => !provider.hidden);
  const nameOf = (provider: Provider): string => displayName(provider, lang).value;
  return listed.length > SMALL_FEED ? [] : listed.sort((a, b) => nameOf(a).localeCompare(nameOf(b), lang));
}
