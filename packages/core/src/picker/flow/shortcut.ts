import { readHints } from '../../hint/read';
import type { Match } from '../../hint/resolve';
import { plainMatch } from '../match';
import { hasFailedPart } from '../sure-match';
import type { Listing } from './listing';
import type { Offers } from './offers';
import type { Scope } from './scope';

/** A way past the search that needs no hint. */
export interface Shortcut {
  kind: 'skip' | 'only';
  /** Undefined while it is being loaded. */
  match?: Match;
}

/** The parameter of a link that never skips. It is found wherever a hint would be. */
const ASK = { params: ['idphint_ask'] };

export const asksAlways = (url: string): boolean => readHints(url, ASK).hints.length > 0;

/** The choice that the person asked to go straight to, if it is still trusted and listed. */
export function skipShortcut({ skip, pending }: Offers): Shortcut | undefined {
  return skip || pending ? { kind: 'skip', match: skip } : undefined;
}

/** The one provider of a source, where there can be no other. */
export function onlyShortcut({ source }: Scope, { pending, few, feed }: Listing): Shortcut | undefined {
  if (source.search || hasFailedPart(feed)) return undefined;
  if (pending) return { kind: 'only' };
  const [only, second] = few;
  return only && !second ? { kind: 'only', match: plainMatch(only) } : undefined;
}
