import type { Provider } from '@idphint/core';
import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fileIn, serve } from '../../e2e/support/http';
import { BIN } from '../scratch';
import { asDiscoFeed, buildReactPage, ELEMENT, FLOOR, PLAIN } from './pages';

/** Writes a discovery site to `dir/name`. It answers at /next. */
export function writeSite(dir: string, name: string, list: string, ...flags: string[]): void {
  const file = join(dir, `${name}.json`);
  writeFileSync(file, list);
  execFileSync(process.execPath, [
    BIN,
    'site',
    file,
    '--out',
    join(dir, name),
    '--allow-return',
    '/next',
    ...flags,
  ]);
}

/** Writes the baselines, and the pages that use the feed of the site in `dir/site`. */
export async function writePages(dir: string, providers: readonly Provider[]): Promise<void> {
  const files = {
    'plain.html': PLAIN,
    'floor.html': FLOOR,
    'element.html': ELEMENT,
    'discofeed.json': asDiscoFeed(providers),
    'tiny.json': '{}',
    next: '<!doctype html><link rel="icon" href="data:,">',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text);
  cpSync(join(import.meta.dirname, '../../packages/elements/dist'), join(dir, 'kit'), { recursive: true });
  await buildReactPage(dir, 'react');
  await buildReactPage(dir, 'follow');
}

/** A static host that gzips. Each file is packed once, so only a page's first visit waits for that. */
export function hostFolder(dir: string): ReturnType<typeof serve> {
  const packed = new Map<string, Buffer>();
  return serve((url) => {
    const path = url.pathname.replace(/\/$/, '/index.html');
    const file = packed.has(path) ? undefined : fileIn(dir, new URL(path, url));
    if (file) packed.set(path, gzipSync(file));
    const body = packed.get(path);
    return body && { body, headers: { 'content-encoding': 'gzip' } };
  });
}
