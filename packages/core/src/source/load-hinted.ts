import { mergeFeeds } from '../feed/model/merge';
import type { Feed } from '../feed/model/model';
import type { ReadHintsOptions } from '../hint/hint';
import { lookUpHinted } from './look-up-hinted';
import type { CallOptions, SourceInput } from './source';
import { toSource } from './to-source';

/**
 * Loads as little of a source as `resolveHints` needs for a link: the hinted ids where the source can look
 * them up, else its list. A well-formed hint costs one look-up, and a sloppy one a second round. Pass the
 * result through your filter.
 */
export async function loadHinted(
  url: string | URL,
  input: SourceInput,
  options: ReadHintsOptions & CallOptions = {},
): Promise<Feed> {
  const source = toSource(input);
  const feed = await lookUpHinted(String(url), source, options);
  return source.lookup ? mergeFeeds([feed]) : feed;
}
