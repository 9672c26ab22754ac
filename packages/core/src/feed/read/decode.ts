import { IdpHintError, quote, type Note } from '../../note';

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
    const label = [given, declared].find((name) => name && !/^utf-?(8|16)/i.test(name));
    if (!label) return guess(bytes, notes);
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

function guess(bytes: Uint8Array, notes: Note[]): string {
  const western = decodeAs('windows-1252', bytes);
  const text = decodeAs('utf-8', bytes);
  // One stray byte in a UTF-8 file must not garble every other name.
  const isUtf8 = (text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) >= text.split('\ufffd').length - 1;
  const read = isUtf8 ? 'its stray bytes were' : 'was';
  const message = `The feed is not valid UTF-8, and ${read} read as Windows-1252. Check its names, or set the encoding.`;
  notes.push({ code: 'feed-encoding', message });
  if (!isUtf8) return western;
  const utf8 = new TextDecoder();
  // In Windows-1252 each byte is one character, so the positions agree.
  return western.replace(/[^\0-\x7f]+/g, (run, at: number) => {
    const decoded = utf8.decode(bytes.subarray(at, at + run.length));
    return /^\ufffd+$/.test(decoded) ? run : decoded;
  });
}
