import { readFeed, type Provider } from '@idphint/core';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addRorData } from '../packages/cli/src/ror';
import { listName, listText, rorFile, scaledListText } from './data';
import type { EngineName } from './engines';
import { median, report, round } from './measure';
import { inScratch } from './scratch';
import type { Measured } from './search-child';

type Result = Required<Omit<Measured, 'score'>> & Measured;

function run(name: EngineName, list: string, depth: string): Measured {
  const child = join(import.meta.dirname, 'search-child.ts');
  const args = [...process.execArgv, '--expose-gc', child, name, list, depth];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Measured;
}

/** The engines take turns, so that a busy moment falls on all alike. */
function measure<Name extends EngineName>(
  names: Name[],
  list: string,
  rounds: number,
  depth: 'keys' | 'score' = 'keys',
): Record<Name, Result> {
  const turns = Array.from({ length: rounds }, () => names.map((name) => run(name, list, 'build')));
  const results = names.map((name, i): [Name, Result] => {
    const middle = (key: 'buildMs' | 'memoryMb'): number =>
      median(turns.map((turn) => turn[i]?.[key] ?? NaN));
    const full = { keystrokeP95Ms: NaN, warmBuildMs: NaN, ...run(name, list, depth) };
    return [name, { ...full, buildMs: middle('buildMs'), memoryMb: middle('memoryMb') }];
  });
  return Object.fromEntries(results) as Record<Name, Result>;
}

export async function benchSearch(): Promise<void> {
  console.log(`\nSearch on ${listName}`);
  const { providers } = await readFeed(listText());
  const linked = rorFile ? (await addRorData(providers, rorFile)).providers : undefined;
  await inScratch(async (dir) => {
    function save(name: string, list: Provider[]): string {
      writeFileSync(join(dir, name), JSON.stringify(list));
      return join(dir, name);
    }
    compareSpeed(save('list', providers), save('large', (await readFeed(scaledListText(10))).providers));
    if (linked) compareKeysWithRor(save('linked', linked));
  });
}

function compareKeysWithRor(list: string): void {
  const { idphint: ours, ...peers } = measure(['idphint', 'MiniSearch', 'uFuzzy'], list, 0);
  const fastest = Math.min(...Object.values(peers).map((peer) => peer.keystrokeP95Ms));
  report("with ROR data: keystroke p95 ÷ the fastest peer's", ours.keystrokeP95Ms / fastest, '≤ 0.1');
}

function compareSpeed(list: string, largeList: string): void {
  const { idphint: ours, MiniSearch: mini } = measure(['idphint', 'MiniSearch'], list, 15, 'score');
  const { uFuzzy, 'Fuse.js': fuse } = measure(['uFuzzy', 'Fuse.js'], list, 3, 'score');
  const peers = { MiniSearch: mini, uFuzzy, 'Fuse.js (sampled)': fuse };
  const large = measure(['idphint'], largeList, 3).idphint;
  console.table(
    Object.fromEntries(
      Object.entries({ idphint: ours, ...peers, 'idphint, 10 × the list': large }).map(([name, result]) => [
        name,
        {
          score: result.score ? round(result.score.mean) : '',
          'keystroke p95 ms': round(result.keystrokeP95Ms),
          'cold build ms': round(result.buildMs),
          'warm build ms': round(result.warmBuildMs),
          'memory MB': round(result.memoryMb),
        },
      ]),
    ),
  );
  const kinds = Object.entries(ours.score?.kinds ?? {}).map(([kind, rate]) => `${kind} ${round(rate)}`);
  console.log(`  ${kinds.join(', ')}`);
  const fastest = Math.min(...Object.values(peers).map((peer) => peer.keystrokeP95Ms));
  report("keystroke p95 ÷ the fastest peer's", ours.keystrokeP95Ms / fastest, '≤ 0.1');
  report("cold build and first query ÷ MiniSearch's", ours.buildMs / mini.buildMs, '≤ 0.7');
  report("warm build and first query ÷ MiniSearch's", ours.warmBuildMs / mini.warmBuildMs, '≤ 0.7');
  report("memory ÷ MiniSearch's", ours.memoryMb / mini.memoryMb, '≤ 1');
  report('warm build at 10 × the list ÷ warm build', large.warmBuildMs / ours.warmBuildMs, 'about 10');
  report('memory at 10 × the list ÷ memory', large.memoryMb / ours.memoryMb, 'about 10');
  report('keystroke p95 at 10 × the list, ms', large.keystrokeP95Ms, '< 16');
}
