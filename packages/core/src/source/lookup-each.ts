import type { Feed } from '../feed/model/model';
import { concatFeeds, joinSettled } from './settle';
import { emptyFeed } from './source';

/** One request for each id. A reply counts only for the id that was asked about. */
export function lookupEach(
  ids: readonly string[],
  load: (id: string) => Promise<Feed>,
  isNotFound: (error: unknown) => boolean,
): Promise<Feed> {
  return joinSettled(
    [...new Set(ids)].map(async (id) => {
      try {
        const { providers, services, notes } = await load(id);
        const asked = (entity: { id: string }): boolean => entity.id === id;
        return { providers: providers.filter(asked), services: services.filter(asked), notes };
      } catch (error) {
        if (isNotFound(error)) return emptyFeed();
        throw error;
      }
    }),
    concatFeeds,
  );
}

export const withoutSlash = (url: string | URL): string => String(url).replace(/\/$/, '');
