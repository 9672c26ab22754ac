import type { Provider } from '../feed/model';
import { toNote, type Note } from '../note';
import type { Hint, ReadHintsOptions } from './hint';
import { locateHints } from './locate';
import { unknownNotes } from './near-miss';
import { createParser, overridden } from './parse';
import { withoutRepeats } from './read';
import { readTrusted } from './repair';

/** A trusted provider that a hint named or a person chose. */
export interface Match {
  provider: Provider;
  /** The hints to pass on to that provider. They are the provider's to judge, and are not checked here. */
  next: Hint[];
}

/** `none`: the link has no hint. `unknown`: it has hints, and none is usable. */
export type Outcome = 'none' | 'single' | 'several' | 'unknown';

export interface Resolution {
  outcome: Outcome;
  /** In the link's order, without repeats. */
  matches: Match[];
  notes: Note[];
}

/**
 * Decides which of the trusted `providers` a link names. Ids are compared exactly; sloppy encoding is
 * repaired, with a note. Hidden providers match too. Never throws.
 */
export function resolveHints(
  url: string | URL,
  providers: readonly Provider[],
  options: ReadHintsOptions = {},
): Resolution {
  const { unknown, ...resolution } = resolveWith(String(url), finderIn(providers), options);
  resolution.notes.push(...unknownNotes(unknown, providers));
  return resolution;
}

/** Most links hold one good hint, and a few scans are cheaper than a map of every provider. */
function finderIn(providers: readonly Provider[]): (id: string) => Provider | undefined {
  let scansLeft = 4;
  let byId: Map<string, Provider> | undefined;
  return (id) => {
    if (scansLeft-- > 0) return providers.find((provider) => provider.id === id);
    byId ??= new Map(providers.map((provider) => [provider.id, provider] as const).reverse());
    return byId.get(id);
  };
}

function outcomeOf(matches: readonly Match[], hasHints: boolean): Outcome {
  if (matches.length) return matches.length > 1 ? 'several' : 'single';
  return hasHints ? 'unknown' : 'none';
}

/** `resolveHints` over any look-up. `find` is asked about every id that could change the result. */
export function resolveWith(
  url: string,
  find: (id: string) => Provider | undefined,
  options: ReadHintsOptions,
): Resolution & { unknown: string[] } {
  const { params } = options;
  const notes: Note[] = [];
  const unknown: string[] = [];
  const matches: Match[] = [];
  try {
    const places = locateHints(url, options);
    const parser = createParser(params, notes);
    for (const { label, items } of places) {
      // The standard's reading of the whole link is what the limits and the syntax notes are about.
      parser.list(items);
      if (matches.length) {
        notes.push(overridden(label));
        continue;
      }
      const reading = readTrusted(items, { params, notes, isTrusted: (id) => !!find(id) });
      unknown.push(...reading.unknown);
      for (const { id, next } of withoutRepeats(reading.hints, notes)) {
        const provider = find(id);
        if (provider) matches.push({ provider, next });
      }
    }
    return { outcome: outcomeOf(matches, places.length > 0), matches, notes, unknown };
  } catch (error) {
    return { outcome: 'unknown', matches: [], notes: [toNote(error)], unknown: [] };
  }
}
