import type { Provider } from '../../feed/model/model';
import { SIDE_ENTRY, UNIVERSITY } from '../text/word-lists';
import { countryOf } from './country';
import { isTestHost } from './test-host';

// What is known of a provider before anything is typed, in points of a score.

/** Less than the step from a word's beginning to a whole word, so it never lifts a worse fit over a better one. */
const HOME_COUNTRY = 12;
const MOST_PROMINENT = 32;
const IS_UNIVERSITY = 5;
/** More than a shorter name gains over a longer one. */
export const IS_SIDE_ENTRY = -18;

/** Looking for those marks in a longer text could take square time. */
const MAX_NAMES = 1000;

export interface Prior {
  points: number;
  /** A library, a hospital or the like. */
  isSide: boolean;
}

export function priorOf(provider: Provider, isHome: (country: string) => boolean): Prior {
  const names = provider.names
    .map(({ value }) => value)
    .join(' ')
    .slice(0, MAX_NAMES);
  const isSide = SIDE_ENTRY.test(names);
  let points = pointsFor(provider.weight ?? 0);
  if (isHome(countryOf(provider) ?? '')) points += HOME_COUNTRY;
  if (!isSide && UNIVERSITY.test(names)) points += IS_UNIVERSITY;
  if (isTestHost(provider)) points += IS_SIDE_ENTRY;
  return { points, isSide };
}

/** In proportion up to 1, which is where prominence ends. Past that every step still counts, but ever less. */
function pointsFor(weight: number): number {
  const size = Math.abs(weight);
  const share = size < 1 ? size : 1.5 - 0.5 / size ** 0.2;
  return Math.sign(weight) * share * MOST_PROMINENT;
}
