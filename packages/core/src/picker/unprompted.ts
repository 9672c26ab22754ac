import type { Match } from '../hint/resolve';
import { checkTrust } from './check-trust';
import { choose } from './choose';
import type { Facts } from './flow/flow';
import { automaticIn } from './flow/stage';
import { claimAutoContinue, guardKey } from './login/loop-guard';
import { mayAnswer } from './model/asking';
import { noteTaker, reportError } from './model/reports';
import type { Session } from './session';

/** Makes the function that does, after each pass, what a picker does without a click. */
export function createUnprompted(session: Session, chooseForHer: (match: Match) => void): () => void {
  const { attempts, runtime } = session;
  let answeredAt: string | undefined;
  let removedId: string | undefined;

  /** Once for each match, and only if the loop guard agrees. */
  function continueByItself({ stage, scope }: Facts): void {
    const automatic = automaticIn(stage);
    if (!automatic) return;
    const key = guardKey(automatic, scope.serviceId);
    if (attempts.decided === key) return;
    attempts.decided = key;
    if (claimAutoContinue(key)) void choose(session, automatic, true);
    runtime.refresh();
  }

  /** Once the hinted or remembered provider is known, or known to be missing. */
  async function answerPassively(facts: Facts): Promise<void> {
    const { scope, link, offers, known } = facts;
    const { request, answer, status } = scope.asking;
    if (!request?.passive || !answer || link.pending || answeredAt === request.returnUrl) return;
    if (offers.pending && link.resolution?.outcome !== 'single') return;
    if (known && known.provider.id === removedId) return;
    answeredAt = request.returnUrl;

    const check = known && status === 'accepted' ? checkTrust(session, facts, known.provider.id) : undefined;
    const verdict = typeof check === 'object' ? await check : check;
    if (verdict === 'removed' || session.isStopped) {
      // The source is being loaded again, and a later pass answers by what it says.
      answeredAt = undefined;
      if (verdict === 'removed') removedId = known?.provider.id;
      return;
    }
    // Back must not stop on a page that only sends the person forward again.
    const { navigate = (to: string) => location.replace(to) } = session.options;
    navigate(answer(verdict === 'trusted' ? known : undefined, { onNote: noteTaker(session.options) }));
  }

  /** An early Enter takes a result only if it is sure, and there is no other. */
  function releaseHeldEnter(): void {
    const { typing } = session.person;
    const { loading, total, rows, error, notice } = session.state;
    if (!typing.isHeld || loading) return;
    typing.isHeld = false;
    const [first, second] = rows;
    const isAlone = total === 1 || second?.doubtful;
    const isSure = first && !first.doubtful && first.admission !== 'warned';
    if (isSure && isAlone && !error && notice !== 'partly-loaded') chooseForHer(first.match);
    runtime.refresh();
  }

  return () => {
    const { facts } = session;
    if (!facts || !mayAnswer(facts.scope.asking)) return;
    continueByItself(facts);
    answerPassively(facts).catch((error: unknown) => reportError(session.options, error));
    releaseHeldEnter();
  };
}
