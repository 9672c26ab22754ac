import { quote, type Note } from '../note';
import { decode, joinUrl, nameOf, splitUrl, valuesOf } from '../query';
import { AARC_PARAMS, hintCounter, type Hint } from './hint';

export interface HintParser {
  /** Whether a parameter inside an id is about hinting, and so no part of that id. */
  isNested(name: string): boolean;
  /** Reads one decoded list item: an id, with or without nested hints. */
  hint(text: string, depth?: number): Hint;
  /** Reads raw list items as the standard prescribes. Blank and broken ones are left out. */
  list(items: readonly string[], depth?: number): Hint[];
}

/** The raw list items of every occurrence of one parameter. */
export const itemsOf = (pairs: readonly string[], name: string): string[] =>
  valuesOf(pairs, name)
    .flatMap((value) => value.split(','))
    .filter((item) => (decode(item) ?? item).trim());

/** A parser for one link. It throws once that link has passed a limit. */
export function createParser(params: readonly string[] = [], notes: Note[] = []): HintParser {
  const names = [...new Set([...params, ...AARC_PARAMS])];
  const count = hintCounter();
  const isNested = (name: string): boolean => name === 'aarc_ds_hint' || names.includes(name);

  function hint(text: string, depth = 1): Hint {
    count(depth);
    const parts = splitUrl(text.trim());
    let next: Hint[] = [];
    for (const name of names) {
      const hints = list(itemsOf(parts.pairs, name), depth + 1);
      if (!next.length) next = hints;
      else if (hints.length) notes.push(overridden(`nested ${name}`));
    }
    return { id: joinUrl({ ...parts, pairs: parts.pairs.filter((pair) => !isNested(nameOf(pair))) }), next };
  }

  function list(items: readonly string[], depth = 1): Hint[] {
    return items.flatMap((item) => {
      const text = decode(item);
      const read = hint(text ?? '', depth);
      if (read.id) return read;
      notes.push({ code: 'hint-malformed', message: `${quote(item)} is malformed.` });
      return [];
    });
  }

  return { isNested, hint, list };
}

export const overridden = (place: string): Note => ({
  code: 'hint-overridden',
  message: `The hint in ${place} is not used.`,
});
