import type { Match } from '../../hint/resolve';
import { keyOf } from '../match';
import { page } from '../runtime/location';

const STORAGE_KEY = 'idphint:continued';
/** A login that comes back sooner than this has bounced. */
const BOUNCE_MS = 5 * 60_000;
const KEPT = 10;

type Visit = [key: string, time: number, historyEntry: string];

/** Logins with one key are the same login to the guard. */
export const guardKey = (match: Match, serviceId = ''): string => `${serviceId} ${keyOf(match)}`;

const historyEntry = (): string => page.navigation?.currentEntry?.key ?? '';

/**
 * Whether this tab may start a login by itself, which then counts as done. It may not soon after the last
 * time, nor ever again from the same history entry, which is where Back leads. Browsers without the
 * Navigation API cannot tell entries apart, and continue once for each tab.
 */
export function claimAutoContinue(key: string): boolean {
  const entry = historyEntry();
  const isRepeat = readVisits().some(
    ([other, time, place]) => other === key && (place === entry || Date.now() - time < BOUNCE_MS),
  );
  // Back leads to a repeat's entry too, so it is noted as well. Without storage a bounce cannot be told from
  // a first visit, and a click is better than a loop.
  return noteVisit([key, Date.now(), entry]) && !isRepeat;
}

/** Keeps a login that the person started here from starting by itself when Back leads here. */
export function guardThisEntry(key: string): void {
  const entry = historyEntry();
  if (entry) noteVisit([key, 0, entry]);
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
