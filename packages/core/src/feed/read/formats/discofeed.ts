import { fromAttributes } from '../attributes';
import { asArray, isObject } from '../../model/values';
import { splitKeywords, type Format } from './format';

/** The JSON that a Shibboleth SP serves at /Shibboleth.sso/DiscoFeed. */
export const discoFeed: Format = {
  idKeys: ['entityID'],
  hasNames: true,
  fields: new Set(['entityID', 'DisplayNames', 'Logos', 'Keywords', 'EntityAttributes']),
  read: (entry) => ({
    provider: {
      id: entry.entityID,
      protocol: 'saml',
      names: entry.DisplayNames,
      logos: entry.Logos,
      keywords: splitKeywords(asArray(entry.Keywords).map((item) => (isObject(item) ? item.value : item))),
      ...fromAttributes(asArray(entry.EntityAttributes).filter(isObject)),
    },
  }),
};
