import { once } from 'node:events';
import { createServer } from 'node:net';

/** For a server that must be told its port. */
export async function freeOrigin() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return `http://127.0.0.1:${port}`;
}
