import type { Match } from '../hint/resolve';
import { IdpHintError, quote } from '../note';
import { checkTrust } from './check-trust';
import type { Facts } from './flow/flow';
import type { Attempt } from './login/attempts';
import { guardKey, guardThisEntry } from './login/loop-guard';
import { signIn, type Login } from './login/sign-in';
import { mayAnswer } from './model/asking';
import { hintOf } from './model/match';
import { routeOf } from './runtime/location';
import type { Session } from './session';

/** Starts the login with a match, unless one is under way. True once it has started. */
export async function choose(session: Session, match: Match, isAutomatic = false): Promise<boolean> {
  const { facts, attempts, state } = session;
  if (!facts || !mayAnswer(facts.scope.asking) || !attempts.canStart(match)) return false;
  if (facts.scope.admissionOf(match.provider) === 'refused') {
    session.person.typing.refused = match;
    session.runtime.refresh();
    return false;
  }

  const { memory, choices, skip } = facts.recalled;
  // Only her own choice starts the span of a skip. A hint or the skip itself leaves it as it is.
  const setsSkip = !isAutomatic && state.skips;
  if (setsSkip) guardThisEntry(guardKey(match, facts.scope.serviceId));

  const attempt: Attempt = {
    match: withLoginHint(facts, match),
    isAutomatic,
    before: attempts.current?.before ?? choices,
    leaves: !!loginOf(facts).handoff,
  };
  const starting = attempts.start(attempt, () => run(session, facts, attempt));
  if (setsSkip) memory?.setSkip?.(hintOf(match));
  const hasStarted = await starting;
  if (setsSkip && !hasStarted) memory?.setSkip?.(skip);
  return hasStarted;
}

/** After every wait, be it for the source or for `onSelect`, the login must still be wanted and trusted. */
async function run(session: Session, start: Facts, attempt: Attempt): Promise<boolean> {
  const { id } = attempt.match.provider;

  function factsIfWanted(): Facts | undefined {
    const { facts, isStopped, attempts } = session;
    return facts && !isStopped && attempts.current === attempt && isSameErrand(start, facts)
      ? facts
      : undefined;
  }

  async function loginAfter(check: ReturnType<typeof checkTrust>): Promise<Login | undefined> {
    const verdict = await check;
    const facts = factsIfWanted();
    if (!facts || (attempt.isAutomatic && verdict !== 'trusted')) return undefined;
    if (verdict === 'removed')
      throw new IdpHintError('hint-unknown', `${quote(id)} is not a trusted provider now.`);
    return loginOf(facts);
  }

  const check = checkTrust(session, start, id);
  const login = check === 'trusted' ? loginOf(start) : await loginAfter(check);
  if (!login) return false;
  return signIn(attempt.match, login, () => {
    const facts = factsIfWanted();
    return facts && loginAfter(checkTrust(session, facts, id));
  });
}

/** Whether the picker still stands for the same login. A link that has only lost its hint does. */
function isSameErrand(before: Facts, now: Facts): boolean {
  const errandOf = ({ scope: { url, serviceId, asking } }: Facts): string =>
    JSON.stringify([routeOf(url), serviceId, asking.request?.returnUrl]);
  const hasOtherHint =
    now.link.key !== '' && now.link.key !== before.link.key && now.scope.url !== before.scope.url;
  return mayAnswer(now.scope.asking) && errandOf(before) === errandOf(now) && !hasOtherHint;
}

const loginOf = ({ scope: { options, asking, serviceId, url }, recalled: { memory } }: Facts): Login => ({
  ...options,
  handoff: asking.answer ?? options.handoff,
  serviceId,
  memory,
  url,
});

/** The address goes only to a provider that it has surely found, and never to a guess or another way in. */
function withLoginHint({ scope, results }: Facts, match: Match): Match {
  const address = scope.person.query.trim();
  const isFoundByIt = results.found.some(
    ({ provider, doubtful }) => provider.id === match.provider.id && !doubtful,
  );
  const isAddress = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(address);
  return scope.options.passLoginHint && isAddress && isFoundByIt ? { ...match, loginHint: address } : match;
}
