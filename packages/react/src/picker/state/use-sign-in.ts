import type { Hint, Match } from '@idphint/core';
import { useEffect, useRef, useState } from 'react';
import type { PickerOptions } from '../options';
import { hintOf, keyOf } from './match';
import type { MemoryState } from './use-memory';

/** How long a choice still shows as under way: the page needs a moment to leave, if it leaves at all. */
const AFTER_SELECT_MS = 1000;
const AFTER_HANDOFF_MS = 8000;

export interface SignIn {
  choose: (match: Match) => void;
  busy?: Match;
  /** The remembered choices before this one, so that no row moves under the finger. */
  before?: Hint[];
  failed?: boolean;
}

export const reportError = ({ onError }: Pick<PickerOptions, 'onError'>, error: unknown): void =>
  (onError ?? console.error)(error);

/** Runs `onSelect` and the handoff, once for each choice. */
export function useSignIn(
  options: PickerOptions,
  url: string | undefined,
  { memory, choices }: MemoryState,
): SignIn {
  const [state, setState] = useState<Omit<SignIn, 'choose'> & { endsIn?: number }>({});
  const current = useRef<{ key: string; settled?: boolean }>(undefined);

  useEffect(() => {
    const end = (): void => {
      current.current = undefined;
      setState({});
    };
    // Back may bring the page out of the browser's cache, just as it was when it left.
    const onShow = (event: PageTransitionEvent): unknown => event.persisted && end();
    const timer = state.endsIn && setTimeout(end, state.endsIn);
    addEventListener('pageshow', onShow);
    return () => {
      clearTimeout(timer);
      removeEventListener('pageshow', onShow);
    };
  }, [state]);

  async function choose(match: Match): Promise<void> {
    const { onSelect, handoff, navigate = (to: string) => location.assign(to), onNote } = options;
    const attempt = { key: keyOf(match), settled: false };
    if (current.current && (!current.current.settled || current.current.key === attempt.key)) return;
    current.current = attempt;
    const undo = (): void => {
      if (!choices.some((choice) => JSON.stringify(choice) === attempt.key)) memory?.remove(hintOf(match));
    };

    setState({ busy: match, before: choices });
    // The page may be gone before onSelect returns, so the choice is remembered first.
    memory?.add(hintOf(match), options.serviceId);
    try {
      if (!onSelect && !handoff) throw new TypeError('idphint: the picker needs onSelect or handoff.');
      const cancelled = (await onSelect?.(match)) === false;
      const leaves = handoff && !cancelled;
      if (cancelled) undo();
      if (leaves) navigate(handoff(match, { location: url, onNote }));
      attempt.settled = true;
      setState((now) =>
        now.busy === match ? { ...now, endsIn: leaves ? AFTER_HANDOFF_MS : AFTER_SELECT_MS } : now,
      );
    } catch (error) {
      undo();
      current.current = undefined;
      setState({ failed: true });
      reportError(options, error);
    }
  }

  return { ...state, choose: (match) => void choose(match) };
}
