// Measures one engine in a process of its own, so that it starts cold, as it does on a login page.
import type { Provider } from '@idphint/core';
import { readFileSync } from 'node:fs';
import { queries, score } from './data';
import { ENGINES, type EngineName } from './engines';
import { percentile, race } from './measure';

export interface Measured {
  buildMs: number;
  /** The median of further builds, when the engine has compiled the code. */
  warmBuildMs?: number;
  memoryMb: number;
  keystrokeP95Ms?: number;
  score?: ReturnType<typeof score>;
}

const [name, file, depth] = process.argv.slice(2) as [EngineName, string, 'build' | 'keys' | 'score'];
const providers = JSON.parse(readFileSync(file, 'utf8')) as Provider[];

async function usedMb(): Promise<number> {
  for (let i = 0; i < 3; i++) {
    globalThis.gc?.();
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

const before = await usedMb();
const start = performance.now();
const search = ENGINES[name](providers);
search('univ');
const measured: Measured = { buildMs: performance.now() - start, memoryMb: (await usedMb()) - before };

if (depth !== 'build') {
  // Fuse.js takes a third of a second for a query, so it gets a sample.
  const isSlow = name === 'Fuse.js';
  const step = Math.floor(providers.length / (isSlow ? 4 : 150));
  const keystrokes = providers
    .filter((_, i) => i % step === 1)
    .flatMap(({ names }) =>
      Array.from(names[0]?.value ?? '', (_, i) => names[0]?.value.slice(0, i + 1) ?? ''),
    )
    .map((typed) => {
      const began = performance.now();
      search(typed);
      return performance.now() - began;
    });
  measured.keystrokeP95Ms = percentile(keystrokes, 0.95);
  [measured.warmBuildMs] = await race(isSlow ? 1 : 7, [() => ENGINES[name](providers)('univ')]);
  if (depth === 'score')
    measured.score = score(
      queries().filter((_, i) => !isSlow || i % 8 === 0),
      search,
    );
}
search('');
console.log(JSON.stringify(measured));
