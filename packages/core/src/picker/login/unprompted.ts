import type { Match } from '../../hint/resolve';
import type { Facts } from '../flow/flow';
import type { Session } from '../session';
import { choose, mayAnswer } from './choose';
import { claimAutoContinue, guardKey } from './loop-guard';

/** Makes the function that does, after each pass, what a picker does without a click. */
export function createUnprompted(session: Session, chooseForHer: (match: Match) => void): () => void {
  const { attempts, runtime } = session;
  let answeredAt: string | undefined;

  /** Once for each match, and only if the loop guard agrees. */
  function continueByItself({ automatic, serviceId }: Facts): void {
    if (!automatic) return;
    const key = guardKey(automatic, serviceId);
    if (attempts.decided === key) return;
    attempts.decided = key;
    if (claimAutoContinue(key)) void choose(session, automatic, true);
    runtime.refresh();
  }

  /** Once the hinted or remembered provider is known, or known to be missing. */
  function answerPassively({ asking: { request, answer }, link, offers, known }: Facts): void {
    if (!request?.passive || !answer || link.pending || answeredAt === request.returnUrl) return;
    if (offers.pending && link.resolution?.outcome !== 'single') return;
    answeredAt = request.returnUrl;
    // Back must not stop on a page that only sends the person forward again.
    const { navigate = (to: string) => location.replace(to), onNote } = session.options;
    navigate(answer(known, { onNote }));
  }

  /** An early Enter takes a result only if there is, beyond doubt, no other. */
  function releaseHeldEnter(): void {
    const { typing } = session.person;
    const { loading, total, rows, error, notice } = session.state;
    if (!typing.isHeld || loading) return;
    typing.isHeld = false;
    if (rows[0] && total === 1 && !error && notice !== 'partly-loaded') chooseForHer(rows[0].match);
    runtime.refresh();
  }

  return () => {
    const { facts } = session;
    if (!mayAnswer(facts)) return;
    continueByItself(facts);
    answerPassively(facts);
    releaseHeldEnter();
  };
}
