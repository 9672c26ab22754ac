import type { PickerState } from './state';

/** What the person has done with one search text. Another text starts afresh. */
export interface Typing {
  query: string;
  /** How many pages of results are drawn. */
  pages: number;
  /** The row that the keyboard has moved to. */
  keyed?: number;
  /** The row under the pointer, for as long as it is there. */
  pointed?: number;
  /** Enter came before the results. */
  isHeld?: boolean;
}

/** What the person has done so far. Her actions change this, and the flow draws the conclusions. */
export interface Person {
  /** The search text, unless the options control it. */
  text: string;
  typing: Typing;
  /** She has turned to the search box. */
  wantsList?: boolean;
  /** The key of the link whose providers she has passed over. */
  passedOver?: string;
  isExpanded?: boolean;
  /** She has opened the list by country, and perhaps one country in it. */
  browsing?: { country?: string; pages: number };
  /** She has ticked "Go straight there next time", and not chosen yet. */
  wantsSkip?: boolean;
}

export const startTyping = (query: string): Typing => ({ query, pages: 1 });

export const newPerson = (text = ''): Person => ({ text, typing: startTyping(text) });

/** After typing, Enter takes the best result. In a list that nobody has searched it takes nothing. */
export function highlightOf({ pointed, keyed }: Typing, rowCount: number, hasResults: boolean): number {
  return Math.min(pointed ?? keyed ?? (hasResults ? 0 : -1), rowCount - 1);
}

/** One step wraps around at the ends, and a longer one stops there. Past the last row, more rows are drawn. */
export function moveHighlight(typing: Typing, step: number, { rows, total, highlighted }: PickerState): void {
  const last = rows.length - 1;
  if (last < 0) return;
  typing.pointed = undefined;
  if (step > 0 && highlighted === last && total > rows.length) {
    typing.pages++;
    typing.keyed = last + 1;
  } else if (step === 1 && highlighted === last) typing.keyed = 0;
  else if (step === -1 && highlighted <= 0) typing.keyed = last;
  else typing.keyed = Math.max(0, Math.min(last, highlighted + step));
}
