import { fromAttributes } from '../attributes';
import { asArray, isObject, splitKeywords } from '../values';
import type { EntryReader } from './format';

/** The JSON that a Shibboleth SP serves at /Shibboleth.sso/DiscoFeed. */
export const readDiscoFeedEntry: EntryReader = (entry, feed) =>
  feed.provider({
    id: entry.entityID,
    protocol: 'saml',
    names: entry.DisplayNames,
    logos: entry.Logos,
    keywords: splitKeywords(asArray(entry.Keywords).map((item) => (isObject(item) ? item.value : item))),
    ...fromAttributes(asArray(entry.EntityAttributes).filter(isObject)),
  });
