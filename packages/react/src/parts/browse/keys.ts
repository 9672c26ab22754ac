import type { KeyboardEvent } from 'react';

const STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** Letters that follow each other within this time spell one word, as in a native list. */
const SPELLING_MS = 700;

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

const nameOf = (button: Element): string =>
  plain((button.querySelector('.idphint-name') ?? button).textContent);

/** Makes the handler that moves the focus among a list's buttons: by the arrow keys, and to a name that is typed. */
export function createListKeys(): (event: KeyboardEvent) => void {
  let word = '';
  let typedAt = -Infinity;

  function spelled({ key, timeStamp }: KeyboardEvent, buttons: HTMLElement[], at: number) {
    const goesOn = timeStamp - typedAt < SPELLING_MS;
    // Outside a word, the space bar presses the button.
    if (key.length > 1 || (key === ' ' && !goesOn)) return undefined;
    const isRepeat = word === plain(key);
    word = goesOn && !isRepeat ? word + key : plain(key);
    typedAt = timeStamp;
    const start = word.length > 1 ? at : at + 1;
    const inTurn = [...buttons.slice(start), ...buttons.slice(0, start)];
    return inTurn.find((button) => nameOf(button).startsWith(plain(word))) ?? buttons[at];
  }

  return (event) => {
    const buttons = [...event.currentTarget.querySelectorAll('button')];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    if (at < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    const step = STEPS[event.key];
    const next = step
      ? buttons[Math.max(0, Math.min(buttons.length - 1, at + step))]
      : spelled(event, buttons, at);
    if (!next) return;
    next.focus();
    event.preventDefault();
    event.stopPropagation();
  };
}
