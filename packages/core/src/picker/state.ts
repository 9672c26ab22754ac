import type { Name, Provider, Service } from '../feed/model/model';
import type { Match } from '../hint/resolve';
import type { Note } from '../note';

/** One line of a picker. */
export interface Row {
  /** What choosing it selects. */
  match: Match;
  /** The name of the match's provider, in the locale. */
  name: Name;
  /** The parts of `name` that match the search. */
  highlights: [start: number, end: number][];
  /** Another name or an alias, where the search matched that one. */
  matched?: { name: Name; highlights: [start: number, end: number][] };
  /** The provider at the end of a chained hint, where the feed has it. */
  home?: Provider;
  /** The domain to show beside the name. Where two rows would be equal, it is as much of the id as differs. */
  domain?: string;
  /** The country to show, as ISO 3166-1 alpha-2. */
  country?: string;
}

/** All that a picker draws. A field keeps its identity for as long as its content stays. */
export interface PickerState {
  /** Only with `discovery`: `refused` explains a bad request, and `hidden` draws nothing at all. */
  view: 'loading' | 'error' | 'single' | 'several' | 'search' | 'refused' | 'hidden';
  /** What is to be said besides the view. `reload` means that code is missing, and the search is a plain one. */
  notice?: 'select-failed' | 'reload' | 'partly-loaded' | 'unknown-hint';
  /** Something that the view would show is still on its way. */
  loading: boolean;
  /** Why loading failed. The search view may have one too. */
  error?: Error;

  /** What the views `single` and `several` offer. */
  hinted: Row[];
  /** Whether `chooseAnother` is on offer. */
  canChooseAnother: boolean;

  query: string;
  /** Whether there is a text to search for. */
  searching: boolean;
  remembered: Row[];
  suggested: Row[];
  /** The results, or a small feed's providers. */
  rows: Row[];
  /** How many there are, drawn or not. */
  total: number;
  /** Whether the results fill more than one page. */
  isPaged: boolean;
  /** The position in `rows` of the one that `confirm` takes, or -1. */
  highlighted: number;
  /** Whether `confirm` came before the results, and waits for them. */
  held: boolean;

  /** The match whose login is starting. */
  busy?: Match;
  /** Whether the view `single` goes on without a click. */
  continuing: boolean;

  /** The checkbox "Remember my choice". Absent where it is not on offer. */
  remembers?: boolean;
  /** The checkbox "Go straight there next time". Absent where it is not on offer. */
  skips?: boolean;

  /** With `collapsible`: whether only the button shows. */
  collapsed: boolean;
  /** With `collapsible`: the hinted or remembered provider that the button names. */
  known?: Row;

  /** With `discovery`: the asking service, where the metadata has it. */
  service?: Service;
  /** With `discovery`: why the request is refused. */
  problem?: Note;
}

/** The state before anything is known. */
export const BLANK: PickerState = {
  view: 'loading',
  loading: false,
  hinted: [],
  canChooseAnother: false,
  query: '',
  searching: false,
  remembered: [],
  suggested: [],
  rows: [],
  total: 0,
  isPaged: false,
  highlighted: -1,
  held: false,
  continuing: false,
  collapsed: false,
};
