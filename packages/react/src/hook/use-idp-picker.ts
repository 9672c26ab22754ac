import { reportError } from '@idphint/core/internal';
import {
  createPicker,
  type Picker,
  type PickerOptions,
  type PickerState,
  type Row,
} from '@idphint/core/picker';
import { useEffect, useId, useRef, type HTMLAttributes, type InputHTMLAttributes } from 'react';
import type { Locale, Messages } from '../i18n/locale';
import { useLocale } from '../i18n/use-locale';
import { en } from '../locales/en';
import { inputProps, inputSlice, listProps, offerProps, rowProps } from '../parts/getters';
import { mergeProps, type Props } from '../parts/merge-props';
import { statusOf } from '../parts/status-text';
import { useCache } from '../query/use-cache';
import { useSelection, useStore } from '../store/use-store';

export interface UseIdpPickerOptions extends Omit<PickerOptions, 'locale' | 'cache'> {
  /**
   * A locale from `@idphint/react/locales/*`, for the names, the ARIA labels and `status`. A language tag sets only
   * the language of the names.
   * @default English
   */
  locale?: Locale | string;
  /** Texts that replace the locale's. */
  messages?: Partial<Messages>;
}

type ElementProps = HTMLAttributes<HTMLElement>;
type InputProps = InputHTMLAttributes<HTMLInputElement>;
type Actions = Omit<Picker, 'getState' | 'getServerState' | 'subscribe' | 'setOptions'>;

/** Each getter takes props of your own. They win, and their handlers run first and cancel ours with `preventDefault`. */
export interface UseIdpPickerResult extends PickerState, Actions {
  /** What a screen reader should be told now, for an element with `role="status"`. */
  status: string;
  /** For the search box. */
  getInputProps: (props?: InputProps) => InputProps;
  /** For the element around `rows`. Draw it whenever the box is drawn. */
  getListProps: (props?: ElementProps) => ElementProps;
  /** For the element of `rows[index]`. */
  getRowProps: (index: number, props?: ElementProps) => ElementProps;
  /** For the element around `remembered`, or around `suggested`. */
  getGroupProps: (name: 'remembered' | 'suggested', props?: ElementProps) => ElementProps;
  /** For the button of a row of `remembered` or `suggested`, which the arrow keys then reach. */
  getOfferProps: (row: Row, props?: ElementProps) => ElementProps;
}

const whole = (state: PickerState): PickerState => state;

const merged = <T extends object>(ours: object, theirs: T | undefined): T =>
  mergeProps(ours as Props, theirs ?? {}) as T;

/** The picker's state, behaviour, keys and ARIA, for markup of your own. */
export function useIdpPicker({ locale, messages, ...options }: UseIdpPickerOptions): UseIdpPickerResult {
  const texts = useLocale(typeof locale === 'string' ? { ...en, namesLang: locale } : locale, messages);
  const picker = useStore({ createPicker, cache: useCache() }, { ...options, locale: texts.namesLang });
  const reported = useRef<unknown>(undefined);
  useEffect(() => {
    if (texts.fault && texts.fault !== reported.current) reportError(options, texts.fault);
    reported.current = texts.fault;
  });
  const state = useSelection(picker, whole);
  const controls = { picker, id: useId(), messages: texts.messages };
  const { rows, remembered, suggested, highlighted, highlightedOffer, busy } = state;

  return {
    ...state,
    ...(picker satisfies Actions),
    status: statusOf(state, texts),
    getInputProps: (props) => merged(inputProps(inputSlice(state), controls), props),
    getListProps: (props) => merged(listProps(state, controls), props),
    getRowProps(index, props) {
      const row = rows[index];
      return merged(
        row ? rowProps({ row, index, isHighlighted: index === highlighted, busy }, controls) : {},
        props,
      );
    },
    getGroupProps: (name, props) =>
      merged({ id: `${controls.id}-${name}`, role: 'group', 'aria-label': texts.messages[name] }, props),
    getOfferProps(row, props) {
      const index = [...remembered, ...suggested].indexOf(row);
      const isHighlighted = index >= 0 && index === highlightedOffer;
      return merged(offerProps({ row, index, isHighlighted, busy }, controls), props);
    },
  };
}
