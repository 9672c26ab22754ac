import type { Match } from '../hint/resolve';
import { IdpHintError } from '../note';
import { choose } from './choose';
import { hintOf } from './model/match';
import { highlightedRow, moveHighlight } from './model/highlight';
import { newPerson } from './model/person';
import { tell } from './model/reports';
import type { Session } from './session';

/** One method for each thing that a person can do. None needs a `this`. */
export interface Actions {
  /** She has turned to the search box, so the list will be needed. */
  focusSearch: () => void;
  setQuery: (query: string) => void;
  /** An arrow key is 1 or -1, and a page key a longer step. */
  moveHighlight: (step: number) => void;
  /** The pointer is on this position of `rows`; without one, it has left. */
  pointAt: (index?: number) => void;
  /** Enter: it takes the highlighted row. Before the results are there it is held, and takes an only one. */
  confirm: () => void;
  showMore: () => void;
  /** Starts the login with a row's match. */
  choose: (match: Match) => void;
  /** Leaves the hinted providers for the search. */
  chooseAnother: () => void;
  /** With `browse`: opens the list by country, and closes it. */
  setBrowsing: (isOpen: boolean) => void;
  /** Opens one country of that list; without a code, none. */
  browseCountry: (code?: string) => void;
  /** Draws more of the open country's providers. */
  browseMore: () => void;
  /** Removes a remembered choice. */
  forget: (match: Match) => void;
  /** The checkbox "Remember my choice". Declining also forgets every choice. */
  setRemembers: (remembers: boolean) => void;
  /** The checkbox "Go straight there next time". */
  setSkips: (skips: boolean) => void;
  /** Loads the source again; or the page, where a part of the code is missing. */
  retry: () => void;
  /** With `collapsible`: opens the picker, and closes it. */
  expand: () => void;
  collapse: () => void;
}

export function createActions(session: Session): Actions {
  const { refresh, reload } = session.runtime;

  /** An action that changes what the person has done, after which the flow runs again. */
  const changing =
    <Args extends unknown[]>(change: (...args: Args) => void) =>
    (...args: Args): void => {
      change(...args);
      refresh();
    };

  function passOverHints(): void {
    session.person.passedOver = session.facts?.link.key;
    session.attempts.abandon();
  }

  function chooseMatch(match: Match): void {
    void choose(session, match).then((hasStarted) => {
      // With a handoff the page is leaving, and shows that in the open picker.
      if (hasStarted && session.person.isExpanded && !session.options.handoff) actions.collapse();
    });
  }

  const actions: Actions = {
    focusSearch: changing(() => {
      session.person.wantsList = true;
    }),
    setQuery: changing((query) => {
      const { person, options } = session;
      if (options.query === undefined) Object.assign(person, { query, unanswered: [] });
      else person.unanswered = [...person.unanswered, query];
      tell(options, options.onQueryChange, query);
    }),
    moveHighlight: changing((step) => moveHighlight(session.person.typing, step, session.state)),
    pointAt(index) {
      if (session.person.typing.pointed === index) return;
      session.person.typing.pointed = index;
      refresh();
    },
    confirm: changing(() => {
      const { inputValue, loading } = session.state;
      const row = highlightedRow(session.state);
      if (row) chooseMatch(row.match);
      else session.person.typing.isHeld = !!inputValue.trim() && loading;
    }),
    showMore: changing(() => {
      session.person.typing.pages++;
    }),
    choose: chooseMatch,
    chooseAnother: changing(() => {
      if (session.state.canChooseAnother) passOverHints();
    }),
    setBrowsing: changing((isOpen) => {
      session.person.wantsList ||= isOpen;
      session.person.typing.browsing = isOpen ? { pages: 1 } : undefined;
    }),
    browseCountry: changing((country) => {
      session.person.wantsList = true;
      session.person.typing.browsing = { country, pages: 1 };
    }),
    browseMore: changing(() => {
      const { browsing } = session.person.typing;
      if (browsing) browsing.pages++;
    }),
    forget: (match) => session.facts?.recalled.memory?.remove(hintOf(match)),
    setRemembers: (remembers) => session.facts?.recalled.memory?.setEnabled(remembers),
    setSkips: changing((skips) => {
      session.person.wantsSkip = skips;
      if (!skips) session.facts?.recalled.memory?.setSkip?.(undefined);
    }),
    retry: changing(() => {
      const { error, notice } = session.state;
      if (notice === 'reload' || (error instanceof IdpHintError && error.code === 'chunk-missing'))
        location.reload();
      else if (session.facts) reload(session.facts.scope.source);
    }),
    expand: changing(() => {
      const { canChooseAnother } = session.state;
      session.person.isExpanded = true;
      // Whoever opens the picker beside a hinted provider has already passed that one over.
      if (canChooseAnother && session.facts?.link.resolution?.outcome === 'single') passOverHints();
    }),
    collapse: changing(() => {
      session.attempts.abandon();
      session.person = newPerson(session.options.defaultQuery);
    }),
  };
  return actions;
}
