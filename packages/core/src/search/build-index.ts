import { registeredDomain, SERVER_LABEL } from '../feed/model/domain';
import type { Name, Provider } from '../feed/model/model';
import { domainsOf } from './domains';
import { EntryReader, Strength } from './entries';
import { isUnspaced } from './fold';
import { Ints } from './ints';
import { priorOf } from './prior';
import { Vocabulary } from './vocabulary';

/** The whole list, of which an index may hold only a sample. */
export interface Population {
  size: number;
  /** Whether a country is the person's. */
  isHome: (country: string) => boolean;
  /** The code of the country that these words name. */
  countryNamed(words: readonly Int32Array[]): string | undefined;
}

/**
 * An inverted index in flat arrays. A provider has a run of texts (its names and aliases, then one for its
 * keywords, city and domains), and a text has a run of entries. Each `…Start` array holds where the runs begin.
 */
export interface Index {
  providers: readonly Provider[];
  population: Population;
  words: Vocabulary;

  /** By provider: the points that it has whatever is typed, and whether it is a library, a hospital or the like. */
  priors: Float32Array;
  isSide: Uint8Array;

  postingStart: Int32Array;
  /** A provider's position, shifted left by 7 bits, plus the strength. */
  postings: Int32Array;

  textStart: Int32Array;
  /** Which of the provider's names a text is. Its aliases count down from -1. */
  textName: Int32Array;
  /** One bit for each token of a text that is no small word. */
  textTokens: Int32Array;
  /** The bit of its first telling token. */
  textLead: Int32Array;

  entryStart: Int32Array;
  /** A word's id, shifted left by 7 bits, plus the strength. */
  entries: Int32Array;
  /** One bit for each token that the entry stands for. */
  entryTokens: Int32Array;

  /** Every domain of every provider, and the position of its owner. */
  domains: string[];
  owners: number[];

  /** The names and aliases that begin in a script without spaces. Only those have contractions. */
  unspacedNames: { provider: number; text: number; written: string }[];
}

/** A provider's name or alias, by its number in `textName`. */
export const nameAt = ({ names, aliases }: Provider, number: number): Name =>
  names[number] ?? { value: aliases?.[~number] ?? '' };

const PROVIDERS_PER_STEP = 16;

/** Builds in small steps, so that a page can stay responsive between them. */
export function* buildIndex(providers: readonly Provider[], population: Population): Generator<void, Index> {
  const words = new Vocabulary();
  const entries = new Ints();
  const entryTokens = new Ints();
  const entryStart = new Ints().push(0);
  const textStart = new Ints().push(0);
  const textName = new Ints();
  const textTokens = new Ints();
  const textLead = new Ints();
  const priors = new Float32Array(providers.length);
  const isSide = new Uint8Array(providers.length);
  const domains: string[] = [];
  const owners: number[] = [];
  const unspacedNames: Index['unspacedNames'] = [];

  const reader = new EntryReader(words, true, (id, strength, tokens) => {
    entries.push((id << 7) | strength);
    entryTokens.push(tokens);
  });

  function endText(name: number, written = ''): void {
    if (written && isUnspaced(written.charCodeAt(0)))
      unspacedNames.push({ provider: textStart.length - 1, text: textName.length, written });
    textName.push(name);
    textTokens.push(reader.main);
    textLead.push(reader.lead);
    entryStart.push(entries.length);
  }

  /** A keyword or a domain's label: read like a name's words, then given a strength of its own. */
  function addExtra(text: string, strength: number): void {
    const first = entries.length;
    reader.readWords(text);
    for (let i = first; i < entries.length; i++) {
      const id = entries.items[i]! >> 7;
      // A part of a label, as in "tu-dresden", says less than all of it.
      const isPart = reader.tokens.count > 1 && i < entries.length - 1;
      entries.items[i] = (id << 7) | (isPart ? Math.min(strength, Strength.keyword) : strength);
    }
  }

  function addDomain(domain: string, position: number, isShared?: boolean): void {
    domains.push(domain);
    owners.push(position);
    const registered = registeredDomain(domain);
    if (!isShared) addExtra(registered.slice(0, registered.indexOf('.')), Strength.domain);
    for (const label of domain.slice(0, -registered.length).split('.')) {
      if (!label || SERVER_LABEL.test(label)) continue;
      // Under a hub's domain, this label is the member's own.
      if (isShared) addExtra(label.replace(/^idp|idp$/, ''), Strength.domain);
      else addExtra(label, Strength.host);
    }
  }

  function addProvider(provider: Provider, position: number): void {
    const { names, aliases = [], keywords, city, mailDomains = [], sharedHost } = provider;
    for (let i = 0; i < names.length; i++) {
      const { value } = names[i]!;
      if (i > 0 && (value === names[0]!.value || value === names[i - 1]!.value)) continue;
      reader.readName(value);
      endText(i, value);
    }
    for (let i = 0; i < aliases.length; i++) {
      reader.readWords(aliases[i]!);
      endText(~i, aliases[i]);
    }
    for (const keyword of keywords) addExtra(keyword, Strength.keyword);
    if (city) addExtra(city, Strength.city);
    for (const domain of domainsOf(provider))
      addDomain(domain, position, sharedHost && !provider.domains.length);
    for (const domain of mailDomains) addDomain(domain, position);
    endText(0);
    textStart.push(textName.length);

    const prior = priorOf(provider, population.isHome);
    priors[position] = prior.points;
    isSide[position] = Number(prior.isSide);
  }

  for (let position = 0; position < providers.length; position++) {
    addProvider(providers[position]!, position);
    if (position % PROVIDERS_PER_STEP === 0) yield;
  }

  const forward = { textStart: textStart.done(), entryStart: entryStart.done(), entries: entries.done() };
  yield;
  return {
    providers,
    population,
    words,
    priors,
    isSide,
    ...forward,
    ...invert(forward, words.size),
    textName: textName.done(),
    textTokens: textTokens.done(),
    textLead: textLead.done(),
    entryTokens: entryTokens.done(),
    domains,
    owners,
    unspacedNames,
  };
}

function invert(
  { textStart, entryStart, entries }: Pick<Index, 'textStart' | 'entryStart' | 'entries'>,
  wordCount: number,
): Pick<Index, 'postingStart' | 'postings'> {
  const postingStart = runningSum(countByWord(entries, wordCount));
  const free = postingStart.slice();
  const postings = new Int32Array(entries.length);
  for (let provider = 0, i = 0; provider < textStart.length - 1; provider++) {
    for (const end = entryStart[textStart[provider + 1]!]!; i < end; i++) {
      postings[free[entries[i]! >> 7]!++] = (provider << 7) | (entries[i]! & 127);
    }
  }
  return { postingStart, postings };
}

/** Each count stands one place after its word, so that the sums are where the runs begin. */
function countByWord(entries: Int32Array, wordCount: number): Int32Array {
  const counts = new Int32Array(wordCount + 1);
  for (let i = 0; i < entries.length; i++) counts[(entries[i]! >> 7) + 1]!++;
  return counts;
}

function runningSum(values: Int32Array): Int32Array {
  for (let i = 1; i < values.length; i++) values[i]! += values[i - 1]!;
  return values;
}
