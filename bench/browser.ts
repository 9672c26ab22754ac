import { addHints, displayName, readFeed, type Provider } from '@idphint/core';
import { join } from 'node:path';
import { chromium, type Browser } from 'playwright';
import { launchOptions } from '../scripts/chromium';
import { listName, listText, scaledListText } from './data';
import { median, percentile, report, round } from './measure';
import { hostFolder, writePages, writeSite } from './phone/host';
import { firstResult, redirect, returning, typing, type Typed, type Wanted } from './phone/visits';
import { inScratch } from './scratch';

const ROUNDS = Number(process.env.IDPHINT_ROUNDS ?? 7);
const ROR = process.env.IDPHINT_CORPUS && join(process.env.IDPHINT_CORPUS, 'ror.json.gz');

interface Stage {
  browser: Browser;
  /** The address of a page, or of a site with a discovery request. */
  at: (name: string) => string;
  providers: Provider[];
}

/** The visits take turns, so that a busy moment falls on all alike. */
async function inTurns<Name extends string, T>(
  rounds: number,
  visits: Record<Name, () => Promise<T>>,
): Promise<Record<Name, T[]>> {
  const names = Object.keys(visits) as Name[];
  const results = Object.fromEntries(names.map((name) => [name, [] as T[]])) as Record<Name, T[]>;
  for (let turn = 0; turn < rounds; turn++) {
    for (const name of names) results[name].push(await visits[name]());
  }
  return results;
}

function compare(label: string, ours: number, baseline: number, target: number): void {
  const verdict = ours / baseline <= target ? 'met' : 'missed';
  report(`${label} (${round(ours)} / ${round(baseline)})`, ours / baseline, `≤ ${target}, ${verdict}`);
}

function wantedIn(providers: readonly Provider[]): Wanted {
  const names = providers.map((provider) => displayName(provider).value);
  const name = names.find((each) => each === 'University of Oxford');
  return name ? { text: 'oxford', name } : { text: names[0] ?? '', name: names[0] ?? '' };
}

async function benchFirstResult({ browser, at, providers }: Stage): Promise<void> {
  const visit = (name: string) => () => firstResult(browser, at(name), wantedIn(providers));
  const times = await inTurns(ROUNDS, {
    plain: visit('plain.html'),
    site: visit('site/'),
    ror: visit(ROR ? 'ror/' : 'site/'),
    react: visit('react/'),
    elements: visit('elements.html'),
  });
  console.log(' First result, as a ratio to the plain page (ms)');
  compare('idphint site', median(times.site), median(times.plain), 0.8);
  compare("the README's React page", median(times.react), median(times.plain), 1.25);
  compare('<idp-picker>', median(times.elements), median(times.plain), 1.25);
  if (ROR) compare('with --ror, to the site without', median(times.ror), median(times.site), 1.1);
}

async function benchRedirect({ browser, at, providers }: Stage): Promise<void> {
  const id = providers[providers.length >> 1]?.id ?? '';
  const hinted = (name: string) => () => redirect(browser, addHints(at(name), [id]));
  const times = await inTurns(ROUNDS, {
    floor: () => redirect(browser, at('floor.html')),
    site: hinted('site/'),
    follow: hinted('follow/'),
    returning: () => returning(browser, at('site/'), id),
  });
  console.log(' As a ratio to the floor (ms)');
  compare('hinted redirect, idphint site', median(times.site), median(times.floor), 1.8);
  compare('hinted redirect, React with followHint', median(times.follow), median(times.floor), 1.8);
  compare('returning visitor, idphint site', median(times.returning), median(times.floor), 2.5);
}

const namesToType = (providers: readonly Provider[], count: number): string[] =>
  providers
    .map((provider) => displayName(provider).value.toLowerCase())
    .filter((name, i) => i % 97 === 1 && /^[a-z ]{12}/.test(name))
    .slice(0, count);

const p90 = (visits: readonly Typed[], phase: 'loading' | 'loaded' | 'rows'): number =>
  percentile(
    visits.flatMap((visit) => visit[phase]),
    0.9,
  );

async function benchKeys({ browser, at, providers }: Stage): Promise<void> {
  const visit = (name: string) => () => typing(browser, at(name), namesToType(providers, 6));
  const keys = await inTurns(Math.ceil(ROUNDS / 3), {
    plain: visit('plain.html'),
    react: visit('react/'),
    elements: visit('elements.html'),
  });
  console.log(' A key, p90, as a ratio to the plain page (ms)');
  compare('React', p90(keys.react, 'loaded'), p90(keys.plain, 'loaded'), 1.5);
  compare('elements', p90(keys.elements, 'loaded'), p90(keys.plain, 'loaded'), 1.5);
  console.log(' A key until its rows are drawn, p90, ms');
  for (const [name, visits] of Object.entries(keys)) report(name, p90(visits, 'rows'), 'none');
}

async function benchTenfold({ browser, at, providers }: Stage): Promise<void> {
  const wanted = wantedIn(providers);
  const times = await inTurns(Math.ceil(ROUNDS / 3), {
    one: () => firstResult(browser, at('site/'), wanted),
    ten: () => firstResult(browser, at('tenfold/'), wanted),
  });
  const one = await typing(browser, at('site/'), namesToType(providers, 4));
  const ten = await typing(browser, at('tenfold/'), namesToType(providers, 12));
  console.log(' Ten times the providers, as a ratio to the list itself');
  compare('first result (ms)', median(times.ten), median(times.one), 10);
  compare('memory (MB)', ten.heapMb, one.heapMb, 10);
  report('a key while that list loads, p90, ms', p90([ten], 'loading'), '≤ 100');
  report('a key after that, p90, ms', p90([ten], 'loaded'), 'none');
}

const MEASURES = { first: benchFirstResult, redirect: benchRedirect, keys: benchKeys, tenfold: benchTenfold };

export const benchBrowser = (): Promise<void> =>
  inScratch(async (dir) => {
    console.log(`\nOn the slow phone, with ${listName}`);
    const wanted = process.env.IDPHINT_MEASURES?.split(',') ?? Object.keys(MEASURES);
    const { providers } = await readFeed(listText());
    writeSite(dir, 'site', listText());
    if (ROR && wanted.includes('first')) writeSite(dir, 'ror', listText(), '--ror', ROR);
    if (wanted.includes('tenfold')) writeSite(dir, 'tenfold', scaledListText(10));
    await writePages(dir, providers);

    const host = await hostFolder(dir);
    const request = `?entityID=urn:service&return=${encodeURIComponent(`${host.origin}/next`)}`;
    const at = (name: string): string =>
      `${host.origin}/${name}${/^(site|ror|tenfold)\//.test(name) ? request : ''}`;
    const browser = await chromium.launch(launchOptions());
    try {
      for (const [name, measure] of Object.entries(MEASURES)) {
        if (wanted.includes(name)) await measure({ browser, at, providers });
      }
    } finally {
      await browser.close();
      host.close();
    }
  });
