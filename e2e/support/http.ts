import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createTlsServer, type ServerOptions } from 'node:https';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.html': 'text/html',
  '.svg': 'image/svg+xml',
};

type Body = string | Uint8Array;
/** Nothing is a 404. */
type Reply = Body | { status?: number; body?: Body; headers?: Record<string, string> } | undefined;
type Answer = (url: URL, request: IncomingMessage, response: ServerResponse) => Reply | Promise<Reply>;

interface Seen {
  path: string;
  headers: IncomingHttpHeaders;
  bytes: number;
  cancelled: boolean;
}

/**
 * A server on loopback, which notes every request. An answer may also write the response itself. With `tls` it
 * speaks https.
 */
export async function serve(
  answer: Answer,
  tls?: ServerOptions,
): Promise<{ origin: string; requests: Seen[]; close: () => void }> {
  const requests: Seen[] = [];
  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const seen = { path: request.url ?? '', headers: request.headers, bytes: 0, cancelled: false };
    const url = new URL(seen.path, origin);
    requests.push(seen);
    response.on('close', () => (seen.cancelled = !response.writableFinished));
    const reply = (await answer(url, request, response)) ?? { status: 404, body: 'Not found' };
    if (response.headersSent) return;
    const {
      status = 200,
      body = '',
      headers,
    } = typeof reply === 'string' || reply instanceof Uint8Array ? { body: reply } : reply;
    seen.bytes = Buffer.byteLength(body);
    const type = TYPES[extname(url.pathname) || '.html'] ?? 'application/octet-stream';
    response.writeHead(status, { 'content-type': type, ...headers }).end(body);
  }
  const server = tls ? createTlsServer(tls) : createServer();
  server.on(
    'request',
    (request: IncomingMessage, response: ServerResponse) => void respond(request, response),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `${tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, requests, close: () => server.close().closeAllConnections() };
}

/** A file under `dir`, if there is one at the URL's path. */
export function fileIn(dir: string, { pathname }: URL): Buffer | undefined {
  const path = join(dir, pathname);
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path) : undefined;
}

export const INDEX_HTML = '<!doctype html><html><body><div id="root"></div></body></html>';
