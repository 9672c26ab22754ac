import { asArray } from '../../model/values';
import type { Format } from './format';

/** Its `weight` is not read: it orders DiscoJuice's own list, and is no measure of prominence. */
export const discoJuice: Format = {
  idKeys: ['entityID'],
  hasNames: true,
  fields: new Set(['entityID', 'titles', 'title', 'icon', 'keywords', 'country', 'weight']),
  read: (entry) => ({
    provider: {
      id: entry.entityID,
      protocol: 'saml',
      names: entry.title ? [...asArray(entry.titles), entry.title] : entry.titles,
      logos: entry.icon,
      keywords: entry.keywords,
      country: entry.country,
    },
  }),
};
