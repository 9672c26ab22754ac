import { cleanText, splitKeywords } from '../values';
import { byLanguage, type EntryReader } from './format';

/** The JSON of pyFF and thiss-mdq, in the current dialect and the old one. */
export const readThissEntry: EntryReader = (entry, feed) => {
  const entity = {
    id: entry.entityID ?? entry.entity_id,
    names: [...byLanguage(entry.title_langs), entry.title],
    logos: entry.entity_icon_url ?? entry.entity_icon,
  };
  if (cleanText(entry.type).toLowerCase() === 'sp') {
    return feed.service({ ...entity, returnUrls: entry.discovery_responses });
  }
  feed.provider({
    ...entity,
    protocol: /^o/i.test(cleanText(entry.auth)) ? 'oidc' : 'saml',
    hidden: entry.hidden,
    domains: [entry.scope, entry.domain, entry.scopes, entry.domains].flat(),
    keywords: splitKeywords(entry.keywords),
    country: entry.country,
    categories: entry.entity_category,
    supports: entry.entity_category_support,
    assurance: entry.assurance_certification,
    registrars: entry.registrationAuthority,
  });
};
