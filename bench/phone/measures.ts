import { addHints, type Provider } from '@idphint/core';
import type { Browser } from 'playwright';
import { median, percentile, report, round } from '../measure';
import { drawQueries, namesToType, plainQuery, type Kind, type Wanted } from './queries';
import { firstResult, redirect, returning, typing, type Typed, type Wait } from './visits';

const ROUNDS = Number(process.env.IDPHINT_ROUNDS ?? 7);
/** For the visits that take long. */
const FEW_ROUNDS = Math.ceil(ROUNDS / 4);

export interface Stage {
  browser: Browser;
  /** The address of a page, or of a site with a discovery request. */
  at: (name: string) => string;
  /** As the site has them. */
  providers: Provider[];
}

/** The visits take turns, so that a busy moment falls on all alike. */
async function inTurns<Name extends string, T>(
  rounds: number,
  visits: Record<Name, (turn: number) => Promise<T>>,
): Promise<Record<Name, T[]>> {
  const names = Object.keys(visits) as Name[];
  const results = Object.fromEntries(names.map((name) => [name, [] as T[]])) as Record<Name, T[]>;
  for (let turn = 0; turn < rounds; turn++) {
    for (const name of names) results[name].push(await visits[name](turn));
  }
  return results;
}

const middle = (waits: readonly Wait[]): Wait => ({
  ms: median(waits.map(({ ms }) => ms)),
  cpu: median(waits.map(({ cpu }) => cpu)),
});

const worded = ({ ms, cpu }: Wait): string => `${round(ms)} ms, CPU ${round(cpu)}`;

function compare(label: string, ours: Wait, baseline: Wait, target?: number): void {
  const ratio = ours.ms / baseline.ms;
  const verdict = target ? `≤ ${target}, ${ratio <= target ? 'met' : 'missed'}` : 'none';
  report(`${label} (${worded(ours)})`, ratio, verdict);
}

const KINDS: Record<Kind, [label: string, target: number]> = {
  name: ['a name', 1],
  typo: ['a typo', 1.2],
  acronym: ['an acronym', 1.2],
  address: ['an e-mail address', 1.2],
  script: ['another script', 1.2],
  alias: ['an alias that only ROR has', 1.5],
};

export async function benchFirstResult({ browser, at, providers }: Stage): Promise<void> {
  const drawn = drawQueries(providers, ROUNDS);
  const visit = (page: string, pool: readonly Wanted[]) => async (turn: number) => {
    const wanted = pool[turn % pool.length] as Wanted;
    return { ...(await firstResult(browser, at(page), wanted)), text: wanted.text };
  };
  // A generated list lacks some kinds.
  const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => drawn[kind].length);
  const onSite = Object.fromEntries(kinds.map((kind) => [kind, visit('site/', drawn[kind])]));
  const waits = await inTurns(ROUNDS, {
    plain: visit('plain.html', [plainQuery(providers)]),
    ...(onSite as Record<Kind, ReturnType<typeof visit>>),
    element: visit('element.html', drawn.name),
    react: visit('react/', drawn.name),
  });

  const plain = middle(waits.plain);
  console.log(` First result, as a ratio to the plain page (${worded(plain)})`);
  for (const kind of kinds) {
    const [label, target] = KINDS[kind];
    compare(`site, ${label}`, middle(waits[kind]), plain, target);
    console.log(`    ${waits[kind].map(({ text, ms }) => `${text} ${round(ms)}`).join('; ')}`);
  }
  compare('<idp-picker> on the DiscoFeed', middle(waits.element), plain, 1.3);
  compare("the README's React page", middle(waits.react), plain);
}

const rowsAfterKey = (visits: readonly Typed[]): Wait => ({
  ms: percentile(
    visits.flatMap(({ rows }) => rows),
    0.9,
  ),
  cpu: median(visits.map(({ cpuPerKey }) => cpuPerKey)),
});

export async function benchRows({ browser, at, providers }: Stage): Promise<void> {
  const names = namesToType(providers, 5 * FEW_ROUNDS);
  const visit = (page: string) => (turn: number) =>
    typing(browser, at(page), names.slice(5 * turn, 5 * (turn + 1)), 'loaded');
  const keys = await inTurns(FEW_ROUNDS, {
    plain: visit('plain.html'),
    site: visit('site/'),
    react: visit('react/'),
  });

  const plain = rowsAfterKey(keys.plain);
  console.log(` Rows after a key, p90, as a ratio to the plain page (${worded(plain)})`);
  compare('site', rowsAfterKey(keys.site), plain, 2);
  compare("the README's React page", rowsAfterKey(keys.react), plain, 2);
}

export async function benchRedirect({ browser, at, providers }: Stage): Promise<void> {
  const id = providers[providers.length >> 1]?.id ?? '';
  const hinted = (page: string) => () => redirect(browser, addHints(at(page), [id]));
  const waits = await inTurns(ROUNDS, {
    floor: () => redirect(browser, at('floor.html')),
    site: hinted('site/'),
    follow: hinted('follow/'),
    returning: () => returning(browser, at('site/'), id),
  });

  const floor = middle(waits.floor);
  console.log(` As a ratio to the floor (${worded(floor)})`);
  compare('hinted redirect, site', middle(waits.site), floor, 1.8);
  compare('hinted redirect, followHint', middle(waits.follow), floor, 1.8);
  compare('a remembered choice shows, site', middle(waits.returning), floor, 2.5);
}

export async function benchTenfold({ browser, at, providers }: Stage): Promise<void> {
  const visit = (page: string) => () => firstResult(browser, at(page), plainQuery(providers), 60_000);
  const waits = await inTurns(FEW_ROUNDS, { one: visit('onefold/'), ten: visit('tenfold/') });
  const one = await typing(browser, at('onefold/'), namesToType(providers, 3), 'box');
  const ten = await typing(browser, at('tenfold/'), namesToType(providers, 10), 'box');

  console.log(` Ten times the providers, as a ratio to the list itself (${worded(middle(waits.one))})`);
  compare('first result', middle(waits.ten), middle(waits.one), 10);
  report(`memory (${round(ten.heapMb)} MB)`, ten.heapMb / one.heapMb, '≤ 10');
  report('a key while that list loads, p90, ms', percentile(ten.loading, 0.9), '≤ 100');
  report('rows after a key from then on, p90, ms', percentile(ten.rows, 0.9), 'none');
}
