import { cleanFlag } from '../values';
import type { EntryReader } from './format';

export const readCilogonEntry: EntryReader = (entry, feed) =>
  feed.provider({
    id: entry.EntityID,
    protocol: 'saml',
    names: [entry.DisplayName, entry.OrganizationName],
    hidden: entry.Hidden,
    supports: cleanFlag(entry.RandS) && 'http://refeds.org/category/research-and-scholarship',
  });
