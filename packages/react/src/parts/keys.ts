import type { Picker, PickerState } from '@idphint/core/picker';
import type { KeyboardEvent } from 'react';

type Highlight = Pick<PickerState, 'highlighted' | 'highlightedOffer'>;

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
/** Hangul, kana, Bopomofo and Han, whose input methods use Enter to confirm a text. */
const ENDS_IN_EAST_ASIAN = /[\u1100-\u11ff\u3040-\u9fff\uac00-\ud7ff\uff00-\uffef]$/;

/**
 * Whether a key is the input method's. Android's keyboards compose Latin words too, and their Go is a real Enter
 * in the midst of that. Safari ends a composition before its Enter, which then has only the code 229 to show for it.
 */
function isComposing({ nativeEvent, currentTarget }: KeyboardEvent<HTMLInputElement>): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else tells these apart
  const { keyCode } = nativeEvent;
  const isGo =
    keyCode === 13 &&
    navigator.userAgent.includes('Android') &&
    !ENDS_IN_EAST_ASIAN.test(currentTarget.value);
  return keyCode === 229 || (nativeEvent.isComposing && !isGo);
}

/** The id of the element that Enter takes. */
export function highlightedId(id: string, { highlighted, highlightedOffer }: Highlight): string | undefined {
  if (highlightedOffer >= 0) return `${id}-offer-${highlightedOffer}`;
  return highlighted < 0 ? undefined : `${id}-${highlighted}`;
}

/** Moves the highlight, past remembered and suggested rows that this markup does not draw. False where it cannot. */
function move(step: number, input: Element, picker: Picker, id: string): boolean {
  const find = (elementId = ''): Element | null =>
    (input.getRootNode() as Document).getElementById(elementId);
  const { rows, remembered, suggested } = picker.getState();
  const drawn = [...remembered, ...suggested].map((_, position) => find(`${id}-offer-${position}`));
  if (!rows.length && !drawn.some(Boolean)) return false;

  picker.moveHighlight(step);
  while (drawn[picker.getState().highlightedOffer] === null) picker.moveHighlight(Math.sign(step));
  // The row may not be drawn yet, and test environments have no scrolling.
  setTimeout(() => {
    const row: Partial<Element> | null = find(highlightedId(id, picker.getState()));
    row?.scrollIntoView?.({ block: 'nearest' });
  });
  return true;
}

/** What a key in the search box does. */
export function pressKey(event: KeyboardEvent<HTMLInputElement>, picker: Picker, id: string): void {
  const step = STEPS[event.key];
  if (isComposing(event)) return;
  if (event.key === 'Enter') {
    picker.confirm();
  } else if (event.key === 'Escape' && picker.getState().inputValue) {
    picker.setQuery('');
    // A dialog or a menu around the picker must not close as well.
    event.stopPropagation();
  } else if (!step || event.altKey || !move(step, event.currentTarget, picker, id)) {
    return;
  }
  event.preventDefault();
}
