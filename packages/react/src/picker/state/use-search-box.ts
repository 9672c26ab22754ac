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

/**
 * Downshift gives the ARIA wiring, the arrow keys and the pointer. The list is part of the page, not a popup,
 * so opening, closing and selecting are decided here.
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
    } else if (event.key === 'ArrowDown' && showMore && active === rows.length - 1) {
      event.preventDefault();
      showMore();
      setMoved({ query, to: active + 1 });
    } else if (rows.length && !event.altKey && /^(Arrow|Page)(Up|Down)$/.test(event.key))
      downshift.onKeyDown?.(event);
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
