import { checkSize } from '../feed/limits';
import { messageOf } from '../message-of';
import { IdpHintError } from '../note';
import type { CallOptions, RequestOptions } from './source';

export interface Download {
  bytes: Uint8Array;
  /** Absolute, and after redirects. */
  url: string;
  /** From the Content-Type header. */
  charset: string | undefined;
}

export interface DownloadOptions extends RequestOptions, CallOptions {
  /**
   * The Accept header.
   * @default any type
   */
  accept?: string;
}

/**
 * Fetches a feed's bytes, for a program that checks them before `readFeed`. It has a timeout, retries for
 * passing faults, and the size limit.
 * @throws {IdpHintError} with a `source-…` code that tells "not found" from "server failed".
 */
export async function downloadFeed(url: string, options: DownloadOptions = {}): Promise<Download> {
  const { retries = 2, signal } = options;
  for (let attempt = 0; ; attempt++) {
    signal?.throwIfAborted();
    try {
      return await downloadOnce(url, options);
    } catch (error) {
      signal?.throwIfAborted();
      if (attempt >= retries || !hasCode(error, 'source-unavailable', 'source-timeout')) throw error;
      await new Promise((resolve) => setTimeout(resolve, 200 * 2 ** attempt));
    }
  }
}

export const hasCode = (error: unknown, ...codes: IdpHintError['code'][]): boolean =>
  error instanceof IdpHintError && codes.includes(error.code);

async function downloadOnce(url: string, options: DownloadOptions): Promise<Download> {
  const { timeout = 10_000, fetch = globalThis.fetch, accept = '*/*', signal } = options;
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  let timer = setTimeout(abort, timeout);
  signal?.addEventListener('abort', abort);
  try {
    const response = await fetch(url, { signal: controller.signal, headers: { accept } });
    const { status } = response;
    if (!response.ok) {
      const passing = status >= 500 || status === 408 || status === 429;
      const missing = status === 404 || status === 410;
      const code = passing ? 'source-unavailable' : missing ? 'source-not-found' : 'source-refused';
      abort();
      throw new IdpHintError(code, `${url} answered with status ${status}.`, { cause: status });
    }
    checkSize(Number(response.headers.get('content-length')));

    const chunks: Uint8Array[] = [];
    let size = 0;
    const reader = response.body?.getReader();
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      clearTimeout(timer);
      timer = setTimeout(abort, timeout);
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
    const bytes = new Uint8Array(size);
    for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
    const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
    return { bytes, url: response.url || url, charset };
  } catch (cause) {
    const timedOut = controller.signal.aborted;
    abort();
    if (cause instanceof IdpHintError) throw cause;
    throw timedOut
      ? new IdpHintError('source-timeout', `${url} was silent for ${timeout} ms.`)
      : new IdpHintError(
          'source-unavailable',
          `${url} is out of reach (network or CORS): ${messageOf(cause)}`,
          { cause },
        );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}
