import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html', '.svg': 'image/svg+xml', '.png': 'image/png' };

/**
 * A server on loopback. `answer` gets the URL and the request, and gives a body, or `{ status, body, headers }`,
 * or nothing for a 404. Every request is noted in `requests`.
 */
export async function serve(answer, { gzip = false } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, origin);
    const seen = { path: request.url, headers: request.headers, bytes: 0, cancelled: false };
    requests.push(seen);
    response.on('close', () => (seen.cancelled = !response.writableFinished));
    const reply = (await answer(url, request, response)) ?? { status: 404, body: 'Not found' };
    if (response.headersSent) return;
    const { status = 200, body = '', headers } = typeof reply === 'string' || reply instanceof Uint8Array ? { body: reply } : reply;
    seen.bytes = Buffer.byteLength(body);
    const type = TYPES[extname(url.pathname) || '.html'] ?? 'application/octet-stream';
    response.writeHead(status, { 'content-type': type, ...(gzip && { 'content-encoding': 'gzip' }), ...headers });
    response.end(gzip ? zipped(body) : body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin, requests, close };
}

const cache = new Map();
function zipped(body) {
  const key = Buffer.from(body).toString('latin1');
  if (!cache.has(key)) cache.set(key, gzipSync(body));
  return cache.get(key);
}

/** A file under `dir`, if there is one at the URL's path. */
export function fileIn(dir, { pathname }) {
  const path = join(dir, pathname);
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path) : undefined;
}

export const INDEX_HTML = '<!doctype html><html><body><div id="root"></div></body></html>';
