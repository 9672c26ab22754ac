import { hintKey } from '../../hint/hint';
import type { Match } from '../../hint/resolve';
import { createMemory, type Memory } from '../../memory/memory';
import { hintOf, keyOf } from '../model/match';
import type { PickerOptions } from '../model/options';
import { noteTaker } from '../model/reports';

/** Where a login starts from, and what starts it. */
export interface Login extends Pick<
  PickerOptions,
  'onSelect' | 'handoff' | 'navigate' | 'onNote' | 'onError' | 'serviceId'
> {
  url: string | undefined;
  memory: Memory | undefined;
}

export function memoryFor(given: PickerOptions['memory'], rememberDays?: number): Memory | undefined {
  if (given === false) return undefined;
  return given ?? createMemory({ rememberDays });
}

/**
 * Remembers a choice, runs `onSelect` and follows the handoff. False where the login was cancelled.
 * @param resume gives the login as it stands after an `onSelect` that took its time, or nothing where it is void.
 * @throws whatever `onSelect` or the handoff throws.
 */
export async function signIn(
  match: Match,
  login: Login,
  resume: () => Login | undefined | Promise<Login | undefined>,
): Promise<boolean> {
  if (!login.onSelect && !login.handoff)
    throw new TypeError('idphint: the picker needs onSelect or handoff.');

  // The page may be gone before onSelect returns, so the choice is remembered first.
  const forget = remember(match, login);
  let hasStarted = false;
  try {
    const answer = login.onSelect?.(match);
    if ((await answer) === false) return false;
    const now = login.handoff && 'then' in Object(answer) ? await resume() : login;
    if (!now) return false;
    const { handoff, navigate = (to: string) => location.assign(to), url } = now;
    if (handoff) navigate(handoff(match, { location: url, onNote: noteTaker(now) }));
    hasStarted = true;
    return true;
  } finally {
    if (!hasStarted) forget();
  }
}

/** Gives the function that undoes it. */
function remember(match: Match, { memory, serviceId }: Login): () => void {
  const before = memory?.list() ?? [];
  const undo = memory?.add(hintOf(match), serviceId);
  if (typeof undo === 'function') return undo as () => void;
  return () => {
    if (before.some((choice) => hintKey(choice) === keyOf(match))) return;
    memory?.remove(hintOf(match));
    const hasLostOne = (memory?.list().length ?? 0) < before.length;
    if (hasLostOne) for (const choice of [...before].reverse()) memory?.add(choice);
  };
}
