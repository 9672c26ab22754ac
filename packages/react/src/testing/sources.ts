import { toSource, type Feed, type FeedInput, type Source } from '@idphint/core';
import { vi, type Mock } from 'vitest';
import { providers } from './providers';

let count = 0;

export const feedOf = (list: FeedInput = providers): Feed => toSource(list).feed as Feed;

/** A source with these calls, which no other test has cached. */
export function sourceWith<Calls extends Omit<Source, 'key'>>(calls: Calls): Calls & Source {
  return { key: `test ${count++}`, ...calls };
}

export const listing = (list?: FeedInput): Mock<() => Promise<Feed>> =>
  vi.fn(() => Promise.resolve(feedOf(list)));

export const lookingUp = (): Mock<(ids: readonly string[]) => Promise<Feed>> =>
  vi.fn((ids) => Promise.resolve(feedOf(providers.filter(({ id }) => ids.includes(id)))));
