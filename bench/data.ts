import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { asDiscoJuice, inventProviders } from './generate';

const corpus = process.env.IDPHINT_CORPUS;

export const corpusFile = (path: string): string | undefined =>
  corpus ? readFileSync(join(corpus, path), 'utf8') : undefined;

export const rorFile = corpus && join(corpus, 'ror.json.gz');

export const listName = corpus ? 'the eduGAIN list' : 'a generated list (set IDPHINT_CORPUS for eduGAIN)';

const generated = (): ReturnType<typeof inventProviders> => inventProviders(6000);

export const listText = (): string =>
  corpusFile('feeds/discojuice-edugain.json') ?? asDiscoJuice(generated());

/** The list many times over. Each copy has its own ids, and its own spelling of every word but the commonest. */
export function scaledListText(times: number): string {
  const entries = JSON.parse(listText()) as { entityID: string; titles: { value: string }[] }[];
  const uses = new Map<string, number>();
  const WORD = /\p{Script=Latin}{4,}/gu;
  for (const { titles } of entries) {
    for (const word of titles.flatMap(({ value }) => value.match(WORD) ?? []))
      uses.set(word, (uses.get(word) ?? 0) + 1);
  }
  const copies = Array.from({ length: times }, (_, copy) => {
    const mark = copy ? String.fromCharCode(97 + copy) : '';
    const respell = (word: string): string =>
      (uses.get(word) ?? 0) > 20 ? word : word.slice(0, 2) + mark + word.slice(2);
    return entries.map((entry) => ({
      ...entry,
      entityID: entry.entityID.replace(/\.|$/, (dot) => dot + mark),
      titles: entry.titles.map((title) => ({ ...title, value: title.value.replace(WORD, respell) })),
    }));
  });
  return JSON.stringify(copies.flat());
}

export interface Query {
  kind: string;
  query: string;
  ids: string[];
  within: number;
}

export function queries(): Query[] {
  const text = corpusFile('queries.json');
  if (text) return JSON.parse(text) as Query[];
  return generated()
    .slice(0, 200)
    .flatMap(({ id, name: { en }, domains }) =>
      Object.entries({
        name: en.toLowerCase(),
        'no-accents': en.normalize('NFD').replace(/\p{M}/gu, ''),
        'word-order': en.split(' ').reverse().join(' '),
        email: `someone@${domains.join()}`,
      }).map(([kind, query]) => ({ kind, query, ids: [id], within: 1 })),
    );
}

/** The mean of each kind's rate of answered queries, and those rates, in percent. */
export function score(
  all: readonly Query[],
  search: (query: string) => string[],
): { mean: number; kinds: Record<string, number> } {
  const answers = new Map<string, number[]>();
  for (const { kind, query, ids, within } of all) {
    const answered = search(query)
      .slice(0, within)
      .some((id) => ids.includes(id));
    answers.set(kind, [...(answers.get(kind) ?? []), answered ? 100 : 0]);
  }
  const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
  const kinds = Object.fromEntries([...answers].map(([kind, values]) => [kind, mean(values)]));
  return { mean: mean(Object.values(kinds)), kinds };
}
