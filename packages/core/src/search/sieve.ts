import type { Provider } from '../feed/model';
import { foldCode, isUnspaced } from './fold';
import { rarity, wordsOf } from './terms';

// Indexing a large list takes a slow phone most of a second. The engine's own string search takes a fraction of
// that to find the few providers that a query can be about, and only those are indexed for an early answer.

export const SAMPLE_SIZE = 200;

export interface Sieve {
  /** The providers that most likely come first for a query. */
  sample(query: string): Provider[];
  /** How many providers have a word of the last query. */
  having: (word: Int32Array) => number;
}

export function createSieve(providers: readonly Provider[], priorOf: (provider: Provider) => number): Sieve {
  const joined = providers.map(textOf).join('\0');
  const rows = joined
    .replace(/[\x80-\u30ff]/g, (char) => foldCode(char.charCodeAt(0)))
    .toLowerCase()
    .split('\0');
  const counts = new Map<string, number>();
  let capitals: string[] | undefined;

  /** By provider, from 0 to 1. */
  function fitsOf(word: string): number[] {
    const fits = rows.map((row) => fitIn(row, word));
    counts.set(word, fits.filter((fit) => fit > INSIDE).length);
    if (word.length < 6) {
      capitals ??= joined
        .replace(/[^A-Z\0]+/g, '')
        .toLowerCase()
        .split('\0');
      capitals.forEach((initials, i) => {
        if (word.length > 1 && initials.includes(word)) fits[i] = Math.max(fits[i]!, START);
      });
    }
    const isContraction = isUnspaced(word.charCodeAt(0));
    if (counts.get(word) && !isContraction) return fits;
    // A typo, a missing space or a contraction leaves pieces of the word.
    const size = isContraction ? 1 : Math.min(3, word.length >> 1);
    const pieces = Array.from(word.slice(size - 1), (_, at) => word.slice(at, at + size));
    return rows.map((row, i) =>
      Math.max(fits[i]!, (pieces.filter((piece) => row.includes(piece)).length / pieces.length) ** 2),
    );
  }

  function sample(query: string): Provider[] {
    const sums = new Float32Array(rows.length);
    let total = 0;
    for (const word of wordsOf(query).slice(0, 8).map(toText)) {
      const fits = fitsOf(word);
      const weight = rarity(rows.length, counts.get(word)!);
      fits.forEach((fit, i) => (sums[i]! += fit * weight));
      total += weight;
    }
    const found: { provider: Provider; score: number }[] = [];
    providers.forEach((provider, i) => {
      if (!sums[i]) return;
      const score = (100 * sums[i]) / total + priorOf(provider) - provider.names[0]!.value.length / 5;
      found.push({ provider, score });
    });
    return found
      .sort((a, b) => b.score - a.score)
      .slice(0, SAMPLE_SIZE)
      .map(({ provider }) => provider);
  }

  return { sample, having: (word) => counts.get(toText(word)) ?? 0 };
}

const toText = (word: Int32Array): string => String.fromCharCode(...word);

const textOf = ({ names, aliases, keywords, city, domains, mailDomains, id }: Provider): string =>
  [names.map(({ value }) => value), aliases, keywords, city, domains, mailDomains, id].join();

const START = 0.8;
const INSIDE = 0.4;

function fitIn(row: string, word: string): number {
  let best = 0;
  for (let at = row.indexOf(word); at >= 0; at = row.indexOf(word, at + 1)) {
    if (row.charCodeAt(at - 1) > 96) best ||= INSIDE;
    else if (row.charCodeAt(at + word.length) > 96) best = START;
    else return 1;
  }
  return best;
}
