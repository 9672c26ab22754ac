import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Site {
  server: Server;
  origin: string;
}

/** A server on loopback, on `port` or else on any free one. */
export async function listen(port = 0): Promise<Site> {
  const server = createServer();
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if (!port) throw error;
    console.log(`Port ${port} is busy or not allowed, so another one is used.`);
    return listen();
  }
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
