import type { Picker, PickerOptions, PickerState } from '@idphint/core/picker';
import { useState, useSyncExternalStore } from 'react';
import { useBeforePaint } from '../shell/dom';
import type { Supply } from './supply';

/** Makes core's picker once, and passes the options on to it. */
export function useStore({ createPicker, cache }: Supply, options: PickerOptions): Picker {
  const current = { ...options, cache };
  const [picker] = useState(() => createPicker(current));
  useBeforePaint(() => picker.setOptions(current));
  useBeforePaint(() => startDownloads(picker), [picker]);
  return picker;
}

/**
 * React subscribes only after the first paint, which on a phone is a while. Where there is something to download,
 * this starts the picker as soon as the page's own layout effects have run.
 */
function startDownloads({ getState, subscribe }: Picker): () => void {
  let stop: (() => void) | undefined;
  let isMounted = true;
  queueMicrotask(() => {
    if (isMounted && getState().loading) stop = subscribe(() => undefined);
  });
  return () => {
    isMounted = false;
    stop?.();
  };
}

/** What `select` makes of the state. The component is redrawn only when that, or one of its fields, changes. */
export function useSelection<T>({ subscribe, getState, getServerState }: Picker, select: Selector<T>): T {
  const [read] = useState(selectionReader<T>);
  return useSyncExternalStore(
    subscribe,
    () => read(getState(), select),
    () => read(getServerState(), select),
  );
}

export type Selector<T> = (state: PickerState) => T;

/** A selector may make a new value at each call, and React needs the same one for the same state. */
function selectionReader<T>(): (state: PickerState, select: Selector<T>) => T {
  let last: { state: PickerState; select: Selector<T>; value: T } | undefined;
  return (state, select) => {
    if (last?.state === state && last.select === select) return last.value;
    const next = select(state);
    last = { state, select, value: last && hasSameFields(last.value, next) ? last.value : next };
    return last.value;
  };
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value as object | undefined)?.constructor === Object;

const hasSameFields = (a: unknown, b: unknown): boolean =>
  isPlain(a) && isPlain(b) && Object.keys({ ...a, ...b }).every((key) => a[key] === b[key]);
