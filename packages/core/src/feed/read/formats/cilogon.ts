import { cleanFlag } from '../../model/fields';
import type { Format } from './format';

export const cilogon: Format = {
  idKeys: ['EntityID'],
  hasNames: true,
  fields: new Set(['EntityID', 'DisplayName', 'OrganizationName', 'Hidden', 'RandS']),
  read: (entry) => ({
    provider: {
      id: entry.EntityID,
      protocol: 'saml',
      names: [entry.DisplayName, entry.OrganizationName],
      hidden: entry.Hidden,
      supportedCategories: cleanFlag(entry.RandS)
        ? 'http://refeds.org/category/research-and-scholarship'
        : undefined,
    },
  }),
};
