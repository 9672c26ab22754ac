import type { Match } from '../../hint/resolve';
import type { Attempts } from '../login/attempts';
import { isAmong, plainMatch } from '../match';
import { highlightOf, type Person } from '../person';
import type { Findings } from '../reports';
import { BLANK, type PickerState, type Row } from '../state';
import { hasFailedPart, isInDoubt } from '../sure-match';
import { isLeaving, type Facts } from './flow';
import { matchRow, resultRow, tellApart } from './rows';
import { pageSizeOf } from './scope';

type View = Partial<PickerState>;

/** Turns what the flow has found into what a picker draws. */
export function present(facts: Facts, person: Person, attempts: Attempts): PickerState {
  const { scope, asking, stage, recalled, known } = facts;
  const { query } = person.typing;
  const state = { ...BLANK, query, searching: !!query.trim() };
  const withoutAnswer = requestView(facts);
  if (withoutAnswer) return { ...state, ...withoutAnswer };

  const view = mainView(facts, person, attempts);
  return {
    ...state,
    ...view,
    notice: attempts.hasFailed ? 'select-failed' : view.notice,
    busy: attempts.current?.match,
    remembers: recalled.isEnabled,
    skips: offersSkip(facts) ? (person.wantsSkip ?? !!recalled.skip) : undefined,
    collapsed: stage === 'collapsed',
    known: scope.options.collapsible && known ? rowOf(facts, known) : undefined,
    service: asking.request?.service,
  };
}

/** A discovery request that cannot be answered, or not yet, or that wants nothing shown. */
function requestView({ asking: { status, request, error, problem }, scope }: Facts): View | undefined {
  if (status === 'refused') return { view: 'refused', problem };
  if (status === 'failed') return { view: 'error', error };
  const isPassive = request?.passive ?? (status === 'pending' && /[?&]isPassive=(true|1)\b/.test(scope.url));
  if (isPassive) return { view: 'hidden' };
  return status === 'pending' ? { loading: true } : undefined;
}

function mainView(facts: Facts, person: Person, attempts: Attempts): View {
  const { scope, link, stage, shortcut } = facts;
  const { allowOthers = true } = scope.options;
  if (stage === 'collapsed') {
    return { canChooseAnother: !!facts.known && (allowOthers || link.resolution?.outcome !== 'single') };
  }
  if (stage === 'waiting') {
    if (link.pending) return { loading: true };
    return { view: 'error', error: link.error, canChooseAnother: allowOthers && !!scope.source.lookup };
  }
  if (stage === 'hinted') {
    const notice = link.resolution && isInDoubt(link.resolution, link.feed) ? 'partly-loaded' : undefined;
    return { ...hintedView(facts, link.matches, attempts), notice, canChooseAnother: allowOthers };
  }
  if (!shortcut) return searchView(facts, person);
  return shortcut.match ? hintedView(facts, [shortcut.match], attempts) : { loading: true };
}

function hintedView(facts: Facts, matches: readonly Match[], attempts: Attempts): View {
  const hinted = matches.map((match) => rowOf(facts, match));
  tellApart(hinted, facts.scope.lang);
  const continuing = isLeaving(facts.automatic, facts.serviceId, attempts);
  return { view: hinted.length > 1 ? 'several' : 'single', hinted, continuing };
}

function searchView(facts: Facts, { typing }: Person): View {
  const { scope, offers, listing, results } = facts;
  const searching = !!typing.query.trim();
  const error = listing.error ?? results.error;
  // The text box stays while a person is typing in it, and where anything else can still be found.
  if (error && !searching && !scope.source.lookup && !scope.source.search) return { view: 'error', error };

  const remembered = offers.remembered.map((match) => rowOf(facts, match));
  const suggested = offers.suggested.map((match) => rowOf(facts, match));
  const rows = searching ? results.found.map(resultRow) : restOfFew(facts);
  tellApart([...remembered, ...suggested, ...(searching ? [] : rows)], scope.lang);
  if (searching) tellApart(rows, scope.lang);
  return {
    view: 'search',
    notice: error ? undefined : searchNotice(facts),
    loading: !error && (listing.pending || results.pending || (offers.pending && !searching)),
    error,
    remembered,
    suggested,
    rows,
    total: searching ? results.total : rows.length,
    isPaged: results.total > pageSizeOf(scope),
    highlighted: highlightOf(typing, rows.length, searching && !results.pending),
    held: !!typing.isHeld,
  };
}

/** A small feed's providers that are not on offer above. */
function restOfFew(facts: Facts): Row[] {
  const offered = [...facts.offers.remembered, ...facts.offers.suggested];
  if (facts.offers.pending) return [];
  return facts.listing.few
    .filter(({ id }) => !isAmong(id, offered))
    .map((provider) => rowOf(facts, plainMatch(provider)));
}

function searchNotice(facts: Facts): PickerState['notice'] {
  if (facts.results.engineError) return 'reload';
  // With a part missing, "not available here" could be untrue.
  if (facts.offers.error ?? feedsOf(facts).some(hasFailedPart)) return 'partly-loaded';
  return facts.link.resolution?.outcome === 'unknown' ? 'unknown-hint' : undefined;
}

const offersSkip = ({ scope: { options }, recalled }: Facts): boolean =>
  !!options.skipDays && !options.collapsible && !!recalled.isEnabled && !!recalled.memory?.setSkip;

const rowOf = ({ scope, offers, listing }: Facts, match: Match): Row =>
  matchRow(match, scope.lang, [offers.providers, listing.providers]);

const feedsOf = ({ link, listing, offers, results }: Facts) => [
  link.feed,
  listing.feed,
  results.reply,
  ...offers.feeds,
];

/** The notes and errors that the developer should hear of. */
export function findingsOf(facts: Facts): Findings {
  const { asking, link, recalled, offers, listing, results } = facts;
  if (asking.problem) return { notes: [[asking.problem]], errors: [] };
  if (asking.status === 'pending' || asking.error) return { notes: [], errors: [asking.error] };
  return {
    notes: [
      link.resolution?.notes,
      ...feedsOf(facts).map((feed) => feed?.notes),
      listing.notes,
      recalled.notes,
    ],
    errors: [link.error, offers.error, listing.error, listing.rest.error, results.error, results.engineError],
  };
}
