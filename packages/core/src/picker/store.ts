import { createActions, type Actions } from './actions';
import { findingsOf } from './flow/present';
import { createUnprompted } from './unprompted';
import type { PickerOptions } from './model/options';
import { createReporter, reportError } from './model/reports';
import { asOnServer } from './runtime/cache';
import { createSession, type ToSource } from './session';
import { BLANK, type PickerState } from './model/state';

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
 * `createPicker`, with the caller's way to make a source of the `source` option. Every change, be it an action, an
 * option or a download, runs the same three steps: a pass of the flow, its effects, and the listeners.
 */
export function createStore(options: PickerOptions, toSource: ToSource): Picker {
  const listeners = new Set<() => void>();
  const session = createSession(options, toSource, refresh);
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

    getServerState: () => (serverState ??= stateOnServer(options, toSource)),

    subscribe(listener) {
      const own = (): void => listener();
      listeners.add(own);
      session.isStopped = false;
      if (listeners.size === 1) refresh();
      return () => {
        listeners.delete(own);
        session.isStopped = !listeners.size;
        if (session.isStopped) session.runtime.tasks.stopAll();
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

function stateOnServer(options: PickerOptions, toSource: ToSource): PickerState {
  if (options.location === undefined) {
    return {
      ...BLANK,
      view: options.discovery ? 'hidden' : 'loading',
      loading: true,
      collapsed: !!options.collapsible,
    };
  }
  const cache = asOnServer(options.cache);
  const session = createSession({ ...options, cache, memory: false }, toSource, () => undefined);
  session.pass();
  return { ...session.state, remembers: options.memory === false ? undefined : true };
}
