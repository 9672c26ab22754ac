import { expect, test } from 'vitest';
import { displayDomain, displayLogo, displayName, toSource } from '../../index';

const provider = (fields) => toSource([{ id: 'urn:a', ...fields }]).feed.providers[0];

test.each([
  ['de-AT', 'de'],
  ['pt', 'pt-BR'],
  ['nb', 'no'],
  ['zh-Hant', 'zh-TW'],
  ['zh-Hans', 'zh'],
  ['fi', 'en'],
])('a reader of %s gets the name in %s', (locale, lang) => {
  const name = Object.fromEntries(['de', 'en', 'pt-BR', 'no', 'zh-TW', 'zh'].map((tag) => [tag, tag]));
  expect(displayName(provider({ name }), locale).value).toBe(lang);
});

test('the squarest logo that is large enough is shown', () => {
  const logos = [
    [16, 16],
    [300, 60],
    [80, 60],
  ].map(([width, height]) => ({ url: `https://a.example/${width}`, width, height }));
  expect(displayLogo(provider({ logos })).width).toBe(80);
});

test('a logo on loopback is for pages on loopback, and a hand-made unsafe one for none', () => {
  const local = provider({ logo: 'http://127.0.0.1:8080/a.png' });
  expect(displayLogo(local, 'en', 'http://localhost:3000/')).toBeDefined();
  expect(displayLogo(local, 'en', 'https://service.example/')).toBeUndefined();
  expect(
    displayLogo({ logos: [{ url: 'http://other.example/a.png' }] }, 'en', 'https://service.example/'),
  ).toBeUndefined();
});

test.each([
  [{ domains: ['staff.uni.example'] }, 'staff.uni.example'],
  [{ id: 'https://idp.uni.ac.uk/saml' }, 'uni.ac.uk'],
  [{ id: 'https://uni.ac.uk/saml' }, 'uni.ac.uk'],
  [{ id: 'https://sts.windows.net/1/' }, undefined],
  [{ id: 'http://127.0.0.1:80' }, undefined],
])('the domain of %j is %s', (fields, domain) => {
  expect(displayDomain(provider(fields))).toBe(domain);
});
