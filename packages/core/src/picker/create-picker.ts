import { createActions, type Actions } from './actions';
import { findingsOf } from './flow/present';
import { createUnprompted } from './login/unprompted';
import type { PickerOptions } from './options';
import { createReporter, reportError } from './reports';
import { createSession } from './session';
import { BLANK, type PickerState } from './state';

export interface Picker extends Actions {
  /** The same object until something changes. */
  getState: () => PickerState;
  /** The state as a server has it, without the page's URL and storage. A framework hydrates with this one. */
  getServerState: () => PickerState;
  /** The first listener starts the picker, and the last one to leave stops it. Until then nothing is loaded. */
  subscribe: (listener: () => void) => () => void;
  /** Replaces all options. */
  setOptions: (options: PickerOptions) => void;
}

/**
 * The whole question "where are you from?" as a store. Every change, be it an action, an option or a download,
 * runs the same three steps: a pass of the flow, the effects that follow from it, and the listeners.
 */
export function createPicker(options: PickerOptions): Picker {
  const listeners = new Set<() => void>();
  const session = createSession(options, refresh);
  const actions = createActions(session);
  const actUnprompted = createUnprompted(session, actions.choose);
  const report = createReporter();
  let serverState: PickerState | undefined;
  let isStale = true;
  let isRefreshing = false;

  function runEffects(): void {
    const { facts, state } = session;
    try {
      session.runtime.tasks.sync();
      report(session.options, facts ? findingsOf(facts) : { notes: [], errors: [state.error] });
      if (!isStale) actUnprompted();
    } catch (error) {
      reportError(session.options, error);
    }
  }

  /** An effect may change something in its turn. That is taken up by a further pass, never by a nested one. */
  function refresh(): void {
    isStale = true;
    if (isRefreshing) return;
    const before = session.state;
    isRefreshing = true;
    try {
      while (isStale) {
        isStale = false;
        session.pass();
        if (listeners.size) runEffects();
      }
    } finally {
      isRefreshing = false;
    }
    if (session.state === before) return;
    for (const listener of [...listeners]) listener();
  }

  return {
    ...actions,

    getState() {
      if (isStale) refresh();
      return session.state;
    },

    getServerState: () => (serverState ??= stateOnServer(options)),

    subscribe(listener) {
      const own = (): void => listener();
      listeners.add(own);
      if (listeners.size === 1) refresh();
      return () => {
        listeners.delete(own);
        if (!listeners.size) session.runtime.tasks.stopAll();
      };
    },

    setOptions(next) {
      if (next === session.options) return;
      if (next.cache !== session.options.cache) session.runtime.tasks.stopAll();
      session.options = next;
      refresh();
    },
  };
}

function stateOnServer(options: PickerOptions): PickerState {
  if (options.location === undefined) {
    return {
      ...BLANK,
      view: options.discovery ? 'hidden' : 'loading',
      loading: true,
      collapsed: !!options.collapsible,
    };
  }
  const session = createSession({ ...options, memory: false }, () => undefined);
  session.pass();
  return { ...session.state, remembers: options.memory === false ? undefined : true };
}
