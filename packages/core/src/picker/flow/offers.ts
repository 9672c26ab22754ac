import type { Feed, Provider } from '../../feed/model/model';
import type { Hint } from '../../hint/hint';
import type { Match } from '../../hint/resolve';
import { matchChoices } from '../../memory/choices';
import { homeIdOf, isAmong } from '../match';
import type { Loaded, Runtime } from '../runtime/runtime';
import { loadIds } from './loads';
import type { Scope } from './scope';

export interface Wanted {
  choices: readonly Hint[];
  suggested: readonly string[];
  skip: Hint | undefined;
  /** Hinted chains are shown with the provider at their end. */
  hinted: readonly Match[];
}

/** The remembered and suggested choices that are trusted and listed, none twice. */
export interface Offers {
  remembered: Match[];
  suggested: Match[];
  skip?: Match;
  /** Every trusted provider that was loaded for them. */
  providers: Provider[];
  feeds: (Feed | undefined)[];
  pending: boolean;
  error?: Error;
}

export const PENDING_OFFERS: Offers = {
  remembered: [],
  suggested: [],
  providers: [],
  feeds: [],
  pending: true,
};

/** The step that loads the few providers which are on offer before anything is typed. */
export function offersStep(runtime: Runtime): (scope: Scope, wanted: Wanted) => Offers {
  // Forgetting one choice or adding another must not look the rest up again, so only new ids ask anew.
  const batches: string[][] = [];
  function load({ source }: Scope, ids: string[]): Loaded[] {
    if (!source.lookup) return [loadIds(runtime, source, ids)];
    const asked = batches.flat();
    const added = ids.filter((id) => !asked.includes(id));
    if (added.length) batches.push(added);
    return batches
      .filter((batch) => batch.some((id) => ids.includes(id)))
      .map((batch) => loadIds(runtime, source, batch));
  }

  return (scope, { choices, suggested, skip, hinted }) => {
    const kept = skip ? [...choices, skip] : choices;
    const homes = [...kept, ...hinted].flatMap((choice) => homeIdOf(choice) ?? []);
    const loads = load(scope, [...new Set([...kept.map(({ id }) => id), ...suggested, ...homes])]);
    const feeds = loads.map(({ feed }) => feed);
    const providers = feeds.length === 1 ? scope.trusted(feeds[0]) : feeds.flatMap(scope.trusted);

    const remembered = matchChoices(choices, providers);
    return {
      remembered,
      suggested: matchChoices([...new Set(suggested)], providers).filter(
        ({ provider }) => !isAmong(provider.id, remembered),
      ),
      skip: skip && matchChoices([skip], providers)[0],
      providers,
      feeds,
      pending: loads.some(({ pending }) => pending),
      error: loads.find(({ error }) => error)?.error,
    };
  };
}
