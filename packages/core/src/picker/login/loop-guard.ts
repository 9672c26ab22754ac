import type { Match } from '../../hint/resolve';
import { keyOf } from '../model/match';
import { page } from '../runtime/location';

const STORAGE_KEY = 'idphint:continued';
/** A login that comes back sooner than this has bounced. */
const BOUNCE_MS = 5 * 60_000;
const KEPT = 10;

type Visit = [key: string, time: number, historyEntry: string];

/** Logins with one key are the same login to the guard. */
export const guardKey = (match: Match, serviceId = ''): string => `${serviceId} ${keyOf(match)}`;

const historyEntry = (): string => page.navigation?.currentEntry?.key ?? '';

/** Without the Navigation API, entries cannot be told apart. Any may be this one, if Back or a reload has led here. */
function isHere(entry: string): boolean {
  if (historyEntry()) return entry === historyEntry();
  const [load] = (page.performance?.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
  return !!load && load.type !== 'navigate';
}

/**
 * Whether this tab may start a login by itself, which then counts as done. It may not soon after the last
 * time, nor ever again from the same history entry, which is where Back leads.
 */
export function claimAutoContinue(key: string): boolean {
  const isRepeat = readVisits().some(
    ([other, time, entry]) => other === key && (isHere(entry) || Date.now() - time < BOUNCE_MS),
  );
  // Back leads to a repeat's entry too, so it is noted as well. Without storage a bounce cannot be told from
  // a first visit, and a click is better than a loop.
  return noteVisit([key, Date.now(), historyEntry()]) && !isRepeat;
}

/** Keeps a login that the person started here from starting by itself when Back leads here. */
export function guardThisEntry(key: string): void {
  noteVisit([key, 0, historyEntry()]);
}

function noteVisit(visit: Visit): boolean {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([visit, ...readVisits()].slice(0, KEPT)));
    return true;
  } catch {
    return false;
  }
}

function readVisits(): Visit[] {
  try {
    return (JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]') as Visit[]).filter(Array.isArray);
  } catch {
    return [];
  }
}
