import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { aggregate, DS, EXCLUSIVE, MD, newKey, provider, sign } from '../../../../e2e/support/aggregate';
import { idphint, withScratch } from '../../../../e2e/support/command';

const scratch = withScratch();

function file(content, name = '.xml') {
  const path = scratch(name);
  writeFileSync(path, content);
  return path;
}

const [trusted, other] = [newKey(scratch('.pem')), newKey(scratch('.pem'))];

const signed = ({ key = trusted, ...options } = {}) =>
  sign(aggregate([provider('urn:signed')]), key, options);

async function compile(xml, ...args) {
  const out = scratch();
  const { json } = await idphint('feed', file(xml), '--cert', trusted.path, ...args, '--out', out, '--json');
  return existsSync(out)
    ? JSON.parse(readFileSync(`${out}/providers.json`, 'utf8')).providers.id
    : json.error.code;
}

const smuggled = `<Object><EntitiesDescriptor ${MD}>${provider('urn:smuggled')}</EntitiesDescriptor></Object>`;

test.each([
  ['a reference to the root', signed(), []],
  ['a reference to the whole document', signed({ uri: '' }), []],
  ['the second of two keys', signed({ key: other }), ['--cert', other.path]],
  ['SHA-1 with its flag', signed({ sha1: true }), ['--allow-sha1']],
  ['blank lines and a declaration', `\ufeff\n<?xml version="1.0"?>\n${signed()}\n`, []],
  ['UTF-16', Buffer.from(`\ufeff${signed()}`, 'utf16le'), []],
  [
    'an entity inside the signature, without that entity',
    signed().replace('</Signature>', `${smuggled}$&`),
    [],
  ],
])('accepts %s', async (_, xml, args) => {
  expect(await compile(xml, ...args)).toEqual(['urn:signed']);
});

test.each([
  ['a changed id', signed().replace('urn:signed', 'urn:changed'), 'signature-invalid'],
  ['an added entity', signed().replace('</Signature>', `$&${provider('urn:added')}`), 'signature-invalid'],
  ['another key', signed({ key: other }), 'signature-invalid'],
  ['a reference to something else', signed({ uri: '#inner' }), 'signature-invalid'],
  ['two signatures', signed().replace(/<Signature .*<\/Signature>/, '$&$&'), 'signature-invalid'],
  ['two SignedInfo elements', signed().replace(/<SignedInfo .*<\/SignedInfo>/, '$&$&'), 'signature-invalid'],
  ['no signature', signed().replace(/<Signature .*<\/Signature>/, ''), 'signature-missing'],
  [
    'an unsigned root around it',
    `<EntitiesDescriptor ${MD}>${signed()}</EntitiesDescriptor>`,
    'signature-missing',
  ],
  ['JSON in its place', '[{"id":"urn:swapped"}]', 'signature-missing'],
  ['SHA-1', signed({ sha1: true }), 'signature-sha1'],
  [
    'an XPath transform',
    signed({ transforms: [`${DS}enveloped-signature`, 'http://www.w3.org/TR/1999/REC-xpath-19991116'] }),
    'signature-unsupported',
  ],
  ['no enveloped transform', signed({ transforms: [EXCLUSIVE] }), 'signature-unsupported'],
  ['a DOCTYPE', `<!DOCTYPE EntitiesDescriptor []>${signed()}`, 'feed-doctype'],
  ['a cut-off file', signed().slice(0, -20), 'feed-malformed'],
])('refuses %s', async (_, xml, code) => {
  expect(await compile(xml)).toBe(code);
});

test('a file named *.json may stand beside signed XML, but not in for it', async () => {
  const guests = file('[{"id":"urn:guest"}]', '.json');
  expect(await compile(signed(), guests)).toEqual(['urn:guest', 'urn:signed']);
  expect(
    (await idphint('feed', guests, '--cert', trusted.path, '--out', scratch(), '--json')).json.error.code,
  ).toBe('signature-missing');
});
