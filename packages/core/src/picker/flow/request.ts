import type { Filter } from '../../feed/model/filter';
import type { DiscoveryRequest } from '../../handoff/discovery';
import type { HandoffContext } from '../../handoff/handoffs';
import type { Match } from '../../hint/resolve';
import type { Note } from '../../note';
import type { Source } from '../../source/source';
import type { PickerOptions } from '../options';
import type { Runtime } from '../runtime/runtime';

/** Who is asking, and what that means for the rest of the flow. */
export interface Asking {
  /** `direct`: the picker is no discovery service. Only that and `accepted` may lead to a login. */
  status: 'direct' | 'pending' | 'failed' | 'refused' | 'accepted';
  request?: DiscoveryRequest;
  /** The URL that answers the request. Without a match it says "no provider". */
  answer?: (match: Match | undefined, context?: HandoffContext) => string;
  /** The deployer's filter, together with the request's. */
  filter: Filter | undefined;
  /** The request is accepted, and the service's name is still on its way. */
  isNaming?: boolean;
  problem?: Note;
  error?: Error;
}

export type RequestStep = (options: PickerOptions, source: Source, url: string) => Asking;

/** The step that asks who is asking. The code that checks a request comes with the option, so others load none. */
export function requestStep(runtime: Runtime): RequestStep {
  let check: RequestStep | undefined;
  return (options, source, url) => {
    if (!options.discovery) return { status: 'direct', filter: options.filter };
    check ??= options.discovery.createStep(runtime);
    return check(options, source, url);
  };
}
