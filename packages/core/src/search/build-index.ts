import type { Provider } from '../feed/model';
import type { DomainIndex } from './domain-index';
import { domainsOf, ownLabels } from './domains';
import { EntryReader, Strength } from './entries';
import { Ints } from './ints';
import { Vocabulary } from './vocabulary';
import { SERVER_LABEL } from './word-lists';

/**
 * An inverted index in flat arrays. A provider has a run of texts (its names, then one for its keywords and
 * domains), and a text has a run of entries. Each `…Start` array holds where the runs begin.
 */
export interface Index {
  words: Vocabulary;

  postingStart: Int32Array;
  /** A provider's position, shifted left by 7 bits, plus the strength. */
  postings: Int32Array;

  textStart: Int32Array;
  /** Which of the provider's names a text is; -1 for its keywords and domains. */
  textName: Int32Array;
  /** One bit for each token of a text that is no small word. */
  textTokens: Int32Array;
  /** One bit for each token that marks a library, a test server or the like. */
  textSideTokens: Int32Array;

  entryStart: Int32Array;
  /** A word's id, shifted left by 7 bits, plus the strength. */
  entries: Int32Array;
  /** One bit for each token that the entry stands for. */
  entryTokens: Int32Array;

  domainIndex: DomainIndex;
}

/** This many providers under one host make it a shared one. */
const SHARED_HOST = 3;
const PROVIDERS_PER_STEP = 32;

/** Builds in small steps, so that a page can stay responsive between them. */
export function* buildIndex(providers: readonly Provider[]): Generator<void, Index> {
  const words = new Vocabulary();
  const entries = new Ints();
  const entryTokens = new Ints();
  const entryStart = new Ints().push(0);
  const textStart = new Ints().push(0);
  const textName = new Ints();
  const textTokens = new Ints();
  const textSideTokens = new Ints();
  const domainIndex: DomainIndex = { domains: [], owners: [] };
  const domains: string[][] = [];
  const hostUse = new Map<string, number>();

  const reader = new EntryReader(words, true, (id, strength, tokens) => {
    entries.push((id << 7) | strength);
    entryTokens.push(tokens);
  });

  function endText(name: number, tokens: number, side: number): void {
    textName.push(name);
    textTokens.push(tokens);
    textSideTokens.push(side);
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

  function addDomain(domain: string, { names, domains: declared }: Provider, position: number): void {
    const labels = ownLabels(domain);
    const owner = labels.pop();
    if (owner === undefined) return;
    const isShared = declared.length === 0 && hostUse.get(domain)! >= SHARED_HOST;
    if (isShared && !names.some(({ value }) => value.toLowerCase().includes(owner))) return;
    domainIndex.domains.push(domain);
    domainIndex.owners.push(position);
    addExtra(owner, Strength.domain);
    for (let i = 0; i < labels.length; i++)
      if (!SERVER_LABEL.test(labels[i]!)) addExtra(labels[i]!, Strength.host);
  }

  function addProvider(provider: Provider, position: number): void {
    const { names, keywords } = provider;
    for (let i = 0; i < names.length; i++) {
      const { value } = names[i]!;
      if (i > 0 && (value === names[0]!.value || value === names[i - 1]!.value)) continue;
      reader.readName(value);
      endText(i, reader.main, reader.side);
    }
    for (let i = 0; i < keywords.length; i++) addExtra(keywords[i]!, Strength.keyword);
    const own = domains[position]!;
    for (let i = 0; i < own.length; i++) addDomain(own[i]!, provider, position);
    endText(-1, 0, 0);
    textStart.push(textName.length);
  }

  yield* inSteps(providers, (provider) => {
    const own = domainsOf(provider);
    const host = own[0];
    if (host !== undefined && provider.domains.length === 0) hostUse.set(host, (hostUse.get(host) ?? 0) + 1);
    domains.push(own);
  });
  yield* inSteps(providers, addProvider);

  const forward = { textStart: textStart.done(), entryStart: entryStart.done(), entries: entries.done() };
  yield;
  return {
    words,
    ...forward,
    ...invert(forward, words.size),
    textName: textName.done(),
    textTokens: textTokens.done(),
    textSideTokens: textSideTokens.done(),
    entryTokens: entryTokens.done(),
    domainIndex,
  };
}

function* inSteps<T>(items: readonly T[], visit: (item: T, position: number) => void): Generator<void> {
  for (let from = 0; from < items.length; from += PROVIDERS_PER_STEP) {
    items.slice(from, from + PROVIDERS_PER_STEP).forEach((item, i) => visit(item, from + i));
    yield;
  }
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
