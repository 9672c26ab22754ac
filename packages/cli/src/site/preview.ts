import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { Failure } from '../failure';
import type { Site } from './build';
import { pageHtml } from './html';

const TYPES: Partial<Record<string, string>> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.ico': 'image/x-icon',
  '.bmp': 'image/bmp',
};
const PLAIN_TEXT = 'text/plain; charset=utf-8';

/** The preview's own return address. Only the page that it serves allows it, and not the one on disk. */
const ANSWER = '/preview-answer';

type Reply = [status: number, type: string, body: string | Buffer];

/** Serves the site on loopback until the process ends, and gives a link that shows the picker. */
export async function preview(dir: string, { page, feed }: Site, port: number): Promise<string> {
  const allowReturn = [...(page.picker.allowReturn ?? []), ANSWER];
  const html = pageHtml({ ...page, picker: { ...page.picker, allowReturn } });

  async function replyTo(target: string): Promise<Reply> {
    const { pathname, searchParams } = new URL(target, 'http://preview');
    const chosen = searchParams.get('entityID') ?? searchParams.get('iss');
    if (pathname === '/' || pathname === '/index.html') return [200, 'text/html; charset=utf-8', html];
    if (/^\/(assets|feed)(\/[\w-][\w.-]*)+$/.test(pathname)) {
      return [200, TYPES[extname(pathname)] ?? PLAIN_TEXT, await readFile(join(dir, pathname))];
    }
    if (chosen) return [200, PLAIN_TEXT, `The service would now start a login at ${chosen}\n`];
    throw new Error('There is no such file.');
  }

  const server = createServer((request, response) => {
    void replyTo(request.url ?? '/')
      .catch((): Reply => [404, PLAIN_TEXT, 'Not found\n'])
      .then(([status, type, body]) => {
        response.writeHead(status, { 'content-type': type, 'x-content-type-options': 'nosniff' }).end(body);
      });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
    throw new Failure(
      'serve-failed',
      `The site is written, but its preview did not start: ${(error as Error).message}`,
    );
  });

  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  if (page.picker.handoff) return `${origin}/`;
  const answer = encodeURIComponent(origin + ANSWER);
  const hasSaml = feed.providers.some(({ protocol }) => protocol !== 'oidc');
  return hasSaml ? `${origin}/?entityID=preview&return=${answer}` : `${origin}/?oidc_callback=${answer}`;
}
