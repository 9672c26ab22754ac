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
  let stop = (): void => undefined;
  await new Promise<void>((resolve) => {
    function check(): void {
      if (!picker.getState().loading) resolve();
    }
    stop = picker.subscribe(check);
    check();
  });
  stop();
}
