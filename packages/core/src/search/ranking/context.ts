import type { Index } from '../indexing/build-index';
import { lookUp } from '../matching/look-up';
import type { Place, Term } from '../matching/term';
import { priorOf, type Prior } from '../traits/prior';
import { homeTest } from '../traits/home';
import { nameCountries } from '../traits/regions';

/** An index, and what the searches of one person work out once and then share. */
export interface Context {
  index: Index;
  /** Whether a country is the person's. */
  isHome: (country: string) => boolean;
  priorOf: (provider: number) => Prior;
  /** Countries' codes by their folded names. */
  countries: () => Map<string, string>;
  /** Looks up a word. Those of the keys before are kept, so a key costs one look-up. */
  termOf: (word: string, place: Place, isJoined?: boolean) => Term;
}

const RECENT_TERMS = 24;

export function createContext(index: Index, locale: string, country: string | undefined): Context {
  const isHome = homeTest(country);
  const priors = new Array<Prior | undefined>(index.providers.length);
  const terms = new Map<string, Term>();
  let countries: Map<string, string> | undefined;

  function termOf(word: string, place: Place, isJoined = false): Term {
    const key = [word, place, isJoined].join();
    const term = terms.get(key) ?? lookUp(index, word, place, isJoined);
    // A map keeps its order, so the first key is the one that has gone unused for longest.
    terms.delete(key);
    terms.set(key, term);
    if (terms.size > RECENT_TERMS) terms.delete(terms.keys().next().value!);
    return term;
  }

  return {
    index,
    isHome,
    priorOf: (provider) => (priors[provider] ??= priorOf(index.providers[provider]!, isHome)),
    countries: () => (countries ??= nameCountries(index.providers, locale)),
    termOf,
  };
}
