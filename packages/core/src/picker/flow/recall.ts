import type { Hint } from '../../hint/hint';
import { checkDays } from '../../memory/times';
import type { Memory } from '../../memory/memory';
import type { Note } from '../../note';
import { memoryFor } from '../login/sign-in';
import type { PickerOptions } from '../model/options';
import { memo } from '../runtime/memo';
import type { Runtime } from '../runtime/runtime';

/** What the memory holds. None of it is trusted yet. */
export interface Recalled {
  memory?: Memory;
  choices: Hint[];
  isEnabled?: boolean;
  /** The browser refuses to store anything. */
  isBlocked?: boolean;
  /** The choice that the person asked to go straight to. */
  skip?: Hint;
  /** The same, if it was there from the start. */
  skipOnArrival?: Hint;
  notes?: Note[];
}

const DAYS_IGNORED: Note[] = [
  {
    code: 'option-ignored',
    message: 'rememberDays does not reach a memory of your own. Give it to createMemory.',
  },
];

const readMemory = (
  memory: Memory,
  serviceId: string | undefined,
  skipDays: number | undefined,
): Recalled => ({
  memory,
  choices: memory.list(serviceId),
  isEnabled: memory.isEnabled(),
  skip: skipDays ? memory.getSkip?.(skipDays) : undefined,
});

function isStorageBlocked(): boolean {
  const key = 'idphint:probe';
  try {
    localStorage.setItem(key, '');
    (localStorage as Partial<Storage>).removeItem?.(key);
    return false;
  } catch {
    return true;
  }
}

/** The step that reads the memory. Storage is slow, so it is read on a change and not at every key press. */
export function recallStep({
  tasks,
  refresh,
}: Runtime): (options: PickerOptions, serviceId?: string) => Recalled {
  const memoryOf = memo(memoryFor);
  let read = memo(readMemory);
  let isBlocked: boolean | undefined;
  let hadSkip: boolean | undefined;

  return ({ memory: given, rememberDays, skipDays }, serviceId) => {
    checkDays('skipDays', skipDays);
    const memory = memoryOf(given, rememberDays);
    if (!memory) return { choices: [] };

    tasks.keep(memory, () => {
      const stop = memory.subscribe(() => {
        read = memo(readMemory);
        refresh();
      });
      return () => {
        // What changes while nobody listens is read at the next start.
        read = memo(readMemory);
        stop();
      };
    });
    const recalled = read(memory, serviceId, skipDays);
    // A skip counts only if it was there on arrival: one that is set in another tab must not send this one away.
    hadSkip = (hadSkip ?? true) && !!recalled.skip;
    return {
      ...recalled,
      skipOnArrival: hadSkip ? recalled.skip : undefined,
      isBlocked: !given && (isBlocked ??= isStorageBlocked()),
      notes: given && rememberDays ? DAYS_IGNORED : undefined,
    };
  };
}
