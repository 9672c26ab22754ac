import { readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Failure, toFailure } from '../failure';
import { MAX_BYTES, tooLarge } from './limits';

export function readFile(path: string): Uint8Array {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Failure('source-not-found', `There is no file ${path}.`);
  if (stats.size > MAX_BYTES) throw tooLarge('The feed');
  return readFileSync(path);
}

/** The content decides and not the name, because a server may or may not have unpacked a `.gz` on the way. */
export function unpacked(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    const { code, message } = toFailure(error);
    if (code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge('Unpacked, the feed');
    throw new Failure('feed-malformed', `It is a gzip file that is cut off or damaged: ${message}.`);
  }
}

/** The first character that is no mark, space or half of a UTF-16 unit: `<` in XML, and `[` or `{` in JSON. */
export function firstCharacter(bytes: Uint8Array): string {
  const head = Buffer.from(bytes.subarray(0, 65_536)).toString('latin1');
  return /[!-~]/.exec(head)?.[0] ?? '';
}
