import { expect, test } from 'vitest';
import { proxyFor } from './proxy';

const hostOfProxy = (url, environment) => proxyFor(new URL(url), environment)?.host;

test.each([
  ['https://a.example', { HTTPS_PROXY: 'http://p:1', HTTP_PROXY: 'http://p:2' }, 'p:1'],
  ['http://a.example', { HTTPS_PROXY: 'http://p:1', HTTP_PROXY: 'http://p:2' }, 'p:2'],
  ['http://a.example', { HTTPS_PROXY: 'http://p:1' }, undefined],
  ['https://a.example', { https_proxy: 'p:3', HTTPS_PROXY: 'http://p:1' }, 'p:3'],
  ['https://a.example', { https_proxy: '', HTTPS_PROXY: ' http://kim:secret@p:1/ ' }, 'p:1'],
])('%s with %j goes through %s', (url, environment, host) => {
  expect(hostOfProxy(url, environment)).toBe(host);
});

test.each([
  ['*', 'md.lake.example', true],
  ['other.example, Lake.Example', 'md.lake.example', true],
  ['.lake.example', 'lake.example', true],
  ['*.lake.example', 'md.lake.example', true],
  ['lake.example', 'snowflake.example', false],
  ['lake.example:443', 'lake.example', true],
  ['lake.example:8443', 'lake.example', false],
  ['192.0.2.0/24', '192.0.2.7', true],
  ['192.0.2.0/30,2.7,192.0.2.0/99', '192.0.2.7', false],
  ['::1', '[::1]:8443', true],
  ['[::1]:8443', '[::1]:8443', true],
  [' , ', 'lake.example', false],
])('NO_PROXY=%s covers %s: %s', (NO_PROXY, host, isCovered) => {
  expect(hostOfProxy(`https://${host}`, { HTTPS_PROXY: 'p:1', NO_PROXY })).toBe(
    isCovered ? undefined : 'p:1',
  );
});

test('a proxy of another kind is refused, without its password', () => {
  expect(() => hostOfProxy('https://a.example', { HTTPS_PROXY: 'socks5://kim:secret@p:1' })).toThrow(
    /^HTTPS_PROXY must name an HTTP proxy(?!.*secret)/,
  );
});
