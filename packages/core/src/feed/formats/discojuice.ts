import { asArray } from '../values';
import type { EntryReader } from './format';

export const readDiscoJuiceEntry: EntryReader = (entry, feed) =>
  feed.provider({
    id: entry.entityID,
    protocol: 'saml',
    names: entry.title ? [...asArray(entry.titles), entry.title] : entry.titles,
    logos: entry.icon,
    keywords: entry.keywords,
    country: entry.country,
  });
