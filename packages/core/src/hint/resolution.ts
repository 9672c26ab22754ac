import type { Provider } from '../feed/model/model';
import type { Note } from '../note';
import type { Hint } from './hint';

/** A trusted provider that a hint named or a person chose. */
export interface Match {
  provider: Provider;
  /** The hints to pass on to that provider. They are the provider's to judge, and are not checked here. */
  next: Hint[];
  /** With `passLoginHint`: the e-mail address by which the person has found the provider. */
  loginHint?: string;
}

/** `none`: the link has no hint. `unknown`: it has hints, and none is usable. */
export type Outcome = 'none' | 'single' | 'several' | 'unknown';

export interface Resolution {
  outcome: Outcome;
  /** In the link's order, without repeats. */
  matches: Match[];
  notes: Note[];
}
