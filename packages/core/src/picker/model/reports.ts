import type { Note } from '../../note';
import type { PickerOptions } from './options';

type Listeners = Pick<PickerOptions, 'onError' | 'onNote'>;

// Whatever an app's listener throws is the app's fault, and never stops a login.

export function reportError({ onError = console.error }: Listeners, error: unknown): void {
  try {
    onError(error);
  } catch (thrown) {
    console.error(thrown);
  }
}

/** Calls one of the app's listeners. */
export function tell<T>(options: Listeners, listener: ((value: T) => unknown) | undefined, value: T): void {
  try {
    listener?.(value);
  } catch (error) {
    reportError(options, error);
  }
}

export const noteTaker =
  (options: Listeners) =>
  (note: Note): void =>
    tell(options, options.onNote, note);

/** What a pass of the flow has for the developer. */
export interface Findings {
  notes: (readonly Note[] | undefined)[];
  errors: (Error | undefined)[];
}

/** Makes the function that tells the developer of each note and each error once. */
export function createReporter(): (options: Listeners, findings: Findings) => void {
  const messages = new Set<string>();
  const seen = new WeakSet<object>();
  function isNew<T extends object>(thing: T | undefined): thing is T {
    if (!thing || seen.has(thing)) return false;
    seen.add(thing);
    return true;
  }

  return (options, { notes, errors }) => {
    for (const error of errors.filter(isNew)) reportError(options, error);
    if (!options.onNote) return;
    for (const note of notes.filter(isNew).flat()) {
      if (messages.has(note.message)) continue;
      messages.add(note.message);
      tell(options, options.onNote, note);
    }
  };
}
