import type { Browsing } from '../model/state';
import { chunkStep } from '../runtime/chunk';
import type { Runtime } from '../runtime/runtime';
import type { Listing } from './listing';
import type { Scope } from './scope';

const LOADING: Browsing = { loading: true, countries: [], rows: [], total: 0 };

export const canBrowse = ({ options, source }: Scope): boolean => !!options.browse && !!source.list;

/** The step for the list by country. Its code loads when the person opens it. */
export function browsingStep(
  runtime: Runtime,
): (scope: Scope, listing: Listing) => { state?: Browsing; error?: Error } {
  const load = chunkStep(runtime, async () => (await import('./by-country')).createCountryList());
  return (scope, listing) => {
    const { browsing } = scope.person.typing;
    if (!browsing || !canBrowse(scope) || listing.error) return {};
    const chunk = load(true);
    if (!chunk || listing.pending) return { state: LOADING };
    return {
      state: chunk.code?.(scope, listing.completed ?? listing.providers, browsing),
      error: chunk.error,
    };
  };
}
