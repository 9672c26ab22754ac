import type { Provider } from '../../feed/model/model';
import { resolveHints, type Match } from '../../hint/resolve';
import type { Attempts } from '../login/attempts';
import { highlightOf } from '../model/highlight';
import { isAmong, plainMatch } from '../model/match';
import type { Findings } from '../model/reports';
import { BLANK, type PickerState, type Row } from '../model/state';
import { hasFailedPart, isInDoubt } from '../model/sure-match';
import { canBrowse } from './browsing';
import { feedsOf, type Facts } from './flow';
import { matchRow, matchRows, resultRow, tellApart } from './rows';
import { pageSizeOf } from './scope';
import { automaticIn } from './stage';

type View = Partial<PickerState>;

/** Turns what the flow has found into what a picker draws. */
export function present(facts: Facts, attempts: Attempts): PickerState {
  const { scope, stage, recalled, known } = facts;
  const { query, typing, wantsSkip } = scope.person;
  const { request } = scope.asking;
  const state = { ...BLANK, query, inputValue: typing.text, searching: !!query.trim() };
  const withoutAnswer = requestView(facts);
  if (withoutAnswer) return { ...state, ...withoutAnswer };

  const view = mainView(facts, attempts);
  return {
    ...state,
    ...view,
    notice: attempts.hasFailed ? 'select-failed' : view.notice,
    busy: attempts.current?.match,
    remembers: recalled.isEnabled,
    storageBlocked: recalled.isBlocked || undefined,
    skips: offersSkip(facts) ? (wantsSkip ?? !!recalled.skip) : undefined,
    collapsed: stage.name === 'collapsed',
    known: scope.options.collapsible && known ? rowOf(facts, known) : undefined,
    service: request?.service,
    helpUrl: request?.profile?.helpUrl,
  };
}

/** A discovery request that cannot be answered, or not yet, or that wants nothing shown. */
function requestView({ scope: { asking, url } }: Facts): View | undefined {
  const { status, request, error, problem } = asking;
  if (status === 'refused') return { view: 'refused', problem };
  if (status === 'failed') return { view: 'error', error };
  const isPassive = request?.passive ?? (status === 'pending' && /[?&]isPassive=(true|1)\b/.test(url));
  if (isPassive) return { view: 'hidden' };
  return status === 'pending' ? { loading: true } : undefined;
}

function mainView(facts: Facts, attempts: Attempts): View {
  const { scope, link, stage } = facts;
  const { allowOthers = true } = scope.options;
  switch (stage.name) {
    case 'collapsed':
      return { canChooseAnother: !!facts.known && (allowOthers || link.resolution?.outcome !== 'single') };
    case 'waiting':
      if (!link.error) return { loading: true };
      return { view: 'error', error: link.error, canChooseAnother: allowOthers && !!scope.source.lookup };
    case 'hinted': {
      const isPartial = !!link.resolution && isInDoubt(link.resolution, link.feed);
      const notice = isPartial || scope.asking.error ? 'partly-loaded' : undefined;
      return { ...hintedView(facts, link.matches, attempts), notice, canChooseAnother: allowOthers };
    }
    case 'shortcut':
      return stage.match ? hintedView(facts, [stage.match], attempts) : { loading: true };
    case 'search':
      return searchView(facts);
  }
}

function hintedView(facts: Facts, matches: readonly Match[], attempts: Attempts): View {
  const hinted = matchRows(matches, facts.scope, knownIn(facts));
  const continuing = attempts.isLeavingFor(automaticIn(facts.stage), facts.scope.serviceId);
  return { view: hinted.length > 1 ? 'several' : 'single', hinted, continuing };
}

