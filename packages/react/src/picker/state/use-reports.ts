import type { Note } from '@idphint/core';
import { useEffect, useRef } from 'react';
import type { PickerOptions } from '../options';
import { reportError } from './use-sign-in';

/** Tells the developer of each note and each failed load, once. */
export function useReports(options: PickerOptions, notes: readonly Note[], error: Error | null): void {
  const told = useRef(new Set<unknown>());
  useEffect(() => {
    const isNew = (thing: unknown): boolean => !told.current.has(thing) && !!told.current.add(thing);
    for (const note of options.onNote ? notes : []) if (isNew(note.message)) options.onNote?.(note);
    if (error && isNew(error)) reportError(options, error);
  });
}
