import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { bundlePage } from './bundle-page';
import { listen } from './listen';
import { loadRealFeed } from './real-feed';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

function fail(message: string): never {
  console.error(`${message}\nUsage: npm start -- [--feed FILE_OR_URL] [--port NUMBER]`);
  process.exit(1);
}

function readArguments(): { feed?: string; port: string } {
  try {
    const args = process.argv.slice(2).filter((arg) => arg !== '--');
    return parseArgs({
      args,
      options: { feed: { type: 'string' }, port: { type: 'string', default: '5173' } },
    }).values;
  } catch (error) {
    return fail((error as Error).message);
  }
}

const { feed, port } = readArguments();
if (!/^\d+$/.test(port) || Number(port) > 65_535) fail(`"${port}" is no port.`);
const { server, origin } = await listen(Number(port));
const metadata = feed
  ? await loadRealFeed(feed).catch((error: unknown) =>
      fail(`The feed ${feed} cannot be used: ${(error as Error).message}`),
    )
  : await (await import('./federation')).startFederation(origin);

const files = new Map([...(await bundlePage()), ...metadata.files]);
files.set('/config.json', JSON.stringify(metadata.config));
server.on('request', (request, response) => {
  const [path = ''] = (request.url ?? '').split('?');
  const file = extname(path) ? path : '/index.html';
  const body = files.get(file);
  if (body === undefined) response.writeHead(404).end();
  else
    response.writeHead(200, { 'content-type': TYPES[extname(file)], 'cache-control': 'no-cache' }).end(body);
});
console.log(`\nThe demo is running: ${origin}/\n`);
