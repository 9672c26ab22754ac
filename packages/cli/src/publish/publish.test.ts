import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { filesIn, withScratch } from '../../../../e2e/support/command';
import { publish } from './publish';

const scratch = withScratch();
const folder = (dir, files) => ({ dir, manifest: '.manifest', files: new Map(Object.entries(files)) });
const served = (dir) =>
  Object.fromEntries(Object.entries(filesIn(dir)).filter(([path]) => !path.endsWith('.manifest')));

test("replaces and removes a site's own files, and keeps assets for a week", async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const dir = scratch();
  const second = { 'assets/b.js': 'b', 'index.html': 'two' };
  await publish([folder(dir, { 'assets/a.js': 'a', 'logo.svg': 'logo', 'index.html': 'one' })]);
  expect(await publish([folder(dir, second)])).toEqual({ written: 2, unchanged: 0, removed: 1 });
  vi.advanceTimersByTime(6 * 24 * 3600_000);
  await publish([folder(dir, second)]);
  expect(served(dir)).toEqual({ ...second, 'assets/a.js': 'a' });
  vi.advanceTimersByTime(2 * 24 * 3600_000);
  await publish([folder(dir, second)]);
  expect(served(dir)).toEqual(second);
});

test('a file in the way in one folder leaves every folder as it was', async () => {
  const dir = scratch();
  const update = (text) =>
    publish([folder(join(dir, 'feed'), { list: text }), folder(dir, { 'index.html': text })]);
  await update('one');
  writeFileSync(join(dir, 'index.html'), 'edited');
  const earlier = filesIn(dir);
  await expect(update('two')).rejects.toMatchObject({ code: 'output-foreign' });
  expect(filesIn(dir)).toEqual(earlier);
});

test('removes no file that was edited, that was there before, or that lies outside', async () => {
  const root = scratch();
  const dir = join(root, 'site');
  mkdirSync(dir, { recursive: true });
  writeFileSync(join(dir, 'theirs'), 'same');
  writeFileSync(join(root, 'outside'), 'ours');
  await publish([folder(dir, { theirs: 'same', edited: 'ours' })]);
  writeFileSync(join(dir, 'edited'), 'by hand');
  const manifest = JSON.parse(readFileSync(join(dir, '.manifest'), 'utf8'));
  manifest.digests['../outside'] = manifest.digests.edited;
  writeFileSync(join(dir, '.manifest'), JSON.stringify(manifest));
  await publish([folder(dir, {})]);
  expect(served(root)).toEqual({ outside: 'ours', 'site/edited': 'by hand', 'site/theirs': 'same' });
});

test('what it writes under umask 077 can be read by a web server', async () => {
  const umask = process.umask(0o077);
  onTestFinished(() => process.umask(umask));
  const root = scratch();
  await publish([folder(join(root, 'www'), { 'ids/1.json': '{}' })]);
  const modes = ['', 'www', 'www/ids', 'www/ids/1.json'].map(
    (path) => statSync(join(root, path)).mode & 0o777,
  );
  expect(modes).toEqual([0o755, 0o755, 0o755, 0o644]);
});
