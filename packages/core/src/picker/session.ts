import { toError } from '../message-of';
import type { Source, SourceInput } from '../source/source';
import { createFlow, type Facts } from './flow/flow';
import { present } from './flow/present';
import { createAttempts, type Attempts } from './login/attempts';
import type { PickerOptions } from './options';
import { newPerson, startTyping, type Person } from './person';
import { reportError } from './reports';
import { pageCache } from './runtime/cache';
import { urlOf, watchLocation } from './runtime/location';
import { memo, withSameFields } from './runtime/memo';
import { createRuntime, type Runtime } from './runtime/runtime';
import { listen } from './runtime/tasks';
import { sourceOf } from './source-of';
import { BLANK, type PickerState } from './state';

/** One picker's inputs, and what its last pass has made of them. */
export interface Session {
  options: PickerOptions;
  person: Person;
  readonly attempts: Attempts;
  readonly runtime: Runtime;
  /** Undefined where the pass has failed. */
  facts?: Facts;
  state: PickerState;
  /** Runs the flow once. It starts nothing, and never throws. */
  pass(): void;
}

export function createSession(options: PickerOptions, refresh: () => void): Session {
  const runtime = createRuntime(() => session.options.cache ?? pageCache, refresh);
  const attempts = createAttempts(runtime, (error) => reportError(session.options, error));
  const flow = createFlow(runtime, attempts);
  const keptSource = sameSource();

  function keepListeners(): void {
    const { typing } = session.person;
    attempts.keepTasks();
    if (session.options.location === undefined) runtime.tasks.keep('location', () => watchLocation(refresh));
    if (!typing.isHeld) return;
    runtime.tasks.keep(typing, () =>
      listen(['keydown', 'pointerdown'], () => {
        typing.isHeld = false;
        refresh();
      }),
    );
  }

  function decide(): PickerState {
    const { options, person } = session;
    const query = options.query ?? person.text;
    if (query !== person.typing.query) person.typing = startTyping(query);
    keepListeners();
    session.facts = flow({
      options,
      source: keptSource(options.source),
      url: urlOf(options.location),
      person,
    });
    return present(session.facts, person, attempts);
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

/** Keeps the first source for as long as its key stays, so that one which is written inline causes no work. */
function sameSource(): (input: SourceInput) => Source {
  const convert = memo(sourceOf);
  let kept: Source | undefined;
  return (input) => {
    const source = convert(input);
    if (kept?.key !== source.key) kept = source;
    return kept;
  };
}
