import { parentPort, workerData } from 'node:worker_threads';
import { toFailure } from '../failure';
import { verifyXml, type Trust } from './verify';

export type Reply = { content: Uint8Array } | { code: string; message: string };

const { xml, trust } = workerData as { xml: Uint8Array; trust: Trust };
try {
  const content = verifyXml(xml, trust);
  parentPort?.postMessage({ content } satisfies Reply, [content.buffer]);
} catch (error) {
  const { code, message } = toFailure(error);
  parentPort?.postMessage({ code, message } satisfies Reply);
}
