import { createMemory, type Hint, type Memory } from '@idphint/core';
import { useMemo, useState, useSyncExternalStore } from 'react';
import type { PickerOptions } from '../options';

export interface MemoryState {
  memory: Memory | undefined;
  choices: Hint[];
  enabled: boolean;
}

const EMPTY = '[[],true]';

/** Storage and cookies are slow to read, so they are read on a change and not at every key press. */
function storeOf(memory: Memory | undefined, serviceId: string | undefined) {
  let snapshot: string | undefined;
  return {
    subscribe: (notify: () => void): (() => void) => {
      snapshot = undefined;
      const stop = memory?.subscribe(() => {
        snapshot = undefined;
        notify();
      });
      return () => stop?.();
    },
    // Text compares by value, so the snapshot is stable whatever the memory returns.
    read: (): string =>
      (snapshot ??= memory ? JSON.stringify([memory.list(serviceId), memory.isEnabled()]) : EMPTY),
  };
}

export function useMemory({ memory: given, serviceId }: PickerOptions): MemoryState {
  const [own] = useState(createMemory);
  const memory = given === false ? undefined : (given ?? own);
  const { subscribe, read } = useMemo(() => storeOf(memory, serviceId), [memory, serviceId]);
  const snapshot = useSyncExternalStore(subscribe, read, () => EMPTY);
  const [choices, enabled] = useMemo(() => JSON.parse(snapshot) as [Hint[], boolean], [snapshot]);
  return { memory, choices, enabled };
}
