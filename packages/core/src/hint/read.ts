import { quote, toNote, type Note } from '../note';
import { hintKey, type Hint, type ReadHintsOptions } from './hint';
import { locateHints } from './locate';
import { createParser, overridden } from './parse';

/**
 * Reads the hints of a link as the standard prescribes. This is syntax only: nothing here is trusted, and
 * no encoding is repaired. Use `resolveHints` to act on a link. Never throws.
 */
export function readHints(
  url: string | URL,
  options: ReadHintsOptions = {},
): { hints: Hint[]; notes: Note[] } {
  const notes: Note[] = [];
  let hints: Hint[] = [];
  try {
    const parser = createParser(options.params, notes);
    for (const { label, items } of locateHints(String(url), options)) {
      const found = parser.list(items);
      if (hints.length) notes.push(overridden(label));
      else hints = withoutRepeats(found, notes);
    }
  } catch (error) {
    return { hints: [], notes: [toNote(error)] };
  }
  return { hints, notes };
}

export function withoutRepeats(hints: readonly Hint[], notes: Note[]): Hint[] {
  const seen = new Set<string>();
  return hints.filter((hint) => {
    const key = hintKey(hint);
    if (!seen.has(key)) return seen.add(key);
    notes.push({ code: 'hint-repeated', message: `${quote(hint.id)} is repeated.` });
    return false;
  });
}
