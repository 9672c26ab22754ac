import type { Picker, PickerState } from '@idphint/core/picker';

/**
 * The text in the search box, which after a key press is ahead of the picker's for one frame. To search and draw
 * eight rows takes a slow phone several frames, and the letter should not wait for that. Keys that have queued up
 * meanwhile cost one search together.
 */
export interface Draft extends Pick<Picker, 'subscribe' | 'getState' | 'getServerState'> {
  /** Shows the text now, and gives it to the picker once it is drawn. */
  show: (text: string) => void;
  /** Gives the picker this text now; without one, any text that it has not got yet. */
  commit: (text?: string) => void;
}

export function createDraft(picker: Picker): Draft {
  const listeners = new Set<() => void>();
  let ahead: string | undefined;

  function commit(text = ahead): void {
    ahead = undefined;
    if (text !== undefined) picker.setQuery(text);
  }

  return {
    commit,

    show(text) {
      if (ahead === undefined) requestAnimationFrame(() => setTimeout(() => commit()));
      ahead = text;
      for (const listener of [...listeners]) listener();
    },

    getServerState: picker.getServerState,
    getState: (): PickerState => ({ ...picker.getState(), ...(ahead !== undefined && { query: ahead }) }),

    subscribe(listener) {
      const stop = picker.subscribe(listener);
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
        stop();
      };
    },
  };
}
