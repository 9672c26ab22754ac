import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { aggregate, newKey, provider, sign } from '../../../../e2e/support/aggregate';
import { idphint, withScratch } from '../../../../e2e/support/command';
import { serve } from '../../../../e2e/support/http';
import { feedIn, fileWriter, idsOf } from '../../../../e2e/support/published';
import { readCsv } from './read-csv';

const scratch = withScratch();
const file = fileWriter(scratch);
const read = (content, options = {}) => readCsv(Buffer.from(content), options);

const LIST = 'entityID,name,country\nurn:lake,"Lake, University of",SE\nurn:peak,Université Peak,\n';
const PROVIDERS = [
  { id: 'urn:lake', names: [{ value: 'Lake, University of' }], country: 'SE', protocol: 'saml' },
  { id: 'urn:peak', names: [{ value: 'Université Peak' }] },
];
const separatedBy = (separator) => LIST.replace(/,(?! )/g, separator);

test.each(
  Object.entries({
    commas: LIST,
    semicolons: separatedBy(';').replaceAll('"', ''),
    tabs: separatedBy('\t'),
    'spaces around separators': separatedBy(' , '),
    'a byte-order mark': `\ufeff${LIST}`,
    'UTF-16': Buffer.from(`\ufeff${separatedBy('\t')}`, 'utf16le'),
    'mixed line ends': LIST.replace('\n', '\r\n').replace('SE\n', 'SE\r'),
    'a title, with the other separator': `Providers, as of May\n;;\n${separatedBy(';')}`,
    'a title that could be a heading': `Entity IDs,,\n${LIST}`,
    'a title with a stray quote': `The 5" list\n${LIST}`,
    "Excel's sep line": `sep=;\n${separatedBy(';')}`,
    'other spellings': LIST.replace(/.*/, 'ENTITY ID,Display Name,COUNTRY '),
    'empty rows and columns': LIST.replace(/^(?=.)/gm, ',').replaceAll('\n', ',\n\n,,,\n'),
  }),
)('reads a sheet with %s', async (_, content) => {
  expect(await read(content)).toMatchObject({ providers: PROVIDERS, notes: [] });
});

test('reads translations, lists in a cell, repeated columns and services, beside a row number', async () => {
  const feed = await read(
    [
      'ID;Entity ID;Name (DE);Aliases;Aliases;Scopes;Hidden;Type;Return URL;Weight',
      '1;urn:lake;See-Uni;"LU; Lake, The";SU, See;"a.example\nb.example";TRUE;IdP;;1,5',
      '2;urn:wiki;Wiki;;;;;SP;https://wiki.example/in',
    ].join('\n'),
  );
  expect(feed).toMatchObject({
    providers: [
      {
        id: 'urn:lake',
        names: [{ value: 'See-Uni', lang: 'de' }],
        aliases: ['LU', 'Lake, The', 'SU', 'See'],
        domains: ['a.example', 'b.example'],
        hidden: true,
        weight: 1.5,
      },
    ],
    services: [{ id: 'urn:wiki', returnUrls: ['https://wiki.example/in'] }],
  });
});

test('a row that is no provider is named by its line, and is not trusted', async () => {
  const rows = [',Nameless', 'EntityID,name', 'Total,2', 'Exported on 1.5.', '#urn:off,Off', 'urn:x,X, Y,SE'];
  const { providers, notes } = await read(LIST + rows.join('\n'));
  expect(providers).toMatchObject(PROVIDERS);
  expect(notes.map(({ message }) => /^Line (\d+) was skipped/.exec(message)[1])).toEqual([...'456789']);
});

test("Excel's own encoding is guessed with a note, or named", async () => {
  expect(await read(Buffer.from(LIST, 'latin1'))).toMatchObject({
    providers: PROVIDERS,
    notes: [{ code: 'feed-encoding' }],
  });
  const polish = await read(Buffer.from('id,name\nurn:a,\xa3\xf3d\x9f', 'latin1'), {
    encoding: 'windows-1250',
  });
  expect(polish).toMatchObject({ providers: [{ names: [{ value: 'Łódź' }] }], notes: [] });
});

test('any name survives quoting, under any separator', async () => {
  const name = fc.stringMatching(/^[a-zé][a-zé,;|"'#]{0,12}$/);
  const sheet = fc.tuple(fc.array(name, { minLength: 1 }), fc.constantFrom(',', ';', '\t'));
  await fc.assert(
    fc.asyncProperty(sheet, async ([names, separator]) => {
      const rows = names.map((one, i) => `"${one.replaceAll('"', '""')}"${separator}urn:${i}`);
      const { providers } = await read([`name${separator}id`, ...rows].join('\r\n'));
      expect(providers.map((one) => one.names[0].value)).toEqual(names);
    }),
    { seed: 7, numRuns: 60 },
  );
});

describe('the command', () => {
  const key = newKey(scratch('.pem'));
  const signed = file(sign(aggregate([provider('urn:idp')]), key), '.xml');
  const run = async (out, ...args) => (await idphint('feed', ...args, '--out', out, '--json')).json;

  test('takes a sheet under any name, and beside signed XML only under its own', async () => {
    const { origin, close } = await serve(() => LIST);
    onTestFinished(close);
    const out = scratch();
    expect(await run(out, file(LIST, '.txt'), '--strict')).toMatchObject({ providers: 2 });
    await run(
      out,
      signed,
      file(`[2030]\n${LIST}`, '.CSV'),
      `${origin}/export?format=csv`,
      '--cert',
      key.path,
    );
    expect(idsOf((await feedIn(out)).providers).sort()).toEqual(['urn:idp', 'urn:lake', 'urn:peak']);
    expect((await run(out, signed, `${origin}/md.xml`, '--cert', key.path)).ok).toBe(false);
  });

  test.each([
    ['urn:lake,Lake\n', 'feed-unknown-format', 'Add a header'],
    ['id,name\nurn:lake,"Lake\nurn:peak,Peak\n', 'feed-malformed', 'line 3'],
    ['id,name\n', 'no-providers', 'none'],
  ])('refuses %j', async (content, code, words) => {
    expect((await run(scratch(), file(content, '.csv'))).error).toEqual({
      code,
      message: expect.stringContaining(words),
    });
  });
});
