// The behaviour and the ARIA of the search, as props. The parts and `useIdpPicker` both draw with these. Each takes
// only the slice of the state that it needs, so that a key redraws little.

import type { Match } from '@idphint/core';
import type { Picker, PickerState, Row } from '@idphint/core/picker';
import type { ChangeEvent, KeyboardEvent, MouseEvent, PointerEvent } from 'react';
import { flag } from '../shell/dom';
import { highlightedId, pressKey } from './keys';

/** What the getters need besides the state. */
export interface Controls {
  picker: Picker;
  /** The start of the ids by which the input names the list and its rows. */
  id: string;
  messages: { searchLabel: string };
}

export const inputSlice = ({ inputValue, rows, highlighted, highlightedOffer, remembered }: PickerState) => ({
  inputValue,
  hasRows: rows.length > 0,
  highlighted,
  highlightedOffer,
  offerGroup: highlightedOffer < remembered.length ? 'remembered' : 'suggested',
});

export function inputProps(slice: ReturnType<typeof inputSlice>, { picker, id, messages }: Controls) {
  const isOnOffer = slice.highlightedOffer >= 0;
  return {
    id: `${id}-input`,
    role: 'combobox',
    'aria-label': messages.searchLabel,
    'aria-autocomplete': 'list',
    'aria-controls': isOnOffer ? `${id}-list ${id}-${slice.offerGroup}` : `${id}-list`,
    'aria-expanded': slice.hasRows || isOnOffer,
    'aria-activedescendant': highlightedId(id, slice),
    // It is a text box without `type`, which frameworks restyle with the weight of a class.
    inputMode: 'search',
    enterKeyHint: 'go',
    autoComplete: 'off',
    autoCapitalize: 'none',
    autoCorrect: 'off',
    // Some spell checkers send the text, which may be an e-mail address, to their vendor.
    spellCheck: false,
    value: slice.inputValue,
    onFocus: (): void => picker.focusSearch(),
    onChange: (event: ChangeEvent<HTMLInputElement>): void => picker.setQuery(event.currentTarget.value),
    onKeyDown: (event: KeyboardEvent<HTMLInputElement>): void => pressKey(event, picker, id),
  } as const;
}

export const listProps = (
  { rows, loading }: Pick<PickerState, 'rows' | 'loading'>,
  { picker, id, messages }: Controls,
) =>
  ({
    id: `${id}-list`,
    role: 'listbox',
    'aria-label': messages.searchLabel,
    'aria-busy': loading || undefined,
    // The input names this element, so it stays while it is empty.
    hidden: !rows.length,
    onPointerLeave: (): void => picker.pointAt(),
  }) as const;

export const keyOf = ({ provider, next }: Match): string => JSON.stringify([provider.id, next]);

/** What makes an element choose a row. */
export const choiceProps = (
  { match, doubtful, admission }: Row,
  busy: Match | undefined,
  picker: Picker,
) => ({
  // It can still be pressed, and then says why it leads nowhere.
  'aria-disabled': admission === 'refused' || undefined,
  'data-admission': admission,
  'data-doubtful': flag(doubtful),
  'data-busy': flag(busy && keyOf(busy) === keyOf(match)),
  onClick(event: MouseEvent): void {
    // The second click of a double click is no new choice.
    if (event.detail < 2) picker.choose(match);
  },
});

/** One row in its place. */
export interface Placed {
  row: Row;
  index: number;
  isHighlighted: boolean;
  busy: Match | undefined;
}

/** For an option of the listbox. */
export const rowProps = ({ row, index, isHighlighted, busy }: Placed, { picker, id }: Controls) =>
  ({
    id: `${id}-${index}`,
    role: 'option',
    'aria-selected': isHighlighted,
    'data-highlighted': flag(isHighlighted),
    ...choiceProps(row, busy, picker),
    // Only a move counts: a row that appears under a resting pointer was not pointed at, nor one that a finger scrolls.
    onPointerMove: (event: PointerEvent): void =>
      picker.pointAt(event.pointerType === 'touch' ? undefined : index),
    // The focus stays in the search box.
    onMouseDown: (event: MouseEvent): void => event.preventDefault(),
  }) as const;

/** For the button of a remembered or suggested row. `index` counts the remembered ones first. */
export const offerProps = ({ row, index, isHighlighted, busy }: Placed, { picker, id }: Controls) => ({
  id: `${id}-offer-${index}`,
  'data-highlighted': flag(isHighlighted),
  ...choiceProps(row, busy, picker),
});
