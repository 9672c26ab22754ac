import { checkSize } from '../feed/model/limits';
import { messageOf } from '../message-of';
import { IdpHintError, type NoteCode } from '../note';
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
  /** @internal Gets the bytes as they arrive, and where from. Another try starts over without saying so. */
  onBytes?: (chunk: Uint8Array, url: string) => Promise<void>;
}

const TIMEOUT = 10_000;

/**
 * Fetches a feed's bytes, for a program that checks them before `readFeed`. It has a timeout, retries for
 * passing faults, and the size limit.
 * @throws {IdpHintError} with a `source-…` code that tells "not found" from "server failed".
 */
export async function downloadFeed(url: string, options: DownloadOptions = {}): Promise<Download> {
  const { retries = 2, timeout = TIMEOUT, signal } = options;
  for (let attempt = 0; ; attempt++) {
    if (signal?.aborted) throw signal.reason;
    let pause = 200 * 2 ** attempt;
    try {
      return await downloadOnce(url, options, (asked) => (pause = Math.max(pause, asked || 0)));
    } catch (error) {
      if (signal?.aborted) throw signal.reason;
      // To ask sooner than a server said would be rude, so past the bound it is not asked again.
      const isWorthIt = attempt < retries && pause <= Math.max(timeout, TIMEOUT);
      if (!isWorthIt || !hasCode(error, 'source-unavailable', 'source-timeout')) throw error;
      await new Promise((resolve) => {
        setTimeout(resolve, pause);
        signal?.addEventListener('abort', resolve);
      });
    }
  }
}

export const hasCode = (error: unknown, ...codes: NoteCode[]): boolean =>
  error instanceof IdpHintError && codes.includes(error.code);

function codeOfStatus(status: number): NoteCode {
  if (status >= 500 || status === 408 || status === 429) return 'source-unavailable';
  return status === 404 || status === 410 ? 'source-not-found' : 'source-refused';
}

/**
 * A stored copy is used only if the server confirms it, whatever headers it came with: a feed decides trust. A
 * cache mode causes no CORS preflight, as a header would. Some edge runtimes refuse to be given one.
 */
function revalidation(): RequestInit {
  try {
    return { cache: new Request('data:,', { cache: 'no-cache' }).cache };
  } catch {
    return {};
  }
}

/** `onRetryAfter` gets the milliseconds that a failing server asks to be left alone for, or NaN. */
async function downloadOnce(
  url: string,
  options: DownloadOptions,
  onRetryAfter: (pause: number) => void,
): Promise<Download> {
  const { timeout = TIMEOUT, fetch = globalThis.fetch, accept = '*/*', signal } = options;
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  let timer = setTimeout(abort, timeout);
  async function onChunk(chunk: Uint8Array, from: string): Promise<void> {
    clearTimeout(timer);
    await options.onBytes?.(chunk, from);
    timer = setTimeout(abort, timeout);
  }
  signal?.addEventListener('abort', abort);
  try {
    const response = await fetch(url, { ...revalidation(), signal: controller.signal, headers: { accept } });
    const { status, headers } = response;
    if (!response.ok) {
      const after = headers.get('retry-after') ?? '';
      onRetryAfter(Number(after) * 1000 || Date.parse(after) - Date.now());
      throw new IdpHintError(codeOfStatus(status), `${url} answered with status ${status}.`, {
        cause: status,
      });
    }
    if (/^https:/i.test(url) && response.url.startsWith('http:'))
      throw new IdpHintError('source-refused', `${url} redirects to http.`);
    checkSize(Number(headers.get('content-length')));
    const charset = /charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1];
    const from = response.url || url;
    return { bytes: await readBody(response, (chunk) => onChunk(chunk, from)), url: from, charset };
  } catch (cause) {
    const timedOut = controller.signal.aborted;
    abort();
    if (cause instanceof IdpHintError) throw cause;
    if (timedOut) throw new IdpHintError('source-timeout', `${url} was silent for ${timeout} ms.`);
    const message = `${url} is out of reach (network or CORS): ${messageOf(cause)}`;
    throw new IdpHintError('source-unavailable', message, { cause });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}

async function readBody(
  { body }: Response,
  onChunk: (chunk: Uint8Array) => Promise<void>,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = body?.getReader();
  for (;;) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) break;
    size += chunk.length;
    checkSize(size);
    await onChunk(chunk);
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
