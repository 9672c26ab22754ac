import type { Collector } from '../collector';
import { isObject, type Json } from '../values';

/** Reads one entry of a JSON feed. */
export type EntryReader = (entry: Json, feed: Collector) => void;

/** Names from an object keyed by language. */
export const byLanguage = (names: unknown): Json[] =>
  isObject(names) ? Object.entries(names).map(([lang, value]) => ({ value, lang })) : [];
