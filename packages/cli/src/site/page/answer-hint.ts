import {
  discoveryResponseUrl,
  discoveryServiceId,
  readDiscoveryRequest,
  readHints,
  requestAllows,
  type DiscoveryRequest,
  type Source,
} from '@idphint/core';
import { followHint } from '@idphint/core/picker';
import { loginHandoff } from './login-handoff';
import type { PickerSettings } from './settings';

/** Continues where the link names one trusted provider. In every other case the picker follows, and tells why. */
export async function answerHint(
  purpose: 'discovery' | 'picker',
  settings: PickerSettings,
  source: Source,
): Promise<boolean> {
  const hinted = readHints(location.href).hints.map(({ id }) => id);
  if (!hinted.length) return false;
  const options = { source, rememberDays: settings.rememberDays, onError: () => undefined };
  if (purpose === 'picker') return followHint({ ...options, handoff: loginHandoff(settings) });

  // The provider is looked up while the request is checked.
  void source.lookup?.(hinted);
  const request = await checkedRequest(settings, source).catch(() => undefined);
  if (!request || request.passive) return false;
  return followHint({
    ...options,
    serviceId: request.serviceId,
    filter: (provider) => requestAllows(request, provider),
    handoff: (match) => discoveryResponseUrl(request, match),
  });
}

/** The service is looked up only where `allowReturn` does not settle it. */
async function checkedRequest(
  { allowReturn }: PickerSettings,
  source: Source,
): Promise<DiscoveryRequest | undefined> {
  const allowed = readDiscoveryRequest(location.href, { allowReturn });
  if (allowed.ok) return allowed.request;
  const id = discoveryServiceId(location.href);
  const feed = id ? await source.lookup?.([id]) : undefined;
  const registered = readDiscoveryRequest(location.href, { services: feed?.services });
  return registered.ok ? registered.request : undefined;
}
