import { toError } from '../message-of';
import type { Source, SourceInput } from '../source/source';
import { createFlow, type Facts } from './flow/flow';
import { present } from './flow/present';
import { routeStep } from './flow/route';
import { createAttempts, type Attempts } from './login/attempts';
import type { PickerOptions } from './model/options';
import { followQuery, newPerson, type Person } from './model/person';
import { reportError } from './model/reports';
import { BLANK, type PickerState } from './model/state';
import { pageCache } from './runtime/cache';
import { liveSource } from './runtime/live-source';
import { urlOf, watchLocation } from './runtime/location';
import { withSameFields } from './runtime/memo';
import { createRuntime, type Runtime } from './runtime/runtime';
import { after, listen } from './runtime/tasks';

/** An app that has not given a typed text back by then has refused it. */
const ANSWER_MS = 800;

export type ToSource = (input: SourceInput) => Source;

/** One picker's inputs, and what its last pass has made of them. */
export interface Session {
  options: PickerOptions;
  person: Person;
  readonly attempts: Attempts;
  readonly runtime: Runtime;
  /** Its last listener has left. */
  isStopped?: boolean;
  /** Undefined where the pass has failed. */
  facts?: Facts;
  state: PickerState;
  /** Runs the flow once. It starts nothing, and never throws. */
  pass(): void;
}

export function createSession(options: PickerOptions, toSource: ToSource, refresh: () => void): Session {
  const runtime = createRuntime(() => session.options.cache ?? pageCache, refresh);
  const attempts = createAttempts(runtime, (error) => reportError(session.options, error));
  const flow = createFlow(runtime, attempts);
  const sourceOf = liveSource(toSource);
  const isElsewhere = routeStep(runtime);

  function keepListeners({ options, person }: Session): void {
    const { tasks } = runtime;
    const { typing, unanswered } = person;
    attempts.keepTasks();
    if (options.location === undefined) tasks.keep('location', () => watchLocation(refresh));
    if (unanswered.length) {
      tasks.keep(unanswered, () =>
        after(ANSWER_MS, () => {
          person.unanswered = [];
          refresh();
        }),
      );
    }
    if (typing.isHeld) {
      tasks.keep(typing, () =>
        listen(['keydown', 'pointerdown'], () => {
          typing.isHeld = false;
          refresh();
        }),
      );
    }
  }

  function decide(): PickerState {
    const { options, person } = session;
    const url = urlOf(options.location);
    followQuery(person, options.query);
    keepListeners(session);
    session.facts = flow({
      options,
      source: sourceOf(options.source),
      url,
      person,
      isElsewhere: isElsewhere(options, url),
    });
    return present(session.facts, attempts);
  }

  /** A filter that cannot be read, or that throws, must trust nobody. */
  function failure(thrown: unknown): PickerState {
    const error = toError(thrown);
    const earlier = session.state.error;
    const collapsed = !!session.options.collapsible && !session.person.isExpanded;
    session.facts = undefined;
    return {
      ...BLANK,
      view: 'error',
      error: earlier?.message === error.message ? earlier : error,
      collapsed,
    };
  }

  const session: Session = {
    options,
    person: newPerson(options.defaultQuery),
    attempts,
    runtime,
    state: BLANK,
    pass() {
      runtime.tasks.beginPass();
      let next: PickerState;
      try {
        next = decide();
      } catch (error) {
        next = failure(error);
      }
      session.state = withSameFields(session.state, next);
    },
  };
  return session;
}
