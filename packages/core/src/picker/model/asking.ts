import type { Filter } from '../../feed/model/filter';
import type { Feed, Provider, ServiceInput } from '../../feed/model/model';
import type { DiscoveryRequest } from '../../handoff/discovery';
import type { HandoffContext } from '../../handoff/handoffs';
import type { Match } from '../../hint/resolve';
import type { Note } from '../../note';
import type { Source } from '../../source/source';
import type { Runtime } from '../runtime/runtime';

/** Who is asking, and what that means for the rest of the flow. */
export interface Asking {
  /**
   * - `direct`: the picker is no discovery service.
   * - `pending`, `failed`, `refused`: the request cannot be answered, or not yet.
   * - `allowed`: its return address is, and the service with its name and profile is still on its way.
   * - `unchecked`: that look-up has failed. A person may go on, but nothing continues by itself.
   * - `accepted`: all is known.
   */
  status: 'direct' | 'pending' | 'failed' | 'refused' | 'allowed' | 'unchecked' | 'accepted';
  /** The deployer's filter, together with the request's. */
  filter: Filter | undefined;
  request?: DiscoveryRequest;
  problem?: Note;
  error?: Error;
  /** The URL that answers the request. Without a match it says "no provider". */
  answer?: (match: Match | undefined, context?: HandoffContext) => string;
  /** A feed with the providers that are there for this service alone. */
  extend?: (feed: Feed) => Feed;
  /** False for a provider that the service's profile does not select. */
  prefers?: (provider: Provider) => boolean;
  /** Whether the request would be answered with this provider by what a newer feed says. */
  holdsIn?: (feed: Feed, id: string) => boolean;
}

export const mayAnswer = ({ status }: Asking): boolean =>
  ['direct', 'unchecked', 'accepted'].includes(status);

export interface DiscoveryRules {
  /** Return addresses that any request may use. An entry that starts with `/` is on the page's origin. */
  allowReturn?: readonly string[];
  /** Services that may ask, besides those in the source. */
  services?: readonly ServiceInput[];
}

export type RequestStep = (
  rules: DiscoveryRules,
  filter: Filter | undefined,
  source: Source,
  url: string,
) => Asking;

/** What `answerDiscovery` gives. Its fields are the picker's own business. */
export interface Discovery extends DiscoveryRules {
  /** The code that checks a request comes with the option, so that other pickers load none. */
  createStep: (runtime: Runtime) => RequestStep;
}
