import type { Feed, Provider } from '../../feed/model/model';
import type { Hint } from '../../hint/hint';
import type { Match } from '../../hint/resolve';
import { matchChoices } from '../../memory/choices';
import { homeIdOf, isAmong } from '../model/match';
import type { Loaded, Runtime } from '../runtime/runtime';
import { loadIds } from './loads';
import type { Scope } from './scope';

export interface Wanted {
  choices?: readonly Hint[];
  suggested?: readonly string[];
  alternatives?: readonly string[];
  skip?: Hint;
  /** Hinted chains are shown with the provider at their end. */
  hinted?: readonly Match[];
}

/** The remembered and suggested choices that are trusted and listed, none twice. */
export interface Offers {
  remembered: Match[];
  suggested: Match[];
  alternatives: Match[];
  skip?: Match;
  /** Every trusted provider that was loaded for them. */
  providers: Provider[];
  feeds: (Feed | undefined)[];
  pending: boolean;
  /** There are remembered or suggested rows, or may be once they are loaded. */
  mayHaveRows: boolean;
  error?: Error;
}

/** The step that loads the few providers which are on offer before anything is typed. */
export function offersStep(runtime: Runtime): (scope: Scope, wanted: Wanted) => Offers {
  // Forgetting one choice or adding another must not look the rest up again, so only new ids ask anew.
  const batches: string[][] = [];
  function load({ source }: Scope, ids: string[]): Loaded[] {
    if (!ids.length) return [];
    if (!source.lookup) return [loadIds(runtime, source, ids)];
    const asked = batches.flat();
    const added = ids.filter((id) => !asked.includes(id));
    if (added.length) batches.push(added);
    return batches
      .filter((batch) => batch.some((id) => ids.includes(id)))
      .map((batch) => loadIds(runtime, source, batch));
  }

  return (scope, { choices = [], suggested = [], alternatives = [], skip, hinted = [] }) => {
    const kept = skip ? [...choices, skip] : choices;
    const homes = [...kept, ...hinted].flatMap((choice) => homeIdOf(choice) ?? []);
    const loads = load(scope, [
      ...new Set([...kept.map(({ id }) => id), ...suggested, ...alternatives, ...homes]),
    ]);
    const feeds = loads.map(({ feed }) => feed);
    const providers = feeds.length === 1 ? scope.trusted(feeds[0]) : feeds.flatMap(scope.trusted);
    const pending = loads.some((loaded) => loaded.pending);
    const mayHaveRows = pending
      ? choices.length + suggested.length > 0
      : matchChoices([...choices, ...suggested], providers).length > 0;

    // The service's profile may exclude any of them, and its name would push them from under a finger.
    const isHeldBack = scope.asking.status === 'allowed' && loads.length > 0;
    const matchesOf = (wanted: readonly (string | Hint)[]): Match[] =>
      isHeldBack ? [] : matchChoices([...new Set(wanted)], providers);
    const remembered = matchesOf(choices);
    return {
      remembered,
      suggested: matchesOf(suggested).filter(({ provider }) => !isAmong(provider.id, remembered)),
      alternatives: matchesOf(alternatives),
      skip: skip && matchesOf([skip])[0],
      providers,
      feeds,
      pending: pending || isHeldBack,
      mayHaveRows,
      error: loads.find(({ error }) => error)?.error,
    };
  };
}
