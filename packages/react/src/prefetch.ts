// `@idphint/react/prefetch`. It has no 'use client', so that a server component may call it.

import { createPicker, type PickerOptions } from '@idphint/core/picker';
import type { QueryClient } from '@tanstack/react-query';
import { cacheOn } from './query/cache';

export type PrefetchPickerOptions = Pick<
  PickerOptions,
  | 'source'
  | 'location'
  | 'filter'
  | 'params'
  | 'lookInside'
  | 'suggested'
  | 'alternatives'
  | 'memory'
  | 'serviceId'
>;

/**
 * Loads what a picker with these options would load first, for a route's loader or a server. It signs nobody in.
 * Like `prefetchQuery` it never rejects: the picker tries again, and tells of a failure.
 */
export async function prefetchPicker(client: QueryClient, options: PrefetchPickerOptions): Promise<void> {
  const picker = createPicker({
    ...options,
    cache: cacheOn(client, true),
    autoContinue: false,
    onError: () => undefined,
  });
  // The end of a hinted chain is looked up while the picker already shows the rest.
  const isLookingUp = (): boolean =>
    client.isFetching({ queryKey: ['idphint'], predicate: ({ queryKey }) => queryKey[2] === 'lookup' }) > 0;

  let stops: (() => void)[] = [];
  await new Promise<void>((resolve) => {
    function check(): void {
      queueMicrotask(() => {
        if (!picker.getState().loading && !isLookingUp()) resolve();
      });
    }
    stops = [picker.subscribe(check), client.getQueryCache().subscribe(check)];
    check();
  });
  for (const stop of stops) stop();
}
