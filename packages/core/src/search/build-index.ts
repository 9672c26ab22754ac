import type { Provider } from '../feed/model';
import type { DomainIndex } from './domain-index';
import { domainsOf, firstLabel, withParents } from './domains';
import { emitEntries, Strength, type Emit } from './entries';
import { tokenize } from './fold';
import { letterSet } from './typos';
import { SERVER_LABELS, SIDE_WORDS, SMALL_WORDS } from './word-lists';

/**
 * An inverted index in flat arrays. A provider has a run of texts (its names, then one for its keywords and
 * domains), and a text has a run of entries. Each `…Start` array holds where the runs begin.
 */
export interface Index {
  /** Sorted, so that the words with one beginning stand together. */
  words: string[];
  wordLetters: Int32Array;
  wordLength: Uint8Array;

  postingStart: Uint32Array;
  /** A provider's position, shifted left by 7 bits, plus the strength. */
  postings: Uint32Array;

  textStart: Uint32Array;
  /** Which of the provider's names a text is; -1 for its keywords and domains. */
  textName: Int32Array;
  /** One bit for each token of a text that is no small word. */
  textTokens: Int32Array;
  /** One bit for each token that marks a library, a test server or the like. */
  textSideTokens: Int32Array;

  entryStart: Uint32Array;
  /** A word's position, shifted left by 7 bits, plus the strength. */
  entries: Uint32Array;
  /** One bit for each token that the entry stands for. */
  entryTokens: Int32Array;

  domainIndex: DomainIndex;
}

/** This many providers under one host make it a shared one. */
const SHARED_HOST = 3;
const PROVIDERS_PER_STEP = 32;

const bit = (token: number): number => 1 << Math.min(token, 30);

/** Builds in small steps, so that a page can stay responsive between them. */
export function* buildIndex(providers: readonly Provider[]): Generator<void, Index> {
  const wordIds = new Map<string, number>();
  const entries: number[] = [];
  const entryTokens: number[] = [];
  const entryStart = [0];
  const textStart = [0];
  const textName: number[] = [];
  const textTokens: number[] = [];
  const textSideTokens: number[] = [];
  const domainIndex: DomainIndex = { domains: [], owners: [] };

  const emit: Emit = (word, strength, from, to) => {
    let id = wordIds.get(word);
    if (id === undefined) wordIds.set(word, (id = wordIds.size));
    entries.push((id << 7) | strength);
    entryTokens.push(from < 0 ? 0 : bit(to) - bit(from) + bit(to));
  };
  const endText = (name: number, tokens: number, side: number): void => {
    textName.push(name);
    textTokens.push(tokens);
    textSideTokens.push(side);
    entryStart.push(entries.length);
  };

  function addName(value: string, name: number): void {
    let main = 0;
    let side = 0;
    emitEntries(value, emit).forEach(({ word, kind }, i) => {
      if (kind !== 'tail' && !SMALL_WORDS.has(word)) main |= bit(i);
      if (SIDE_WORDS.has(word)) side |= bit(i);
    });
    endText(name, main, side);
  }

  function addLabel(label: string, strength: number): void {
    if (SERVER_LABELS.has(label)) return;
    const parts = tokenize(label).map(({ word }) => word);
    emit(parts.join(''), strength, -1, -1);
    if (parts.length < 2) return;
    for (const part of parts)
      if (!SERVER_LABELS.has(part)) emit(part, Math.min(strength, Strength.keyword), -1, -1);
  }

  const domains: string[][] = [];
  const hostUse = new Map<string, number>();
  for (const provider of providers) {
    const own = domainsOf(provider);
    if (!provider.domains.length) for (const host of own) hostUse.set(host, (hostUse.get(host) ?? 0) + 1);
    if (domains.push(own) % (PROVIDERS_PER_STEP * 8) === 0) yield;
  }

  function addProvider({ names, keywords, domains: declared }: Provider, position: number): void {
    names.forEach(({ value }, i) => {
      if (names.findIndex((name) => name.value === value) === i) addName(value, i);
    });
    for (const keyword of keywords) {
      emitEntries(
        keyword,
        (word, strength) => strength > Strength.initials && emit(word, Strength.keyword, -1, -1),
      );
    }
    for (const domain of domains[position]!) {
      const labels = withParents(domain).map(firstLabel);
      const owner = labels.at(-1) ?? '';
      const isShared = !declared.length && hostUse.get(domain)! >= SHARED_HOST;
      if (isShared && !names.some(({ value }) => value.toLowerCase().includes(owner))) continue;
      domainIndex.domains.push(`.${domain}`);
      domainIndex.owners.push(position);
      for (const label of labels) addLabel(label, label === owner ? Strength.domain : Strength.host);
    }
    endText(-1, 0, 0);
    textStart.push(textName.length);
  }

  for (let position = 0; position < providers.length; position++) {
    addProvider(providers[position]!, position);
    if (position % PROVIDERS_PER_STEP === 0) yield;
  }

  const { words, sortedId } = yield* sortWords(wordIds);
  const forward = {
    textStart: new Uint32Array(textStart),
    entryStart: new Uint32Array(entryStart),
    entries: new Uint32Array(entries),
  };
  for (let i = 0; i < entries.length; i++)
    forward.entries[i] = (sortedId[entries[i]! >> 7]! << 7) | (entries[i]! & 127);
  yield;
  const inverted = invert(forward, words.length);
  yield;
  return {
    words,
    wordLetters: new Int32Array(words.map(letterSet)),
    wordLength: new Uint8Array(words.map((word) => Math.min(word.length, 255))),
    ...forward,
    ...inverted,
    textName: new Int32Array(textName),
    textTokens: new Int32Array(textTokens),
    textSideTokens: new Int32Array(textSideTokens),
    entryTokens: new Int32Array(entryTokens),
    domainIndex,
  };
}

/** Sorts one first letter at a time, which keeps each step short. */
function* sortWords(
  wordIds: ReadonlyMap<string, number>,
): Generator<void, { words: string[]; sortedId: Uint32Array }> {
  const byLetter = new Map<number, string[]>();
  for (const word of wordIds.keys()) {
    if (!byLetter.get(word.charCodeAt(0) | 0)?.push(word)) byLetter.set(word.charCodeAt(0) | 0, [word]);
  }
  const words: string[] = [];
  const sortedId = new Uint32Array(wordIds.size);
  for (const letter of [...byLetter.keys()].sort((a, b) => a - b)) {
    for (const word of byLetter.get(letter)!.sort()) sortedId[wordIds.get(word)!] = words.push(word) - 1;
    yield;
  }
  return { words, sortedId };
}

function invert(
  { textStart, entryStart, entries }: Pick<Index, 'textStart' | 'entryStart' | 'entries'>,
  wordCount: number,
): Pick<Index, 'postingStart' | 'postings'> {
  const postingStart = new Uint32Array(wordCount + 1);
  for (let i = 0; i < entries.length; i++) postingStart[(entries[i]! >> 7) + 1]!++;
  for (let word = 0; word < wordCount; word++) postingStart[word + 1]! += postingStart[word]!;
  const free = postingStart.slice();
  const postings = new Uint32Array(entries.length);
  for (let provider = 0, i = 0; provider < textStart.length - 1; provider++) {
    for (const end = entryStart[textStart[provider + 1]!]!; i < end; i++) {
      postings[free[entries[i]! >> 7]!++] = (provider << 7) | (entries[i]! & 127);
    }
  }
  return { postingStart, postings };
}
