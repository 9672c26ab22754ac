import type { Filter } from '../../feed/filter';
import type { Feed, Service, ServiceInput } from '../../feed/model';
import { readList } from '../../feed/read-list';
import {
  discoveryServiceId,
  readDiscoveryRequest,
  requestAllows,
  type DiscoveryRequest,
} from '../../handoff/discovery';
import { IdpHintError, type Note } from '../../note';
import type { Source } from '../../source/source';
import type { PickerOptions } from '../options';
import { memo, stable } from '../runtime/memo';
import type { Runtime } from '../runtime/runtime';
import { loadIds } from './loads';

/** Who is asking, and what that means for the rest of the flow. */
export interface Asking {
  /** `direct`: the picker is no discovery service. Only that and `accepted` may lead to a login. */
  status: 'direct' | 'pending' | 'failed' | 'refused' | 'accepted';
  request?: DiscoveryRequest;
  /** The deployer's filter, together with the request's. */
  filter: Filter | undefined;
  /** The request is accepted, and the service's name is still on its way. */
  isNaming?: boolean;
  problem?: Note;
  error?: Error;
}

/** The step that checks a discovery request, once its service has been looked up. */
export function requestStep(
  runtime: Runtime,
): (options: PickerOptions, source: Source, url: string) => Asking {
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
    if (!discovery) return { status: 'direct', filter };

    const listed = servicesIn(discovery.services);
    const id = discoveryServiceId(url);
    const lookup = loadIds(runtime, source, id && !listed.some((service) => service.id === id) ? [id] : []);
    const services = [...listed, ...(lookup.feed?.services ?? [])];
    const result = readDiscoveryRequest(url, { allowReturn: discovery.allowReturn, services });
    if (result.ok) {
      const request = sameRequest(result.request);
      return { status: 'accepted', request, filter: narrowed(filter, request), isNaming: lookup.pending };
    }

    if (lookup.pending) return { status: 'pending', filter };
    // A service that could not be looked up is not known to be a stranger.
    const error = lookup.error ?? failureIn(lookup.feed);
    if (error) return { status: 'failed', filter, error };
    return { status: 'refused', filter, problem: result.problem };
  };
}
