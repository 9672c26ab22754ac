import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';
import type { Picker, PickerOptions, PickerState, Row } from '../index';
import { createPicker } from '../index';

export const idsOf = (rows: Row[]): string[] => rows.map(({ match }) => match.provider.id);

function storage(): Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  };
}

export const newTab = (): unknown => vi.stubGlobal('sessionStorage', storage());

interface Started extends Picker {
  /** The ids that it has signed in with. */
  chosen: string[];
  stop: () => void;
  settled: () => Promise<PickerState>;
}

/** Gives each test empty storage, and gives the function that starts a picker with these options. */
export function withPickers(defaults: PickerOptions): (options?: Partial<PickerOptions>) => Started {
  beforeEach(() => {
    newTab();
    vi.stubGlobal('localStorage', storage());
  });
  afterEach(() => {
    vi.unstubAllGlobals();
    vi.useRealTimers();
  });

  return (options) => {
    const chosen: string[] = [];
    const picker = createPicker({
      onSelect: ({ provider }) => void chosen.push(provider.id),
      ...defaults,
      ...options,
    });
    const stop = picker.subscribe(() => undefined);
    onTestFinished(stop);
    async function settled(): Promise<PickerState> {
      await vi.waitFor(() => expect(picker.getState().loading).toBe(false), { timeout: 10_000, interval: 5 });
      return picker.getState();
    }
    return { ...picker, chosen, stop, settled };
  };
}
