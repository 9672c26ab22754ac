import type { Feed, Provider } from '../feed/model/model';
import { shareableQuery } from '../search/text/shareable';
import { emptyFeed } from './source';

/** Words that thousands of names share. Asked for alone, they would fetch much of the federation. */
const COMMON = /^(uni|inst|coll|school|hochsch|acad|nation|techn|resear|the$)/i;
const MAX_SINGLE_WORDS = 2;

/**
 * Searches on a server that may be thiss-mdq or pyFF. The first takes words in any order. The second runs the
 * text as one regular expression, so it gets no punctuation, and where that finds nothing, single words.
 */
export async function searchByWords(query: string, ask: (q: string) => Promise<Feed>): Promise<Feed> {
  const words = shareableQuery(query).match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}.'’_-]*/gu);
  // An empty search would fetch everything.
  if (!words) return emptyFeed();
  const whole = await ask(words.join(' '));
  if (whole.providers.length || words.length === 1) return whole;

  const telling = words.filter((word) => word.length > 1 && !COMMON.test(word));
  for (const word of telling.sort((a, b) => b.length - a.length).slice(0, MAX_SINGLE_WORDS)) {
    const feed = await ask(word);
    const providers = feed.providers.filter((provider) => hasAll(provider, words));
    // Without a provider that has every word, one of them may be a typo, which the picker's ranking forgives.
    if (feed.providers.length) return providers.length ? { ...feed, providers } : feed;
  }
  return whole;
}

function hasAll({ id, names, keywords, domains }: Provider, words: readonly string[]): boolean {
  const text = [id, ...names.map((name) => name.value), ...keywords, ...domains].join(' ').toLowerCase();
  return words.every((word) => text.includes(word.toLowerCase()));
}
