import type { Match } from '../../hint/resolve';
import type { Facts } from '../flow/flow';
import { hintOf } from '../match';
import type { Session } from '../session';
import { guardKey, guardThisEntry } from './loop-guard';

/** Whether a login may start at all. A discovery request must have been checked first. */
export const mayAnswer = (facts: Facts | undefined): facts is Facts =>
  facts?.asking.status === 'direct' || facts?.asking.status === 'accepted';

/** Starts the login with a match, unless one is under way. True once it has started. */
export async function choose(session: Session, match: Match, isAutomatic = false): Promise<boolean> {
  const { facts, attempts, options, state } = session;
  if (!mayAnswer(facts) || !attempts.canStart(match)) return false;

  const { serviceId, scope } = facts;
  const { memory, choices, skip } = facts.recalled;
  // Only her own choice starts the span of a skip. A hint or the skip itself leaves it as it is.
  const setsSkip = !isAutomatic && state.skips;
  if (setsSkip) guardThisEntry(guardKey(match, serviceId));

  const login = {
    ...options,
    handoff: facts.asking.answer ?? options.handoff,
    serviceId,
    memory,
    url: scope.url,
  };
  const starting = attempts.start({ match, isAutomatic, before: attempts.current?.before ?? choices }, login);
  if (setsSkip) memory?.setSkip?.(hintOf(match));
  const hasStarted = await starting;
  if (setsSkip && !hasStarted) memory?.setSkip?.(skip);
  return hasStarted;
}
