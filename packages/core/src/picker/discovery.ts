import type { Filter } from '../feed/model/filter';
import type { Feed, Provider, Service, ServiceInput } from '../feed/model/model';
import { readList } from '../feed/read/read-list';
import {
  discoveryResponseUrl,
  discoveryServiceId,
  readDiscoveryRequest,
  requestAllows,
  requestPrefers,
  type DiscoveryRequest,
  type DiscoveryResult,
} from '../handoff/discovery';
import { IdpHintError } from '../note';
import { loadIds } from './flow/loads';
import type { Asking, Discovery, DiscoveryRules, RequestStep } from './model/asking';
import { memo, stable } from './runtime/memo';
import type { Runtime } from './runtime/runtime';

/** For the `discovery` option: the picker answers the discovery request in its location. */
export const answerDiscovery = (rules: DiscoveryRules = {}): Discovery => ({ ...rules, createStep });

/** The step that checks a discovery request, once its service has been looked up. */
function createStep(runtime: Runtime): RequestStep {
  const sameRequest = stable<DiscoveryRequest>();
  const servicesIn = memo((services: readonly ServiceInput[] | undefined): Service[] =>
    services ? readList({ providers: [], services }).services : [],
  );
  const readOnce = memo(readRequest);
  const termsFor = memo(termsOf);
  const narrowed = memo((filter: Filter | undefined, request: DiscoveryRequest): Filter => [
    filter ?? {},
    (provider) => requestAllows(request, provider),
  ]);
  const failureIn = memo((feed: Feed | undefined) => {
    const note = feed?.notes.find(({ code }) => code === 'source-incomplete');
    return note && new IdpHintError(note.code, note.message);
  });

  return ({ allowReturn, services }, filter, source, url) => {
    const listed = servicesIn(services);
    const id = discoveryServiceId(url);
    const lookup = loadIds(runtime, source, id && !listed.some((service) => service.id === id) ? [id] : []);
    const result = readOnce(url, allowReturn, listed, lookup.feed);
    // A service that could not be looked up is not known to be a stranger, nor to have no profile.
    const error = result.ok && result.request.service ? undefined : (lookup.error ?? failureIn(lookup.feed));

    if (error && (!result.ok || /[?&]trustProfile=/.test(url))) return { status: 'failed', filter, error };
    if (!result.ok) {
      return lookup.pending
        ? { status: 'pending', filter }
        : { status: 'refused', filter, problem: result.problem };
    }
    const request = sameRequest(result.request);
    const terms = {
      ...termsFor(request),
      filter: narrowed(filter, request),
      holdsIn: (feed: Feed, chosen: string) =>
        holds(request, readRequest(url, allowReturn, listed, feed), feed, chosen),
    };
    if (lookup.pending) return { status: 'allowed', ...terms };
    return error ? { status: 'unchecked', error, ...terms } : { status: 'accepted', ...terms };
  };
}

const readRequest = (
  url: string,
  allowReturn: DiscoveryRules['allowReturn'],
  listed: readonly Service[],
  feed: Feed | undefined,
): DiscoveryResult =>
  readDiscoveryRequest(url, { allowReturn, services: [...listed, ...(feed?.services ?? [])] });

/** What a request changes for the rest of the flow. */
function termsOf(request: DiscoveryRequest): Partial<Asking> {
  return {
    request,
    answer: (match, context) => discoveryResponseUrl(request, match, context),
    prefers: (provider) => requestPrefers(request, provider),
    extend: request.extraProviders && extenderOf(request.extraProviders),
  };
}

/** Each feed is extended once, so that it keeps its identity. The source's own entry for an id wins. */
function extenderOf(extras: readonly Provider[]): (feed: Feed) => Feed {
  const extended = new WeakMap<Feed, Feed>();
  return (feed) => {
    const isNew = ({ id }: Provider): boolean => !feed.providers.some((provider) => provider.id === id);
    const whole = extended.get(feed) ?? { ...feed, providers: [...feed.providers, ...extras.filter(isNew)] };
    extended.set(feed, whole);
    return whole;
  };
}

function holds(earlier: DiscoveryRequest, now: DiscoveryResult, feed: Feed, chosen: string): boolean {
  if (!now.ok || now.request.returnUrl !== earlier.returnUrl) return false;
  const provider = [...feed.providers, ...(now.request.extraProviders ?? [])].find(({ id }) => id === chosen);
  return !!provider && requestAllows(now.request, provider);
}
