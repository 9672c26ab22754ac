import { readHints } from '../../hint/read';
import type { Match } from '../../hint/resolve';
import type { Attempts } from '../login/attempts';
import { plainMatch } from '../model/match';
import { hasFailedPart, sureMatch } from '../model/sure-match';
import type { Link } from './link';
import type { Listing } from './listing';
import type { Offers } from './offers';
import type { Scope } from './scope';

/** Where a visit stands. */
export type Stage =
  /** A button or a passive request wants the known provider, and nothing else. */
  | { name: 'collapsed' }
  /** The link's hints are being looked up, or that has failed. */
  | { name: 'waiting' }
  /** The link names trusted providers. `automatic` continues by itself, if the loop guard lets it. */
  | { name: 'hinted'; automatic?: Match }
  /** There is a way past the search that needs no hint. Its match is undefined while it is being loaded. */
  | { name: 'shortcut'; match?: Match; automatic?: Match }
  | { name: 'search' };

/** The two ways past the search. Each loads what it needs only when it is asked. */
interface Ways {
  /** Undefined where the person has asked for no skip. */
  loadSkip: (() => Offers) | undefined;
  loadListing: () => Listing;
}

const SEARCH: Stage = { name: 'search' };

export function stageOf(scope: Scope, link: Link, attempts: Attempts, ways: Ways): Stage {
  const { options, person, asking } = scope;
  if (asking.request?.passive || (options.collapsible && !person.isExpanded)) return { name: 'collapsed' };
  if (link.key === person.passedOver) return SEARCH;
  if (!link.resolution) return { name: 'waiting' };

  const hasHint = link.resolution.outcome !== 'none';
  if (hasHint && asking.status === 'allowed') return { name: 'waiting' };
  if (link.matches.length) {
    return { name: 'hinted', automatic: ifUnaided(scope, sureMatch(link.resolution, link.feed)) };
  }
  if (hasHint || options.collapsible) return SEARCH;
  return skipStage(scope, attempts, ways) ?? onlyStage(scope, ways) ?? SEARCH;
}

const mayContinue = ({ options, asking, isElsewhere }: Scope): boolean =>
  options.autoContinue !== false && !options.collapsible && !isElsewhere && asking.status !== 'unchecked';

/** A match that may continue without a click. One that carries a warning waits for her to read it. */
const ifUnaided = (scope: Scope, match: Match | undefined): Match | undefined =>
  match && mayContinue(scope) && !scope.admissionOf(match.provider) ? match : undefined;

/** Whether the link has the parameter that rules out every shortcut. It is found wherever a hint would be. */
const asksAlways = ({ url, options: { lookInside } }: Scope): boolean =>
  readHints(url, { params: ['idphint_ask'], lookInside }).hints.length > 0;

/** The choice that the person asked to go straight to. It is tried once, and then leaves the search in its place. */
function skipStage(scope: Scope, attempts: Attempts, { loadSkip }: Ways): Stage | undefined {
  if (!loadSkip || !mayContinue(scope) || attempts.hasChosen || asksAlways(scope)) return undefined;
  const { skip, pending } = loadSkip();
  if (!skip) return pending ? { name: 'shortcut' } : undefined;
  const automatic = ifUnaided(scope, skip);
  return attempts.isLeavingFor(automatic, scope.serviceId)
    ? { name: 'shortcut', match: skip, automatic }
    : undefined;
}

/** The one provider of a source, where there can be no other. */
function onlyStage(scope: Scope, { loadListing }: Ways): Stage | undefined {
  if (!scope.options.continueIfOnly || scope.source.search || asksAlways(scope)) return undefined;
  const { pending, few, feed } = loadListing();
  if (pending) return { name: 'shortcut' };
  const [only, second] = few.filter((provider) => scope.admissionOf(provider) !== 'refused');
  if (!only || second || hasFailedPart(feed)) return undefined;
  const match = plainMatch(only);
  return { name: 'shortcut', match, automatic: ifUnaided(scope, match) };
}

export const automaticIn = (stage: Stage): Match | undefined =>
  'automatic' in stage ? stage.automatic : undefined;
