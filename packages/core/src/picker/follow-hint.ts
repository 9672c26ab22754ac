import { filterProviders } from '../feed/model/filter';
import type { Provider } from '../feed/model/model';
import type { Resolution } from '../hint/resolve';
import { resolveWith, unknownNote } from '../hint/resolve-with';
import { loadChunk } from '../load-chunk';
import { isSource } from '../source/is-source';
import { lookUpHinted } from '../source/look-up-hinted';
import type { Source, SourceInput } from '../source/source';
import { urlSource } from '../source/url';
import { claimAutoContinue, guardKey } from './login/loop-guard';
import { memoryFor, signIn } from './login/sign-in';
import type { PickerOptions } from './model/options';
import { reportError, tell } from './model/reports';
import { routeOf, urlOf } from './runtime/location';
import { sureMatch } from './model/sure-match';

export type FollowHintOptions = Pick<
  PickerOptions,
  | 'source'
  | 'location'
  | 'filter'
  | 'params'
  | 'lookInside'
  | 'onSelect'
  | 'handoff'
  | 'navigate'
  | 'autoContinue'
  | 'memory'
  | 'rememberDays'
  | 'serviceId'
  | 'onNote'
  | 'onError'
>;

/**
 * The hinted path alone, for a page's first script: it continues before the app has loaded. It has the
 * picker's filter, memory and loop guard, so a picker with the same options does not continue again.
 * @returns true where one trusted hint was followed, and the page is leaving. It never rejects.
 */
export async function followHint(options: FollowHintOptions): Promise<boolean> {
  const { params, lookInside, serviceId } = options;
  const url = urlOf(options.location);
  if (options.autoContinue === false || resolve(url, [], options).outcome === 'none') return false;

  try {
    const feed = await lookUpHinted(url, await sourceOf(options.source), { params, lookInside });
    const resolution = resolve(url, filterProviders(feed.providers, options.filter), options);
    const match = sureMatch(resolution, feed);
    if (!match || !claimAutoContinue(guardKey(match, serviceId))) return false;

    // In every other case a picker follows, and tells of these.
    for (const note of [...resolution.notes, ...feed.notes]) tell(options, options.onNote, note);
    const login = { ...options, url, memory: memoryFor(options.memory, options.rememberDays) };
    return await signIn(match, login, () =>
      routeOf(urlOf(options.location)) === routeOf(url) ? login : undefined,
    );
  } catch (error) {
    reportError(options, error);
    return false;
  }
}

/** As `resolveHints`, less its search for near misses, which only a link that is not followed needs. */
function resolve(url: string, providers: Provider[], options: FollowHintOptions): Resolution {
  const found = resolveWith(url, (id) => providers.find((provider) => provider.id === id), options);
  return { ...found, notes: [...found.notes, ...found.unknown.map(unknownNote)] };
}

/** As `toSource`, but only a page with a list in its code pays for the reader of those. */
async function sourceOf(input: SourceInput): Promise<Source> {
  if (isSource(input)) return input;
  if (typeof input === 'string' || input instanceof URL) return urlSource(input);
  const { readList } = await loadChunk(() => import('../feed/read/read-list'));
  return { key: '', list: () => Promise.resolve(readList(input)) };
}
