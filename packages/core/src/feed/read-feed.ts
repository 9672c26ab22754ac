import { loadChunk } from '../load-chunk';
import type { Feed } from './model';

export interface ReadFeedOptions {
  /** Where the feed came from. Relative logo paths are resolved against it. */
  baseUrl?: string;
  /**
   * The encoding of bytes that are neither UTF-8 nor UTF-16, such as `'windows-1250'`.
   * @default the XML declaration's, else Windows-1252 with a note
   */
  encoding?: string;
  /**
   * Leave out SAML entities whose `validUntil`, or their group's, has passed. There is a note either way.
   * @default false
   */
  skipExpired?: boolean;
}

/**
 * Reads federation metadata in any supported format. A bad entry is skipped with a note. Signatures are not
 * checked: `idphint feed` does that.
 * @throws {IdpHintError} where the input as a whole is no feed, or is past a limit.
 */
export async function readFeed(input: string | Uint8Array, options: ReadFeedOptions = {}): Promise<Feed> {
  return (await loadReaders()).readInput(input, options);
}

/** The readers are a chunk of their own, which loads beside the feed. A page with a list of its own needs none. */
export const loadReaders = () => loadChunk(() => import('./read-input'));
