import type { UseComboboxReturnValue } from 'downshift';
import { useId, useState, type ComponentProps, type KeyboardEvent } from 'react';
import type { Row } from '../options';
import { useCombobox } from './downshift.js';

interface Input {
  rows: Row[];
  query: string;
  /** Whether the rows are the final ones for the text. */
  settled: boolean;
  label: string;
  setQuery: (query: string) => void;
  choose: (row: Row) => void;
  showMore: (() => void) | undefined;
}

export interface SearchBox {
  active: number;
  inputProps: ComponentProps<'input'>;
  listProps: ComponentProps<'ul'>;
  getItemProps: UseComboboxReturnValue<Row>['getItemProps'];
}

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/**
 * Downshift gives the ARIA wiring, the pointer and the scrolling. The list is part of the page, not a popup,
 * so the keys, opening, closing and selecting are decided here.
 */
export function useSearchBox({ rows, query, settled, label, setQuery, choose, showMore }: Input): SearchBox {
  const [moved, setMoved] = useState<{ query: string; to: number }>();
  if (moved && moved.query !== query) setMoved(undefined);
  // After typing, Enter takes the best result. In a list that nobody has searched it takes nothing.
  const active = Math.min(moved?.to ?? (query.trim() && settled ? 0 : -1), rows.length - 1);

  const box = useCombobox({
    id: useId(),
    items: rows,
    isOpen: rows.length > 0,
    highlightedIndex: active,
    inputValue: query,
    selectedItem: null,
    itemToString: () => '',
    onHighlightedIndexChange: ({ highlightedIndex: to }) => to >= 0 && setMoved({ query, to }),
    scrollIntoView: (node: Partial<HTMLElement> | undefined) =>
      moved && node?.scrollIntoView?.({ block: 'nearest' }),
  });
  const optional = { suppressRefError: true };
  const downshift = box.getInputProps({ 'aria-label': label }, optional);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    // Safari ends a composition before its Enter, which then has only this key code to show for it.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    const row = rows[active];
    if (event.key === 'Enter') {
      event.preventDefault();
      if (row) choose(row);
    } else if (event.key === 'Escape' && query) {
      event.preventDefault();
      setQuery('');
    } else if (rows.length && !event.altKey && event.key in STEPS) {
      event.preventDefault();
      move(STEPS[event.key] ?? 0);
    }
  }

  // Downshift reports its own moves a render late, when a quick Enter has already taken the row before.
  function move(step: number): void {
    const last = rows.length - 1;
    const extend = step > 0 && active === last && showMore;
    if (extend) extend();
    const wrapped = step === 1 && active === last ? 0 : step === -1 && active <= 0 ? last : undefined;
    setMoved({ query, to: extend ? active + 1 : (wrapped ?? Math.max(0, Math.min(last, active + step))) });
  }

  return {
    active,
    // Without the ref, downshift cannot take the focus, and with it raise a phone's keyboard, when rows appear.
    inputProps: {
      ...downshift,
      ref: undefined,
      onBlur: undefined,
      onClick: undefined,
      onChange: (event) => setQuery(event.target.value),
      onKeyDown,
    },
    listProps: box.getMenuProps({ 'aria-label': label }, optional),
    getItemProps: box.getItemProps,
  };
}
