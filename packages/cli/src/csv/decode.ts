import type { Note } from '@idphint/core';
import { isUtf8 } from 'node:buffer';
import { Failure } from '../failure';

function decodeAs(label: string, bytes: Uint8Array): string {
  try {
    const decoder = new TextDecoder(label);
    // Node 20 decodes windows-1252 as Latin-1 unless it streams.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new Failure('feed-encoding', `The encoding "${label}" is unknown. Save the list as UTF-8.`);
  }
}

/** The text of a spreadsheet's export, by the rules for any feed: a mark, else UTF-8, else `given`, else a guess. */
export function decodeTable(bytes: Uint8Array, given: string | undefined): { text: string; notes: Note[] } {
  const [a, b] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return { text: decodeAs('utf-16le', bytes), notes: [] };
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return { text: decodeAs('utf-16be', bytes), notes: [] };
  if (isUtf8(bytes)) return { text: decodeAs('utf-8', bytes), notes: [] };
  if (given && !/^utf-?(8|16)/i.test(given)) return { text: decodeAs(given, bytes), notes: [] };
  const message =
    'The list is not valid UTF-8, and was read as Windows-1252. Check its names, or set the encoding.';
  return { text: decodeAs('windows-1252', bytes), notes: [{ code: 'feed-encoding', message }] };
}
