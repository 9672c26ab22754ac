import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixture } from '../fixtures';
import { readFeed, startReading } from './read-feed';

const BASE = 'https://sp.example/feeds/';
const utf8 = (text) => new TextEncoder().encode(text);

async function streamed(url, bytes, size, expectedSize = bytes.length) {
  const stream = await startReading(url);
  for (let at = 0; at < bytes.length; at += size) await stream.push(bytes.subarray(at, at + size), BASE);
  return stream.finish(expectedSize);
}

const text = fc.string({ unit: fc.constantFrom(...'a,[]{}"\\ é湖𝒜') });
const entry = fc.record(
  {
    entityID: text,
    DisplayNames: fc.array(fc.record({ value: text, lang: fc.constant('en') }), { maxLength: 2 }),
    Logos: fc.constantFrom([{ value: 'logo.png', width: '16' }], [{ value: 'http://far.example/a.png' }]),
  },
  { requiredKeys: ['entityID'] },
);
const list = fc.array(entry, { minLength: 1, maxLength: 5 });
const size = fc.integer({ min: 1, max: 90 });

test.each(['/Shibboleth.sso/DiscoFeed', '/list.json'])(
  '%s is read as a whole one is, wherever it is cut',
  async (url) => {
    await fc.assert(
      fc.asyncProperty(list, size, fc.constantFrom('', '\ufeff', '\n '), async (entries, step, start) => {
        const bytes = utf8(start + JSON.stringify(entries, null, step % 2));
        expect(await streamed(url, bytes, step)).toEqual(await readFeed(bytes, { baseUrl: BASE }));
      }),
      { seed: 1, numRuns: 150 },
    );
  },
);

test('a damaged list is never read otherwise than as a whole', async () => {
  const damage = fc.constantFrom('', ',', ']', '[', '"', '],[', '}', '\\', '\u00a0');
  await fc.assert(
    fc.asyncProperty(list, size, fc.nat(), damage, async (entries, step, place, inserted) => {
      const sound = JSON.stringify(entries);
      const at = place % (sound.length + 1);
      const bytes = utf8(sound.slice(0, at) + inserted + sound.slice(inserted ? at : at + 1));
      const whole = await readFeed(bytes, { baseUrl: BASE }).catch(() => undefined);
      expect([undefined, whole]).toContainEqual(await streamed('/list.json', bytes, step));
    }),
    { seed: 1, numRuns: 400 },
  );
});

test.each([
  ['a comma after the last entry', utf8('[{"entityID":"a"},]')],
  ['an empty list', utf8('[]')],
  ['another encoding', Uint8Array.from('[{"entityID":"é"}]', (letter) => letter.charCodeAt(0))],
  ['too deep a nesting', utf8(`[{"entityID":"a","Logos":${'['.repeat(70)}${']'.repeat(70)}}]`)],
  ['trust profiles', utf8('[{"entityID":"a","profiles":{}}]')],
  ['XML', utf8(fixture('aggregate.xml'))],
])('%s is left to the reader of whole feeds', async (_, bytes) => {
  for (const step of [1, 1e6]) expect(await streamed('/list.json', bytes, step)).toBeUndefined();
});

test('so are the bytes of two tries, and another format at the address of a DiscoFeed', async () => {
  const bytes = utf8('[{"entityID":"a","hidden":true}]');
  expect(await streamed('/list.json', bytes, 9)).toMatchObject({ providers: [{ hidden: true }] });
  expect(await streamed('/list.json', bytes, 9, 20)).toBeUndefined();
  expect(await streamed('/DiscoFeed', bytes, 9)).toBeUndefined();
});
