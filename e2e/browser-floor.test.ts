import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { withScratch } from './support/command';

// The check that holds the builds to .browserslistrc, on files of its own.

const TOO_NEW = {
  'look-behind.js': 'export const r = /(?<=a)b/;',
  'built-look-behind.js': 'export const r = new RegExp("(?<!a)b", "u");',
  'static-block.js': 'export class A { static { A.b = 1; } }',
  'unicode-sets.js': 'export const r = /[a]/v;',
  'method.js': 'export const f = (list) => list.toSorted();',
  'dom-method.js': 'export const f = (element) => element.checkVisibility();',
  'static-method.js': 'export const s = AbortSignal.timeout(1);',
  'global.js': 'export const s = new CompressionStream("gzip");',
  'function.css': 'a { color: light-dark(red, blue) }',
  'variable.css': 'a { color: red; color: color-mix(in srgb, var(--a), blue) }',
  'property.css': 'a { rotate: 90deg }',
  'unit.css': 'a { height: 10dvh }',
  'at-rule.css': '@container (min-width: 1px) { a { color: red } }',
  'selector.css': 'a:popover-open { color: red }',
  'nesting.css': 'a { b { color: red } }',
};
const FINE = {
  'fine.js': 'export class A { static b = [1].at(0); #c = /(?=a)/; d = (e) => e.checkVisibility?.() }',
  'fallback.css': 'a { height: 10vh; height: 10dvh }',
  'guarded.css': '@supports (rotate: 0deg) { a { rotate: 90deg } }',
};

const dir = withScratch()();
let result;
beforeAll(() => {
  mkdirSync(dir);
  for (const [name, text] of Object.entries({ ...TOO_NEW, ...FINE })) writeFileSync(`${dir}/${name}`, text);
  result = spawnSync(process.execPath, ['--import', 'tsx', 'scripts/check-browsers.ts', dir], {
    encoding: 'utf8',
  });
});

test('the check fails, and names each file that is too new and no other', () => {
  const named = new Set(result.stderr.match(/[\w-]+\.(js|css)(?=: )/g));
  expect([result.status, [...named].sort()]).toEqual([1, Object.keys(TOO_NEW).sort()]);
});
