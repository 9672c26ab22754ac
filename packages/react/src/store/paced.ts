import type { Picker, PickerState } from '@idphint/core/picker';

export interface Paced extends Pick<Picker, 'subscribe' | 'getState' | 'getServerState'> {
  /** Lets the results of the text through. */
  catchUp: () => void;
}

/** One key adds a letter or removes one. A paste is no hurry. */
const isOneKeyApart = (a: string, b: string): boolean => Math.abs(a.length - b.length) === 1;

/**
 * The picker's state, which stays as it was after a key press until `catchUp` is called. Drawing eight new rows
 * takes a slow phone several frames, and the letter should not wait for them. The picker itself is never behind,
 * so Enter goes by what was typed.
 */
export function pace(picker: Picker): Paced {
  const listeners = new Set<() => void>();
  let shown: PickerState | undefined;
  let isBehind = false;

  return {
    getServerState: picker.getServerState,

    getState() {
      const state = picker.getState();
      if (!shown || state.query === shown.query) isBehind = false;
      else isBehind ||= isOneKeyApart(state.query, shown.query);
      if (!shown || !isBehind) shown = state;
      return shown;
    },

    subscribe(listener) {
      const stop = picker.subscribe(listener);
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
        stop();
      };
    },

    catchUp() {
      shown = undefined;
      for (const listener of [...listeners]) listener();
    },
  };
}
