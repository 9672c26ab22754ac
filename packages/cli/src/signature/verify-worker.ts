import { parentPort, workerData } from 'node:worker_threads';
import { toFailure } from '../failure';
import { verifyXml, type Signed, type Trust } from './verify';

export type Reply = Signed | { code: string; message: string };

const { xml, trust } = workerData as { xml: Uint8Array; trust: Trust };
try {
  const signed = verifyXml(xml, trust);
  parentPort?.postMessage(signed satisfies Reply, [signed.content.buffer]);
} catch (error) {
  const { code, message } = toFailure(error);
  parentPort?.postMessage({ code, message } satisfies Reply);
}
