const STORAGE_KEY = 'idphint:continued';
/** A login that comes back sooner than this has bounced. */
const BOUNCE_MS = 5 * 60_000;
const KEPT = 10;

type Visit = [key: string, time: number, historyEntry: string];

/**
 * Whether this tab may continue with a hint by itself, which then counts as done. It may not soon after the
 * last time, nor ever again from the same history entry, which is where Back leads. Browsers without the
 * Navigation API cannot tell entries apart, and continue once for each tab.
 */
export function claimAutoContinue(key: string): boolean {
  const { navigation } = window as { navigation?: { currentEntry?: { key: string } | null } };
  const entry = navigation?.currentEntry?.key ?? '';
  try {
    const visits = readVisits();
    const isRepeat = visits.some(
      ([other, time, place]) => other === key && (place === entry || Date.now() - time < BOUNCE_MS),
    );
    // Back leads to a repeat's entry too, so it is noted as well.
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([[key, Date.now(), entry], ...visits].slice(0, KEPT)));
    return !isRepeat;
  } catch {
    // Without storage a bounce cannot be told from a first visit. A click is better than a loop.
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
