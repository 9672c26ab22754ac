import { readFeed } from '@idphint/core';
import { generateKeyPairSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { idphint, withScratch } from '../support/command';
import { publishedIn } from '../support/published';
import { pathOf } from './corpus';

const scratch = withScratch();
const CERT = pathOf('saml-surfconext-signer.crt');
const xml = readFileSync(pathOf('feeds/saml-surfconext-signed.xml'), 'utf8');
const MD = 'xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata"';

async function compile(text, cert = CERT) {
  const [path, out] = [scratch('.xml'), scratch()];
  writeFileSync(path, text);
  const { json } = await idphint('feed', path, '--cert', cert, '--allow-expired', '--out', out, '--json');
  return json.ok ? publishedIn(out) : json.error.code;
}

test('real signed metadata compiles, and an entity inside its signature changes nothing', async () => {
  const files = await compile(xml);
  const { providers } = await readFeed(Buffer.from(files['providers.json'], 'latin1'));
  expect(new Set(providers.map(({ id }) => id))).toEqual(
    new Set((await readFeed(xml)).providers.map(({ id }) => id)),
  );
  const slipped =
    '<ds:Object><md:EntityDescriptor entityID="urn:slipped"><md:IDPSSODescriptor/></md:EntityDescriptor></ds:Object>';
  expect(await compile(xml.replace('</ds:Signature>', `${slipped}$&`))).toEqual(files);
});

test.each(
  [
    ['a changed name', xml.replace(/<mdui:DisplayName[^>]*>/, '$&X'), 'signature-invalid'],
    ['a removed signature', xml.replace(/<ds:Signature [^]*?<\/ds:Signature>/, ''), 'signature-missing'],
    [
      'an unsigned root around it',
      `<md:EntitiesDescriptor ${MD}>${xml.replace(/^<\?.*?\?>/, '')}</md:EntitiesDescriptor>`,
      'signature-missing',
    ],
  ].map(([name, text, code]) => ({ name, text, code })),
)('$name is refused', async ({ text, code }) => {
  expect(await compile(text)).toBe(code);
});

test('another key is refused, though the document carries the right one', async () => {
  const path = scratch('.pem');
  writeFileSync(
    path,
    generateKeyPairSync('rsa', { modulusLength: 2048 }).publicKey.export({ type: 'spki', format: 'pem' }),
  );
  expect(await compile(xml, path)).toBe('signature-invalid');
});

test('the services of a real federation that have no return address are named', async () => {
  const { json } = await idphint('feed', pathOf('feeds/saml-swamid.xml'), '--out', scratch(), '--json');
  expect([json.servicesWithoutReturn.length, json.services]).toEqual([68, 137]);
});
