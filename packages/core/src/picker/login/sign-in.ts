import { hintKey } from '../../hint/hint';
import type { Match } from '../../hint/resolve';
import { createMemory, type Memory } from '../../memory/memory';
import { hintOf, keyOf } from '../match';
import type { PickerOptions } from '../options';

/** Where a login starts from, and what starts it. */
export interface LoginOptions extends Pick<
  PickerOptions,
  'onSelect' | 'handoff' | 'navigate' | 'onNote' | 'serviceId'
> {
  url: string | undefined;
  memory: Memory | undefined;
}

export function memoryFor(given: PickerOptions['memory'], rememberDays?: number): Memory | undefined {
  if (given === false) return undefined;
  return given ?? createMemory({ rememberDays });
}

/**
 * Remembers a choice, runs `onSelect` and follows the handoff. False where `onSelect` has cancelled it.
 * @throws whatever `onSelect` or the handoff throws.
 */
export async function signIn(match: Match, options: LoginOptions): Promise<boolean> {
  const { onSelect, handoff, navigate = (to: string) => location.assign(to), memory } = options;
  if (!onSelect && !handoff) throw new TypeError('idphint: the picker needs onSelect or handoff.');

  // The page may be gone before onSelect returns, so the choice is remembered first.
  const wasRemembered = memory?.list().some((choice) => hintKey(choice) === keyOf(match));
  memory?.add(hintOf(match), options.serviceId);
  let hasStarted = false;
  try {
    if ((await onSelect?.(match)) === false) return false;
    if (handoff) navigate(handoff(match, { location: options.url, onNote: options.onNote }));
    hasStarted = true;
    return true;
  } finally {
    if (!hasStarted && !wasRemembered) memory?.remove(hintOf(match));
  }
}
