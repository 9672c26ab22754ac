import type { Feed } from '@idphint/core';
import { Failure } from '../failure';
import type { Files } from '../publish/folder-update';
import { counted } from '../terminal';

// A page refuses a feed past these. Sources that are each within them can together be past them.

export const MAX_BYTES = 256 * 2 ** 20;
export const MAX_ENTITIES = 100_000;

export const tooLarge = (what: string): Failure =>
  new Failure('feed-limit', `${what} is over the limit of 256 MB.`);

export function checkCounts({ providers, services }: Feed): void {
  for (const [noun, { length }] of Object.entries({ provider: providers, service: services })) {
    if (length <= MAX_ENTITIES) continue;
    throw new Failure(
      'feed-limit',
      `The result has ${counted(length, noun)}, over the limit of 100,000 that a page can read. Nothing was written.`,
    );
  }
}

export function checkSizes(files: Files): void {
  for (const [path, content] of files) {
    if (Buffer.byteLength(content) > MAX_BYTES) throw tooLarge(`Nothing was written, because ${path}`);
  }
}
