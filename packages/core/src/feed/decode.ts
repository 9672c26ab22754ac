import { IdpHintError, quote, type Note } from '../note';

/** UTF-16 shows in a byte-order mark, or in the zero bytes of a feed's first characters, which are ASCII. */
function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be';
  return a === 0xef && b === 0xbb && c === 0xbf ? 'utf-8' : undefined;
}

// Node 20 decodes windows-1252 as Latin-1 unless it streams.
const decodeAs = (label: string, bytes: Uint8Array): string => {
  const decoder = new TextDecoder(label);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
};

/**
 * The text of a file. A mark wins, then valid UTF-8 (editors convert files and leave the declaration as it
 * was), then the encoding given or declared. Without any, Windows-1252 is the guess, with a note.
 */
export function decodeFeed(bytes: Uint8Array, notes: Note[], given?: string): string {
  const marked = markedEncoding(bytes);
  if (marked) return decodeAs(marked, bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const head = String.fromCharCode(...bytes.subarray(0, 1024));
    const declared = /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
    let label = [given, declared].find((name) => name && !/^utf-?(8|16)/i.test(name));
    if (!label) {
      // One damaged byte in a UTF-8 file must not garble every other name.
      const wellFormed = /[^\0-\x7f\ufffd]/g;
      const text = decodeAs('utf-8', bytes);
      label =
        (text.match(wellFormed)?.length ?? 0) >= text.split('\ufffd').length - 1 ? 'utf-8' : 'windows-1252';
      const message = `The feed is not valid UTF-8 and was read as ${label}. Check its names, or set the encoding.`;
      notes.push({ code: 'feed-encoding', message });
    }
    try {
      return decodeAs(label, bytes);
    } catch {
      throw new IdpHintError(
        'feed-encoding',
        `The encoding ${quote(label)} is unknown. Save the feed as UTF-8.`,
      );
    }
  }
}
