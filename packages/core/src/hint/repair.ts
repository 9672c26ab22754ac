import { quote, type Note } from '../note';
import { decode, nameOf } from '../query';
import type { Hint } from './hint';
import { createParser } from './parse';

// Encoding may be repaired, identity never: a reading counts only where it lands exactly on a trusted id.

const MAX_EXTRA_DECODINGS = 2;
/** How many list items an id with bare commas is put together from. */
const MAX_JOINED_ITEMS = 4;

export interface Reading {
  /** Trusted hints, in the link's order. */
  hints: Hint[];
  /** The ids that stayed untrusted, in their likeliest reading. */
  unknown: string[];
}

interface Context {
  params: readonly string[] | undefined;
  isTrusted: (id: string) => boolean;
  notes: Note[];
}

/** Reads raw list items: by the standard first, then as the sloppy senders meant them. */
export function readTrusted(items: readonly string[], { params, isTrusted, notes }: Context): Reading {
  // Each reading is a guess at the same link, so each has the limits to itself.
  const parse = (text: string): Hint => createParser(params).hint(text);
  const listParser = createParser(params);
  const reading: Reading = { hints: [], unknown: [] };

  function accept(hint: Hint, faults: readonly string[]): boolean {
    if (!isTrusted(hint.id)) return false;
    reading.hints.push(hint);
    if (faults.length) {
      const message = `The hint for ${quote(hint.id)} was repaired: ${[...new Set(faults)].join('; ')}.`;
      notes.push({ code: 'hint-repaired', message });
    }
    return true;
  }

  /** Commas after a nested hint's name belong to that hint: an untrusted proxy's list must not surface. */
  function splitList(text: string): string[] {
    const nested = [...text.matchAll(/[?&]([^?&=]*)=/g)].find((m) => listParser.isNested(nameOf(m[1] ?? '')));
    const end = nested?.index ?? text.length;
    const pieces = text.slice(0, end).split(',');
    pieces.push((pieces.pop() ?? '') + text.slice(end));
    return pieces;
  }

  /** Tries a decoded text as it stands, with form-encoded spaces, and with its query as part of the id. */
  function acceptWhole(text: string, faults: readonly string[]): boolean {
    const padded = text === text.trim() ? faults : [...faults, 'it had spaces around it'];
    const hint = parse(text);
    return (
      accept(hint, padded) ||
      (text.includes('+') &&
        accept(parse(text.replaceAll('+', ' ')), [...faults, 'it had "+" for a space'])) ||
      (hint.id !== text && accept({ id: text, next: [] }, [...faults, 'its query is part of the id']))
    );
  }

  function takeApart(text: string, faults: readonly string[], decodings: number): void {
    const pieces = splitList(text);
    const { id } = parse(text);
    // Only an id that is still encoded as a whole is decoded again, never the hints nested in a clear one.
    const again = decodings && !id.includes(':') ? decode(text) : undefined;
    if (pieces.length > 1 && /[^,\s]/.test(id)) {
      const split = [...faults, 'the comma between hints was encoded'];
      for (const piece of pieces.filter((item) => item.trim())) {
        listParser.hint(piece);
        if (!acceptWhole(piece, split)) takeApart(piece, split, decodings);
      }
    } else if (again && again !== text) {
      const twice = [...faults, 'it was encoded more than once'];
      if (!acceptWhole(again, twice)) takeApart(again, twice, decodings - 1);
    } else if (id) {
      reading.unknown.push(id);
    }
  }

  const NOT_ENCODED = ['it was not percent-encoded'];
  const isBare = (item: string): boolean => /[/:]/.test(item);

  /** How many items, from `at` on, make one trusted id that has bare commas; 0 if none do. */
  function acceptJoined(at: number): number {
    for (let n = 2; n <= MAX_JOINED_ITEMS && at + n <= items.length; n++) {
      // An item that starts with a scheme is the next hint, not the rest of this one.
      if (/^[a-z]+(:|%3A)/i.test(items[at + n - 1] ?? '')) break;
      const text = decode(items.slice(at, at + n).join());
      if (text && accept(parse(text), ['a comma inside it was not encoded'])) return n;
    }
    return 0;
  }

  for (let at = 0; at < items.length; at++) {
    const item = items[at] ?? '';
    const text = decode(item);
    if (text && acceptWhole(text, isBare(item) ? NOT_ENCODED : [])) continue;
    if (text !== item && !/%(25)*3A/i.test(item) && accept(parse(item), NOT_ENCODED)) continue;
    const joined = acceptJoined(at);
    if (joined) at += joined - 1;
    else if (text) takeApart(text, [], MAX_EXTRA_DECODINGS);
  }
  return reading;
}
