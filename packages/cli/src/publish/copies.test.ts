import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesIn, idphint, withScratch } from '../../../../e2e/support/command';
import { fileWriter, publishedIn } from '../../../../e2e/support/published';

const scratch = withScratch();
const file = fileWriter(scratch);
const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 60">${body}</svg>`;
const list = (...names) =>
  file(
    names.map((name) => ({ id: `urn:${name}`, name, logo: `data:image/svg+xml,${svg(name)}` })),
    '.json',
  );
const site = async (out, ...args) =>
  (await idphint('site', ...args, '--handoff', 'shibboleth', '--out', out, '--json')).json;

/** As `cp -r from/* to` copies, or an artifact of a CI job. */
function copyWithoutDotFiles(from, to = scratch()) {
  cpSync(from, to, { recursive: true, filter: (path) => !basename(path).startsWith('.') });
  return to;
}

describe('a site that has lost its dot-files', () => {
  async function copied() {
    const built = scratch();
    await site(built, list('kept', 'gone'), '--title', 'One');
    return copyWithoutDotFiles(built);
  }

  test('is updated, and keeps no file of a removed provider', async () => {
    const [out, fresh] = [await copied(), scratch()];
    appendFileSync(join(out, 'assets/THIRD-PARTY-NOTICES.txt'), 'Of an earlier release.');
    for (const dir of [out, fresh]) await site(dir, list('kept'), '--title', 'Two');
    expect(publishedIn(join(out, 'feed'))).toEqual(publishedIn(join(fresh, 'feed')));
    for (const path of ['index.html', '.idphint-site.json'])
      expect(filesIn(out)[path]).toBe(filesIn(fresh)[path]);
  });

  test('is updated where an earlier release wrote it, with no seal on its page', async () => {
    const out = await copied();
    writeFileSync(join(out, 'index.html'), filesIn(out)['index.html'].replace(/<!-- idphint .*\n$/, ''));
    expect((await site(out, list('kept'), '--title', 'Two')).ok).toBe(true);
  });

  test('is updated where older dot-files have stayed', async () => {
    const out = scratch();
    await site(out, list('kept'), '--title', 'Zero');
    copyWithoutDotFiles(await copied(), out);
    expect((await site(out, list('kept'), '--title', 'Two')).ok).toBe(true);
    expect(JSON.stringify(filesIn(join(out, 'feed')))).not.toContain('urn:gone');
  });

  test('still keeps a page that was edited, or is not ours', async () => {
    const out = await copied();
    for (const page of [filesIn(out)['index.html'].replace('One', 'Mine'), '<html></html>\n']) {
      writeFileSync(join(out, 'index.html'), page);
      expect((await site(out, list('kept'))).error.code).toBe('output-foreign');
    }
  });
});

test('a compiled folder, its list or its site keeps its logos as a source, and a missing one is told', async () => {
  const first = scratch();
  const feed = join(first, 'feed');
  await site(first, list('a', 'b'));
  for (const source of [first, feed, join(feed, 'providers.json')]) {
    const out = scratch();
    await idphint('feed', source, '--out', out);
    expect(publishedIn(out)).toEqual(publishedIn(feed));
  }
  const [lost, swapped] = Object.keys(filesIn(join(feed, 'logos'))).map((name) => join(feed, 'logos', name));
  rmSync(lost);
  writeFileSync(swapped, svg('<script>alert(1)</script>'));
  const out = scratch();
  const { json } = await idphint('feed', feed, '--out', out, '--json');
  expect(json).toMatchObject({ logos: 1, notes: [{ code: 'logo-dropped' }] });
  expect(JSON.stringify(filesIn(out))).not.toContain('<script');
});

describe("the operator's logo", () => {
  async function published(content, name) {
    const out = scratch();
    const { advice } = await site(out, list('a'), '--logo', file(content, name));
    const path = /<img src="([^"]+)/.exec(filesIn(out)['index.html'])?.[1];
    return { path, advice, text: path && readFileSync(join(out, path), 'latin1') };
  }

  test('cannot run a script, whatever its name, and keeps its shape', async () => {
    const { path, text } = await published(svg('<script>alert(1)</script>'), '.png');
    expect(path).toMatch(/\.svg$/);
    expect(text).toMatch(/^<svg [^>]*viewBox="0 0 300 60"/);
    expect(text).not.toContain('<script');
  });

  test('is left out where it is no image', async () => {
    expect(await published('<html><script>alert(1)</script>', '.svg')).toEqual({
      advice: [expect.stringContaining('--logo is no image')],
    });
  });
});
