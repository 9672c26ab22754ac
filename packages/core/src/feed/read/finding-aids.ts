import type { Provider } from '../model/model';
import { cleanDomains, cleanFlag, cleanList } from '../model/fields';
import { cleanText } from '../model/values';

type Aids = Partial<Record<'aliases' | 'weight' | 'city' | 'mailDomains' | 'sharedHost', unknown>>;

/** Copies the fields that only help a search. Most entries have none, and get none. */
export function addFindingAids(provider: Provider, draft: Aids): void {
  if (draft.aliases) provider.aliases = cleanList(draft.aliases);
  const weight = draft.weight ? Number(cleanText(draft.weight)) : 0;
  if (weight && Number.isFinite(weight)) provider.weight = weight;
  if (draft.city) provider.city = cleanText(draft.city);
  if (draft.mailDomains) provider.mailDomains = cleanDomains(draft.mailDomains);
  if (cleanFlag(draft.sharedHost)) provider.sharedHost = true;
}
