import {
  discoveryResponseUrl,
  discoveryServiceId,
  readDiscoveryRequest,
  readHints,
  requestAllows,
  requestPrefers,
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
  const { lookInside, rememberDays } = settings;
  const hinted = readHints(location.href, { lookInside }).hints.map(({ id }) => id);
  if (!hinted.length) return false;
  const options = { source, lookInside, rememberDays, onError: () => undefined };
  if (purpose === 'picker') return followHint({ ...options, handoff: loginHandoff(settings) });

  // The provider is looked up while the request is checked.
  void source.lookup?.(hinted);
  const request = await checkedRequest(settings, source).catch(() => undefined);
  if (!request || request.passive) return false;
  // The source does not have a service's own providers, so only the picker can tell what such a link leaves.
  if (request.extraProviders?.some(({ id }) => hinted.includes(id))) return false;
  return followHint({
    ...options,
    serviceId: request.serviceId,
    filter: (provider) => requestAllows(request, provider),
    // The picker has a warning for a provider that the service's profile does not select.
    onSelect: ({ provider }) => requestPrefers(request, provider),
    handoff: (match) => discoveryResponseUrl(request, match),
  });
}

/** The service is looked up even where `allowReturn` has its address, since it may have a trust profile. */
async function checkedRequest(
  { allowReturn }: PickerSettings,
  source: Source,
): Promise<DiscoveryRequest | undefined> {
  const id = discoveryServiceId(location.href);
  const feed = id ? await source.lookup?.([id]) : undefined;
  if (feed?.notes.some(({ code }) => code === 'source-incomplete')) return undefined;
  const result = readDiscoveryRequest(location.href, { allowReturn, services: feed?.services });
  return result.ok ? result.request : undefined;
}
