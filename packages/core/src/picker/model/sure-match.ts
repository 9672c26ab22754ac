import type { Feed } from '../../feed/model/model';
import type { Match, Resolution } from '../../hint/resolve';

export const hasFailedPart = (feed: Feed | undefined): boolean =>
  !!feed?.notes.some((note) => note.code === 'source-incomplete');

/** Whether a part of the source has failed that may hold another of the hinted providers. */
export const isInDoubt = ({ notes }: Resolution, feed: Feed | undefined): boolean =>
  hasFailedPart(feed) && notes.some((note) => note.code === 'hint-unknown');

/** The match that a link may continue with by itself: its only one, beyond doubt. */
export function sureMatch(resolution: Resolution, feed: Feed | undefined): Match | undefined {
  return resolution.outcome === 'single' && !isInDoubt(resolution, feed) ? resolution.matches[0] : undefined;
}
