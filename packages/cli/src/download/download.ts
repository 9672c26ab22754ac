import { downloadFeed, IdpHintError } from '@idphint/core';
import { Failure, toFailure } from '../failure';
import type { CacheEntry, Copy } from './cache';
import { causeOf } from './fault';
import { proxyFor } from './proxy';

export interface Downloaded extends Copy {
  /** The server answered 304, and the bytes are the cache's. */
  notModified: boolean;
  /** Why no copy could be kept for the next run. */
  cacheFault?: string;
}

/** Fetches a URL, with core's retries and limits. With a cache, it asks only for what has changed. */
export async function download(url: string, timeout: number, cache?: CacheEntry): Promise<Downloaded> {
  const earlier = cache?.read();
  const fresh = await downloadIfChanged(url, timeout, earlier);
  if (fresh === earlier) return { ...fresh, notModified: true };
  try {
    if (fresh.etag ?? fresh.lastModified) cache?.write(fresh);
    else cache?.remove();
    return { ...fresh, notModified: false };
  } catch (error) {
    return { ...fresh, notModified: false, cacheFault: toFailure(error).message };
  }
}

async function downloadIfChanged(url: string, timeout: number, earlier: Copy | undefined): Promise<Copy> {
  if (!URL.canParse(url)) throw new Failure('source-not-found', `${url} is no valid URL.`);
  // A wrong setting is refused here, where it cannot pass for a fault of the network and be tried again.
  proxyFor(new URL(url));
  // undici takes longer to load than a small file takes to compile.
  const { Client } = await import('./client');
  const client = new Client(timeout);
  let last: Response | undefined;
  async function fetch(address: string, { signal }: RequestInit): Promise<Response> {
    last = (await client.get(address, (hop) => conditionsFor(hop, earlier), signal)) as unknown as Response;
    return last;
  }
  try {
    const reply = await downloadFeed(url, { timeout, fetch });
    const header = (name: string): string | undefined => last?.headers.get(name) ?? undefined;
    return { ...reply, etag: header('etag'), lastModified: header('last-modified') };
  } catch (error) {
    if (earlier && last?.status === 304 && last.url === earlier.url) return earlier;
    throw explained(error, url, client.proxy);
  } finally {
    await client.close();
  }
}

function conditionsFor(url: string, earlier: Copy | undefined): Record<string, string> {
  const headers: Record<string, string> = {};
  if (earlier?.url !== url) return headers;
  if (earlier.etag) headers['if-none-match'] = earlier.etag;
  if (earlier.lastModified) headers['if-modified-since'] = earlier.lastModified;
  return headers;
}

/** Core words a failed connection for a page, which is told nothing of the cause. */
function explained(error: unknown, url: string, proxy: URL | undefined): unknown {
  if (!(error instanceof IdpHintError)) return error;
  const route = proxy ? ` The request went to the proxy ${proxy.host}.` : '';
  const message =
    error.cause instanceof Error ? `${url} cannot be loaded: ${causeOf(error.cause)}.` : error.message;
  return new Failure(error.code, message + route);
}
