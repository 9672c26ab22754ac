import { createMemory, type Hint, type Memory } from '@idphint/core';
import { useMemo, useState, useSyncExternalStore } from 'react';
import type { PickerOptions } from '../options';

export interface MemoryState {
  memory: Memory | undefined;
  choices: Hint[];
  enabled: boolean;
}

const EMPTY = '[[],true]';
const neverChanges = () => (): void => undefined;

export function useMemory({ memory: given, serviceId }: PickerOptions): MemoryState {
  const [own] = useState(createMemory);
  const memory = given === false ? undefined : (given ?? own);
  const subscribe = useMemo(
    () => (memory ? (notify: () => void) => memory.subscribe(notify) : neverChanges),
    [memory],
  );
  // Text compares by value, so the snapshot is stable whatever the memory returns.
  const snapshot = useSyncExternalStore(
    subscribe,
    () => (memory ? JSON.stringify([memory.list(serviceId), memory.isEnabled()]) : EMPTY),
    () => EMPTY,
  );
  const [choices, enabled] = useMemo(() => JSON.parse(snapshot) as [Hint[], boolean], [snapshot]);
  return { memory, choices, enabled };
}
