import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { listName } from './data';
import type { EngineName } from './engines';
import { median, report, round } from './measure';
import type { Measured } from './search-child';

function measure(name: EngineName, times = 1): Required<Omit<Measured, 'score'>> & Measured {
  const run = (depth: string): Measured => {
    const args = [
      ...process.execArgv,
      '--expose-gc',
      join(import.meta.dirname, 'search-child.ts'),
      name,
      String(times),
      depth,
    ];
    return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Measured;
  };
  const full = run('full');
  const runs = [full, ...Array.from({ length: 4 }, () => run('build'))];
  return {
    keystrokeP95Ms: NaN,
    ...full,
    buildMs: median(runs.map((one) => one.buildMs)),
    memoryMb: median(runs.map((one) => one.memoryMb)),
  };
}

export function benchSearch(): void {
  console.log(`\nSearch on ${listName}`);
  const ours = measure('idphint');
  const mini = measure('MiniSearch');
  const peers = { MiniSearch: mini, uFuzzy: measure('uFuzzy'), 'Fuse.js (sampled)': measure('Fuse.js') };
  const large = measure('idphint', 10);
  console.table(
    Object.fromEntries(
      Object.entries({ idphint: ours, ...peers, 'idphint, 10 × the list': large }).map(([name, result]) => [
        name,
        {
          score: result.score ? round(result.score.mean) : '',
          'keystroke p95 ms': round(result.keystrokeP95Ms),
          'build ms': round(result.buildMs),
          'memory MB': round(result.memoryMb),
        },
      ]),
    ),
  );
  const kinds = Object.entries(ours.score?.kinds ?? {}).map(([kind, rate]) => `${kind} ${round(rate)}`);
  console.log(`  ${kinds.join(', ')}`);
  const fastest = Math.min(...Object.values(peers).map((peer) => peer.keystrokeP95Ms));
  report("keystroke p95 ÷ the fastest peer's", ours.keystrokeP95Ms / fastest, '≤ 0.1');
  report("build and first query ÷ MiniSearch's", ours.buildMs / mini.buildMs, '≤ 0.7');
  report("memory ÷ MiniSearch's", ours.memoryMb / mini.memoryMb, '≤ 1');
  report('build at 10 × the list ÷ build', large.buildMs / ours.buildMs, 'about 10');
  report('memory at 10 × the list ÷ memory', large.memoryMb / ours.memoryMb, 'about 10');
  report('keystroke p95 at 10 × the list, ms', large.keystrokeP95Ms, '< 16');
}
