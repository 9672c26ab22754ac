import type { Feed } from '../feed/model/model';
import { hasCode } from '../source/request';
import { emptyFeed } from '../source/source';
import { feedsOf, type Facts } from './flow/flow';
import { fetchIds } from './flow/loads';
import { hasFailedPart } from './model/sure-match';
import type { Session } from './session';

/** A source that is slower than this does not hold up a login. */
const PATIENCE_MS = 3000;

/** `unconfirmed`: the page's own list has it, but that list is old and the source gives no newer one. */
export type Verdict = 'trusted' | 'unconfirmed' | 'removed';

const has = ({ scope }: Facts, feed: Feed | undefined, id: string): boolean =>
  scope.trusted(feed).some((provider) => provider.id === id);

const isOnPage = (facts: Facts, id: string): boolean =>
  [facts.scope.source.feed, ...feedsOf(facts)].some((feed) => has(facts, feed, id));

/**
 * Whether a provider is trusted at this moment. It answers at once where the page's data is recent, so that a click
 * can still open a window. Else it asks the source.
 */
export function checkTrust(session: Session, facts: Facts, id: string): 'trusted' | Promise<Verdict> {
  const lists = facts.scope.source.search ? [] : [facts.listing.feed, facts.listing.rest.feed];
  // One download may be of a newer build than another.
  const isDisputed = lists.some((list) => list && !has(facts, list, id));
  return isOnPage(facts, id) && !isDisputed && session.runtime.isRecent()
    ? 'trusted'
    : askSource(session, facts, id);
}

async function askSource(session: Session, before: Facts, id: string): Promise<Verdict> {
  const { source, asking } = before.scope;
  const serviceId = asking.request?.serviceId;
  const feed = await patiently(() => fetchIds(source, serviceId ? [id, serviceId] : [id]));

  // The filter may have changed meanwhile.
  const facts = session.facts;
  if (facts?.scope.source !== source) return 'removed';
  if (has(facts, feed, id) && feed && facts.scope.asking.holdsIn?.(feed, id) !== false) return 'trusted';
  const isSilent = !feed || hasFailedPart(feed) || !(source.lookup ?? source.list);
  if (isSilent) return isOnPage(facts, id) ? 'unconfirmed' : 'removed';
  session.runtime.reload(source);
  return 'removed';
}

/** Undefined where the load fails, or takes too long. */
function patiently(load: () => Promise<Feed>): Promise<Feed | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS, undefined);
    void load()
      // A source that refuses its expired feed has answered: it trusts nobody.
      .catch((error: unknown) => (hasCode(error, 'feed-expired', 'feed-date') ? emptyFeed() : undefined))
      .then((feed) => {
        clearTimeout(timer);
        resolve(feed);
      });
  });
}
