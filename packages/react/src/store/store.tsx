import { createPicker, type Picker, type PickerOptions, type PickerState } from '@idphint/core/picker';
import { createContext, useContext, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import { useBeforePaint } from '../shell/dom';
import { useLook } from '../shell/look';
import { createDraft, type Draft } from './draft';
import { useCache } from './use-cache';

export interface Stores {
  picker: Picker;
  draft: Draft;
  /** The app holds the search text, so the box may not be ahead of it. */
  isControlled: boolean;
}

const StoreContext = createContext<Stores | undefined>(undefined);

/** Makes core's picker once, and passes the options on to it. */
export function Store({ options, children }: { options: PickerOptions; children: ReactNode }): ReactNode {
  const current = { ...options, locale: useLook().lang, cache: useCache() };
  const [picker] = useState(() => createPicker(current));
  const isControlled = options.query !== undefined;
  const stores = useMemo(
    () => ({ picker, draft: createDraft(picker), isControlled }),
    [picker, isControlled],
  );
  useBeforePaint(() => picker.setOptions(current));
  useBeforePaint(() => startDownloads(picker), [picker]);
  return <StoreContext.Provider value={stores}>{children}</StoreContext.Provider>;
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

export function useStores(): Stores {
  const stores = useContext(StoreContext);
  if (!stores) throw new Error('idphint: put Picker parts inside <Picker.Root>.');
  return stores;
}

export const usePicker = (): Picker => useStores().picker;

/**
 * Some fields of the state, or what is made of them. The component is redrawn only when one of these changes. The
 * search box reads from `draft`.
 */
export function useSlice<Slice extends object | false>(
  select: (state: PickerState) => Slice,
  from: 'picker' | 'draft' = 'picker',
): Slice {
  const { subscribe, getState, getServerState } = useStores()[from];
  const [keep] = useState(keeper<Slice>);
  return useSyncExternalStore(
    subscribe,
    () => keep(select(getState())),
    () => keep(select(getServerState())),
  );
}

/** Makes the function that repeats its last slice for as long as the fields are the same. */
function keeper<Slice extends object | false>(): (slice: Slice) => Slice {
  let last: Slice | undefined;
  return (slice) => {
    if (last === undefined || !hasSameFields(last, slice)) last = slice;
    return last;
  };
}

function hasSameFields<Slice extends object | false>(a: Slice, b: Slice): boolean {
  if (!a || !b) return a === b;
  return (Object.keys(b) as (keyof Slice)[]).every((key) => a[key] === b[key]);
}
