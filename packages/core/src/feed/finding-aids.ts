import { hostOf } from './host';
import type { Provider } from './model';
import { cleanDomains, cleanFlag, cleanList, cleanText } from './values';

type Aids = Partial<Record<'aliases' | 'weight' | 'city' | 'mailDomains' | 'sharedHost', unknown>>;

/** Copies the fields that only help a search. Most entries have none, and get none. */
export function addFindingAids(provider: Provider, draft: Aids): void {
  if (draft.aliases) provider.aliases = cleanList(draft.aliases);
  if (draft.weight && Number.isFinite(Number(draft.weight))) provider.weight = Number(draft.weight);
  if (draft.city) provider.city = cleanText(draft.city);
  if (draft.mailDomains) provider.mailDomains = cleanDomains(draft.mailDomains);
  if (cleanFlag(draft.sharedHost)) provider.sharedHost = true;
}

/** This many providers under one host make it a shared one. */
const SHARED_HOST = 3;

/** Marks, in place, the providers that have nothing but a shared host to be known by. */
export function markSharedHosts(providers: Provider[]): Provider[] {
  const hosts = providers.map(({ id, domains }) => (domains.length ? undefined : hostOf(id)));
  const uses = new Map<string | undefined, number>();
  for (const host of hosts) uses.set(host, (uses.get(host) ?? 0) + 1);
  providers.forEach((provider, i) => {
    if (hosts[i] && (uses.get(hosts[i]) ?? 0) >= SHARED_HOST) provider.sharedHost = true;
  });
  return providers;
}
