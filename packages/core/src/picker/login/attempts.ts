import type { Hint } from '../../hint/hint';
import type { Match } from '../../hint/resolve';
import { keyOf } from '../model/match';
import { guardKey } from './loop-guard';
import type { Runtime } from '../runtime/runtime';
import { after, listen } from '../runtime/tasks';

/** How long a choice still shows as under way: the page needs a moment to leave, if it leaves at all. */
const AFTER_SELECT_MS = 1000;
const AFTER_HANDOFF_MS = 8000;

/** One login that is under way. */
export interface Attempt {
  match: Match;
  /** Nobody clicked. */
  isAutomatic: boolean;
  /** The remembered choices before this one, so that no row moves under the finger. */
  before: Hint[];
  /** A handoff will take the page away. */
  leaves: boolean;
  /** Set once `onSelect` has returned. */
  endsIn?: number;
}

/** Lets one login start at a time, and knows how the last one went. */
export interface Attempts {
  current?: Attempt;
  hasFailed: boolean;
  /** Whether the person has chosen anything in this picker. */
  hasChosen: boolean;
  /** The guard's key of the last login that could have started by itself, whether it did or not. */
  decided?: string;
  /** Whether a match is about to continue by itself, or its login is under way. */
  isLeavingFor(match: Match | undefined, serviceId: string | undefined): boolean;
  /** Whether a choice would be no second login beside one that is under way. */
  canStart(match: Match): boolean;
  /** True once the login has started, and false where it was cancelled or has failed. */
  start(attempt: Attempt, signIn: () => Promise<boolean>): Promise<boolean>;
  /** The person has turned away from a login that is still waiting for `onSelect`. */
  abandon(): void;
  /** Names the tasks that end the current attempt. */
  keepTasks(): void;
}

export function createAttempts({ tasks, refresh }: Runtime, onError: (error: unknown) => void): Attempts {
  function end(): void {
    attempts.current = undefined;
    refresh();
  }

  const attempts: Attempts = {
    hasFailed: false,
    hasChosen: false,

    isLeavingFor: (match, serviceId) =>
      !!match && (attempts.decided !== guardKey(match, serviceId) || !!attempts.current),

    canStart(match) {
      const { current } = attempts;
      return !current || (!!current.endsIn && keyOf(current.match) !== keyOf(match));
    },

    abandon() {
      if (!attempts.current?.endsIn) attempts.current = undefined;
    },

    async start(attempt, signIn) {
      attempts.current = attempt;
      attempts.hasFailed = false;
      attempts.hasChosen ||= !attempt.isAutomatic;
      refresh();
      try {
        const hasStarted = await signIn();
        attempt.endsIn = hasStarted && attempt.leaves ? AFTER_HANDOFF_MS : AFTER_SELECT_MS;
        refresh();
        return hasStarted;
      } catch (error) {
        if (attempts.current === attempt) {
          attempts.hasFailed = true;
          end();
        }
        onError(error);
        return false;
      }
    },

    keepTasks() {
      const { current } = attempts;
      if (!current) return;
      // Back may bring the page out of the browser's cache, just as it was when it left.
      tasks.keep('restored', () =>
        listen(['pageshow'], (event) => {
          if ((event as PageTransitionEvent).persisted) end();
        }),
      );
      const { endsIn } = current;
      if (endsIn) tasks.keep(current, () => after(endsIn, end));
    },
  };
  return attempts;
}
