import { createSearch, displayName, type Provider } from '@idphint/core';
import { corpusFile, queries, type Query } from '../data';
import { seededRandom } from '../generate';

/** A text to type, and the names of which a right row shows one. */
export interface Wanted {
  text: string;
  names: string[];
}

export type Kind = 'name' | 'typo' | 'acronym' | 'address' | 'script' | 'alias';

/** The right row counts where a phone shows it without scrolling. */
const IN_VIEW = 5;
const SEED = Number(process.env.IDPHINT_SEED ?? 1);

function shuffled<T>(items: readonly T[]): T[] {
  const random = seededRandom(SEED);
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

/** Makes the test whether a search of these providers answers a query for sure. */
function answerTest(providers: readonly Provider[]): (query: Query) => boolean {
  const search = createSearch(providers);
  return ({ query, ids }) =>
    search
      .search(query, { limit: IN_VIEW })
      .some(({ provider, doubtful }) => !doubtful && ids.includes(provider.id));
}

/**
 * Draws up to `count` queries of each kind, among those that the whole list answers. So a wait tells of loading and
 * computing, and not of the ranking.
 */
export function drawQueries(providers: readonly Provider[], count: number): Record<Kind, Wanted[]> {
  const all = shuffled([...queries(), ...(JSON.parse(corpusFile('typed-queries.json') ?? '[]') as Query[])]);
  const isAnswered = answerTest(providers);
  const isAnsweredByNames = answerTest(providers.map((provider) => ({ ...provider, aliases: [], city: '' })));
  const nameOf = new Map(providers.map((provider) => [provider.id, displayName(provider).value]));

  function draw(isOfKind: (query: Query) => boolean): Wanted[] {
    const drawn: Wanted[] = [];
    for (const query of all) {
      if (drawn.length === count) break;
      if (isOfKind(query) && isAnswered(query))
        drawn.push({ text: query.query, names: query.ids.flatMap((id) => nameOf.get(id) ?? []) });
    }
    return drawn;
  }

  return {
    name: draw(({ kind }) => kind === 'name'),
    typo: draw(({ kind }) => kind === 'typo'),
    acronym: draw(({ kind }) => kind === 'acronym'),
    address: draw(({ kind }) => kind === 'email'),
    script: draw(({ query }) => !/\p{Script=Latin}/u.test(query)),
    alias: draw((query) => query.kind === 'other-name' && !isAnsweredByNames(query)),
  };
}

/** What the plain page is always asked, since it finds nothing but a part of a name. */
export function plainQuery(providers: readonly Provider[]): Wanted {
  const names = providers.map((provider) => displayName(provider).value);
  const name = names.find((each) => each === 'University of Oxford');
  return name ? { text: 'oxford', names: [name] } : { text: names[0] ?? '', names: names.slice(0, 1) };
}

/** The first twelve letters of names, which need no key but the plain ones. */
export const namesToType = (providers: readonly Provider[], count: number): string[] =>
  shuffled(providers)
    .flatMap((provider) => /^[a-z ]{12}/.exec(displayName(provider).value.toLowerCase()) ?? [])
    .slice(0, count);
