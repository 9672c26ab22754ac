import type { Filter } from '../feed/model/filter';
import type { Feed, Service, ServiceInput } from '../feed/model/model';
import { readList } from '../feed/read/read-list';
import {
  discoveryResponseUrl,
  discoveryServiceId,
  readDiscoveryRequest,
  requestAllows,
  type DiscoveryRequest,
} from '../handoff/discovery';
import { IdpHintError } from '../note';
import { loadIds } from './flow/loads';
import type { RequestStep } from './flow/request';
import { memo, stable } from './runtime/memo';
import type { Runtime } from './runtime/runtime';

interface Rules {
  /** Return addresses that any request may use. An entry that starts with `/` is on the page's origin. */
  allowReturn?: readonly string[];
  /** Services that may ask, besides those in the source. */
  services?: readonly ServiceInput[];
}

/** What `answerDiscovery` gives. Its fields are the picker's own business. */
export interface Discovery extends Rules {
  createStep: typeof createStep;
}

/** For the `discovery` option: the picker answers the discovery request in its location. */
export const answerDiscovery = (rules: Rules = {}): Discovery => ({ ...rules, createStep });

/** The step that checks a discovery request, once its service has been looked up. */
function createStep(runtime: Runtime): RequestStep {
  const sameRequest = stable<DiscoveryRequest>();
  const servicesIn = memo((services: readonly ServiceInput[] | undefined): Service[] =>
    services ? readList({ providers: [], services }).services : [],
  );
  const narrowed = memo((filter: Filter | undefined, request: DiscoveryRequest): Filter => [
    filter ?? {},
    (provider) => requestAllows(request, provider),
  ]);
  const failureIn = memo((feed: Feed | undefined) => {
    const note = feed?.notes.find(({ code }) => code === 'source-incomplete');
    return note && new IdpHintError(note.code, note.message);
  });

  return ({ discovery, filter }, source, url) => {
    const listed = servicesIn(discovery?.services);
    const id = discoveryServiceId(url);
    const lookup = loadIds(runtime, source, id && !listed.some((service) => service.id === id) ? [id] : []);
    const services = [...listed, ...(lookup.feed?.services ?? [])];
    const result = readDiscoveryRequest(url, { allowReturn: discovery?.allowReturn, services });
    if (result.ok) {
      const request = sameRequest(result.request);
      return {
        status: 'accepted',
        request,
        answer: (match, context) => discoveryResponseUrl(request, match, context),
        filter: narrowed(filter, request),
        isNaming: lookup.pending,
      };
    }

    if (lookup.pending) return { status: 'pending', filter };
    // A service that could not be looked up is not known to be a stranger.
    const error = lookup.error ?? failureIn(lookup.feed);
    if (error) return { status: 'failed', filter, error };
    return { status: 'refused', filter, problem: result.problem };
  };
}
