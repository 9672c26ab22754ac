import type { Note } from '../note';
import type { PickerOptions } from './options';

export const reportError = ({ onError }: Pick<PickerOptions, 'onError'>, error: unknown): void =>
  (onError ?? console.error)(error);

/** What a pass of the flow has for the developer. */
export interface Findings {
  notes: (readonly Note[] | undefined)[];
  errors: (Error | undefined)[];
}

/** Makes the function that tells the developer of each note and each error once. */
export function createReporter(): (options: PickerOptions, findings: Findings) => void {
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
      options.onNote(note);
    }
  };
}
