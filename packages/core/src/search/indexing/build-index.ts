import type { Provider } from '../../feed/model/model';
import { HAS_OTHER_ROMANISATION, romaniseOtherwise } from '../text/fold';
import { readLines, wordsBy, type Words } from '../text/words';
import { createDomains, domainText, type Domains } from './domains';
import { createNarrowing, type Narrow } from './narrowing';

/** Where a word stands. Each value is also how much a match there counts, out of 100. */
export const Role = { name: 100, domain: 92, keyword: 86, city: 70, host: 62 } as const;

/** Every text of every provider as one line of words. A provider's lines stand together, its names first. */
export interface Index extends Words {
  providers: readonly Provider[];
  domains: Domains;
  narrow: Narrow;
  withInitial: (letter: number) => readonly number[];
  ofKind: (kind: number) => readonly number[];
  /** By provider: its first line, and the first that is not one of its own names. */
  firstLine: Int32Array;
  firstAlias: Int32Array;
  /** By line: the text as it was given, its `Role`, and the position of its provider. */
  written: string[];
  role: number[];
  owner: number[];
}

/** Of a longer name, only so much is searched. */
const MAX_TEXT = 400;

export const toLine = (text: string): string =>
  text.length > MAX_TEXT || text.includes('\n') ? text.slice(0, MAX_TEXT).replaceAll('\n', ' ') : text;

const PROVIDERS_PER_STEP = 2000;

/** Builds in steps, between which a page can handle input. */
export function* buildIndex(providers: readonly Provider[]): Generator<void, Index> {
  const firstLine = new Int32Array(providers.length + 1);
  const firstAlias = new Int32Array(providers.length);
  const written: string[] = [];
  const role: number[] = [];
  const owner: number[] = [];
  const domainTexts: string[] = [];

  function add(text: string, itsRole: number, position: number): void {
    written.push(toLine(text));
    role.push(itsRole);
    owner.push(position);
    if (HAS_OTHER_ROMANISATION.test(text)) add(romaniseOtherwise(text), itsRole, position);
  }

  function addProvider(position: number): void {
    const { id, names, aliases, keywords, city } = providers[position]!;
    const first = names[0]?.value ?? id;
    add(first, Role.name, position);
    for (let i = 1; i < names.length; i++) {
      const { value } = names[i]!;
      if (value !== first && value !== names[i - 1]!.value) add(value, Role.name, position);
    }
    firstAlias[position] = written.length;
    if (aliases) for (const alias of aliases) add(alias, Role.name, position);
    if (keywords.length) for (const keyword of keywords) add(keyword, Role.keyword, position);
    if (city) add(city, Role.city, position);
    firstLine[position + 1] = written.length;
  }

  for (let position = 0; position < providers.length; position++) {
    addProvider(position);
    domainTexts.push(domainText(providers[position]!));
    if (position % PROVIDERS_PER_STEP === 0) yield;
  }
  const words = yield* readLines(written);
  return {
    ...words,
    providers,
    domains: createDomains(providers, domainTexts),
    narrow: createNarrowing(),
    withInitial: wordsBy(words.initial),
    ofKind: wordsBy(words.kind),
    firstLine,
    firstAlias,
    written,
    role,
    owner,
  };
}
