import { readFeed } from '@idphint/core';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, idphint, withScratch } from '../support/command';
import { fileWriter, publishedIn } from '../support/published';

// Each run is process 1 of a namespace of its own, as in a container.

const scratch = withScratch();
const file = fileWriter(scratch);
const listOf = (name, count) =>
  file(
    Array.from({ length: count }, (_, i) => ({ id: `urn:${name}:${i}`, name })),
    '.json',
  );

function startContained(list, out) {
  const namespaces = ['--user', '--map-root-user', '--pid', '--fork'];
  const child = spawn(
    'unshare',
    [...namespaces, process.execPath, BIN, 'feed', list, '--out', out, '--json'],
    {
      detached: true,
    },
  );
  const signal = (name) => child.exitCode === null && !child.signalCode && process.kill(-child.pid, name);
  onTestFinished(() => void signal('SIGKILL'));
  const output = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  async function outcome() {
    const [stdout, stderr] = await output;
    return stdout ? (JSON.parse(stdout).error?.code ?? 'published') : stderr;
  }
  return { signal, outcome, isRunning: () => child.exitCode === null };
}

/** The folder that a list gives when nothing disturbs its run. */
async function alone(list) {
  const out = scratch();
  await idphint('feed', list, '--out', out);
  return publishedIn(out);
}

const stagingIn = (out) => join(out, readdirSync(out).find((name) => name.includes('-staging-')) ?? 'none');

/** Starts a run, and stops it while it writes. */
async function stalledRun(out) {
  const run = startContained(listOf('stalled', 5000), out);
  while (run.isRunning() && !(existsSync(out) && existsSync(join(stagingIn(out), '10')))) await sleep(2);
  run.signal('SIGSTOP');
  return run;
}

test("runs that overlap leave one run's folder, whole", async () => {
  const out = scratch();
  const lists = Object.fromEntries([...'abcdef'].map((name) => [name, listOf(name, 600)]));
  const runs = Object.values(lists).map((list) => startContained(list, out));
  const outcomes = await Promise.all(runs.map((run) => run.outcome()));
  expect(new Set(outcomes).add('output-newer')).toEqual(new Set(['published', 'output-newer']));
  const published = publishedIn(out);
  const [winner] = (await readFeed(published['providers.json'])).providers;
  expect(published).toEqual(await alone(lists[winner.names[0].value]));
});

test('a later run waits for one that is writing, and then publishes', async () => {
  const [out, list] = [scratch(), listOf('later', 3)];
  const first = await stalledRun(out);
  const second = startContained(list, out);
  const waited = await Promise.race([second.outcome(), sleep(1500, 'waiting')]);
  first.signal('SIGCONT');
  expect([waited, await first.outcome(), await second.outcome()]).toEqual([
    'waiting',
    'published',
    'published',
  ]);
  expect(publishedIn(out)).toEqual(await alone(list));
});

test.each([
  ['SIGKILL', ''],
  ['SIGCONT', 'output-busy'],
])('a run that is silent for long is taken over, and changes nothing after %s', async (signal, outcome) => {
  const [out, list] = [scratch(), listOf('later', 3)];
  const first = await stalledRun(out);
  // A minute passes, once the last write has.
  await sleep(50);
  utimesSync(stagingIn(out), new Date(), new Date(Date.now() - 60_000));
  expect(await startContained(list, out).outcome()).toBe('published');
  first.signal(signal);
  expect(await first.outcome()).toBe(outcome);
  expect(publishedIn(out)).toEqual(await alone(list));
});
