import type { Handoff, Match, Memory, Name, Note, Provider } from '@idphint/core';
import type { ReactNode } from 'react';
import type { UseIdpHintOptions } from '../data/use-resolution';
import type { LocaleProps } from '../i18n/format';

/** One line of a picker. */
export interface Row {
  /** What choosing it selects. */
  match: Match;
  /** The name of the match's provider, in the locale. */
  name: Name;
  /** The parts of `name` that match the search. */
  highlights: [start: number, end: number][];
  /** Another name, where the search matched that one. */
  matched?: { name: Name; highlights: [start: number, end: number][] };
  /** The provider at the end of a chained hint, where the feed has it. */
  home?: Provider;
}

/** What every picker takes. */
export interface PickerOptions extends UseIdpHintOptions, LocaleProps {
  /**
   * Starts the login. It runs before `handoff`, and cancels that by returning `false`. If it throws or
   * rejects, the picker says so and allows another try.
   */
  onSelect?: (match: Match) => unknown;
  /** Gives the URL that continues the login, such as `shibboleth()`. The picker goes there. */
  handoff?: Handoff;
  /**
   * Goes to a handoff's URL.
   * @default location.assign
   */
  navigate?: (url: string) => void;
  /**
   * Whether one trusted hint continues without a click. It does so once: after Back or a bounce, and where
   * `sessionStorage` is blocked, the person gets the button.
   * @default true
   */
  autoContinue?: boolean;
  /**
   * Whether a person may leave the hinted providers for the full search.
   * @default true
   */
  allowOthers?: boolean;
  /** The ids of providers to offer under an empty search box. */
  suggested?: readonly string[];
  /**
   * Where choices are remembered, from `createMemory`; or `false` for nowhere.
   * @default localStorage
   */
  memory?: Memory | false;
  /** The id of the service that people sign in to. Choices made for it come first. */
  serviceId?: string;
  /**
   * How many results are drawn at first, and added by "Show more".
   * @default 8
   */
  pageSize?: number;
  /**
   * Whether rows have logos. They load from their owners' servers.
   * @default true
   */
  logos?: boolean;
  /**
   * Replaces the content of every row.
   * @default (row) => <Picker.Row row={row} />
   */
  renderRow?: (row: Row) => ReactNode;
  /**
   * The stylesheet's colours.
   * @default 'auto', which follows the person's system
   */
  colorScheme?: 'auto' | 'light' | 'dark';
  /** The search text, to control it. */
  query?: string;
  /**
   * The search text at first.
   * @default ''
   */
  defaultQuery?: string;
  /** Hears of each change to the search text. */
  onQueryChange?: (query: string) => void;
  /** Hears what was repaired, dropped or doubtful in the link, the feed and the handoff. */
  onNote?: (note: Note) => void;
  /**
   * Hears why loading or `onSelect` failed. The person sees a plain sentence.
   * @default console.error
   */
  onError?: (error: unknown) => void;
}

const OPTION_NAMES = {
  source: 1,
  location: 1,
  filter: 1,
  params: 1,
  locale: 1,
  messages: 1,
  onSelect: 1,
  handoff: 1,
  navigate: 1,
  autoContinue: 1,
  allowOthers: 1,
  suggested: 1,
  memory: 1,
  serviceId: 1,
  pageSize: 1,
  logos: 1,
  renderRow: 1,
  colorScheme: 1,
  query: 1,
  defaultQuery: 1,
  onQueryChange: 1,
  onNote: 1,
  onError: 1,
} satisfies Record<keyof PickerOptions, 1>;

/** The props that are meant for the element. */
export const withoutOptions = <Props extends Partial<PickerOptions>>(
  props: Props,
): Omit<Props, keyof PickerOptions> =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !(name in OPTION_NAMES))) as Omit<
    Props,
    keyof PickerOptions
  >;
