import type { PickerOptions, Row } from '@idphint/core/picker';
import type { ReactNode } from 'react';
import type { LocaleFinder, Locale, Messages } from '../i18n/locale';

/** The props that only draw. */
export interface LookProps {
  /**
   * The language, from `@idphint/react/locales/*`; or `autoLocale` from `@idphint/react/auto-locale`.
   * @default English
   */
  locale?: Locale | LocaleFinder;
  /** Texts that replace the locale's. */
  messages?: Partial<Messages>;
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
  /**
   * Keeps the page's rules off the kit's elements even where they select by class or attribute, as those of
   * Foundation and Pico do. Variables and the content of slots are not affected.
   * @default false
   */
  isolate?: boolean;
}

/** The store's options that are props. A component sets the others itself. */
export type StoreProps = Omit<PickerOptions, 'locale' | 'cache' | 'collapsible' | 'discovery'>;

export interface KitProps extends StoreProps, LookProps {}

const HOMES: Record<keyof StoreProps, 'options'> & Record<keyof LookProps, 'look'> = {
  source: 'options',
  location: 'options',
  filter: 'options',
  params: 'options',
  onSelect: 'options',
  handoff: 'options',
  navigate: 'options',
  autoContinue: 'options',
  continueIfOnly: 'options',
  skipDays: 'options',
  allowOthers: 'options',
  suggested: 'options',
  alternatives: 'options',
  unavailable: 'options',
  browse: 'options',
  passLoginHint: 'options',
  lookInside: 'options',
  memory: 'options',
  rememberDays: 'options',
  serviceId: 'options',
  country: 'options',
  pageSize: 'options',
  query: 'options',
  defaultQuery: 'options',
  onQueryChange: 'options',
  onNote: 'options',
  onError: 'options',
  locale: 'look',
  messages: 'look',
  logos: 'look',
  renderRow: 'look',
  colorScheme: 'look',
  isolate: 'look',
};

interface Sorted<Props> {
  options: StoreProps;
  look: LookProps;
  element: Omit<Props, keyof KitProps>;
}

/** Sorts a component's props into those of the store, those that draw, and those of its element. */
export function sortProps<Props extends Pick<KitProps, 'source'>>(props: Props): Sorted<Props> {
  const sorted: Record<keyof Sorted<Props>, Record<string, unknown>> = { options: {}, look: {}, element: {} };
  for (const [name, value] of Object.entries(props)) {
    sorted[name in HOMES ? HOMES[name as keyof KitProps] : 'element'][name] = value;
  }
  return sorted as unknown as Sorted<Props>;
}
