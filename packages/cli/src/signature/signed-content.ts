import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Failure } from '../failure';
import type { Signed, Trust } from './verify';
import type { Reply } from './verify-worker';

/**
 * What a trusted key signed of `xml`, which is given away. The work is done in a thread of its own, because
 * WebAssembly's memory, five times the feed's size, is freed only when its thread ends.
 */
export async function signedContent(xml: Uint8Array, trust: Trust): Promise<Signed> {
  // A small Buffer shares its memory with others, and is copied instead.
  const transferList = xml.byteLength === xml.buffer.byteLength ? [xml.buffer as ArrayBuffer] : [];
  const worker = new Worker(new URL('./verify-worker.js', import.meta.url), {
    workerData: { xml, trust },
    transferList,
  });
  const [reply] = (await once(worker, 'message')) as [Reply];
  await worker.terminate();
  if ('content' in reply) return reply;
  throw new Failure(reply.code, reply.message);
}