function searchView(facts: Facts): View {
  const { scope, offers, listing, results, browsing } = facts;
  const { query, typing } = scope.person;
  const searching = !!query.trim();
  const rowsOf = (matches: readonly Match[]): Row[] => matches.map((match) => rowOf(facts, match));
  const error = listing.error ?? results.error;
  // The text box stays while a person is typing in it, and where anything else can still be found.
  if (error && !searching && !scope.source.lookup && !scope.source.search) return { view: 'error', error };

  const [remembered, suggested] = [rowsOf(offers.remembered), rowsOf(offers.suggested)];
  const rows = searching ? results.found.map((found) => resultRow(found, scope)) : rowsOf(restOfFew(facts));
  tellApart([...remembered, ...suggested, ...(searching ? [] : rows)], scope.lang);
  if (searching) tellApart(rows, scope.lang);

  // Until the app has answered, the rows are not those of the text in the box.
  const isFinal = !results.pending && typing.text === query;
  const loading = !error && (listing.pending || !isFinal || (offers.pending && !searching));
  const refused = typing.refused ?? refusedHint(facts);
  return {
    view: 'search',
    notice: error ? undefined : searchNotice(facts, !!refused),
    loading,
    error,
    remembered,
    suggested,
    alternatives: rowsOf(offers.alternatives),
    rows,
    total: searching ? results.total : rows.length,
    isPaged: results.total > pageSizeOf(scope),
    ...highlightOf(typing, { searching, remembered, suggested, rows }, isFinal),
    absent: searching && !error && !listing.pending && !results.pending && rows.every((row) => row.doubtful),
    held: !!typing.isHeld,
    refused: refused && rowOf(facts, refused),
    canBrowse: canBrowse(scope),
    browsing: browsing.state,
  };
}

/** A small feed's providers that are not on offer beside them. */
function restOfFew({ offers, listing }: Facts): Match[] {
  const offered = [...offers.remembered, ...offers.suggested, ...offers.alternatives];
  return offers.pending ? [] : listing.few.filter(({ id }) => !isAmong(id, offered)).map(plainMatch);
}

/** The listed provider that the link names in vain. */
function refusedHint({ scope, link }: Facts): Match | undefined {
  const { url, options } = scope;
  if (options.unavailable !== 'explain' || link.resolution?.outcome !== 'unknown') return undefined;
  return resolveHints(url, scope.findable(link.feed), options).matches.find(
    ({ provider }) => !provider.hidden,
  );
}

function searchNotice(facts: Facts, isExplained: boolean): PickerState['notice'] {
  const { scope, link, offers, results, browsing } = facts;
  if (results.engineError ?? browsing.error) return 'reload';
  // With a part missing, "not available here" could be untrue.
  if (scope.asking.error ?? offers.error ?? feedsOf(facts).some(hasFailedPart)) return 'partly-loaded';
  return link.resolution?.outcome === 'unknown' && !isExplained ? 'unknown-hint' : undefined;
}

const offersSkip = ({ scope: { options }, recalled }: Facts): boolean =>
  !!options.skipDays && !options.collapsible && !!recalled.isEnabled && !!recalled.memory?.setSkip;

/** The trusted lists in which the end of a chain may stand. */
const knownIn = ({ scope, offers, listing }: Facts): Provider[][] => [
  offers.providers,
  scope.trusted(listing.feed),
];

const rowOf = (facts: Facts, match: Match): Row => matchRow(match, facts.scope, knownIn(facts));

/** The notes and errors that the developer should hear of. */
export function findingsOf(facts: Facts): Findings {
  const { scope, link, recalled, offers, listing, results, browsing } = facts;
  const { status, problem, error, request } = scope.asking;
  if (problem) return { notes: [[problem]], errors: [] };
  if (['pending', 'allowed', 'failed'].includes(status)) return { notes: [], errors: [error] };
  return {
    notes: [
      request?.notes,
      link.resolution?.notes,
      ...feedsOf(facts).map((feed) => feed?.notes),
      listing.notes,
      recalled.notes,
    ],
    errors: [
      error,
      link.error,
      offers.error,
      listing.error,
      listing.rest.error,
      results.error,
      results.engineError,
      browsing.error,
    ],
  };
}
