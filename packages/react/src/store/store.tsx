import { createPicker, type Picker, type PickerOptions, type PickerState } from '@idphint/core/picker';
import {
  createContext,
  useContext,
  useDeferredValue,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { useBeforePaint } from '../shell/dom';
import { useLook } from '../shell/look';
import { pace, type Paced } from './paced';
import { useCache } from './use-cache';

interface Stores {
  picker: Picker;
  paced: Paced;
}

const StoreContext = createContext<Stores | undefined>(undefined);

/** Makes core's picker once, and passes the options on to it. */
export function Store({ options, children }: { options: PickerOptions; children: ReactNode }): ReactNode {
  const current = { ...options, locale: useLook().lang, cache: useCache() };
  const [picker] = useState(() => createPicker(current));
  const [stores] = useState(() => ({ picker, paced: pace(picker) }));
  useBeforePaint(() => picker.setOptions(current));
  useBeforePaint(() => startDownloads(picker), [picker]);
  return (
    <StoreContext.Provider value={stores}>
      {children}
      <CatchUp />
    </StoreContext.Provider>
  );
}

/** Draws the results once the browser has had its turn to draw the letter. */
function CatchUp(): null {
  const { catchUp } = useStores().paced;
  const typed = useSlice(({ query }) => ({ query }));
  const drawn = useDeferredValue(typed);
  useBeforePaint(catchUp, [catchUp, drawn]);
  return null;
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

function useStores(): Stores {
  const stores = useContext(StoreContext);
  if (!stores) throw new Error('idphint: put Picker parts inside <Picker.Root>.');
  return stores;
}

export const usePicker = (): Picker => useStores().picker;

/**
 * Some fields of the state, or what is made of them. The component is redrawn only when one of these changes. What
 * shows results reads from `paced`.
 */
export function useSlice<Slice extends object | false>(
  select: (state: PickerState) => Slice,
  from: keyof Stores = 'picker',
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
