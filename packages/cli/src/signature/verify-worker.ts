import { parentPort, workerData } from 'node:worker_threads';
import { toFailure } from '../failure';
import { verifyXml, type Trust } from './verify';

export type Reply = { content: Uint8Array } | { code: string; message: string };

/**
 * Certificates are most of a feed's bytes and nothing reads them, so their text is cut before the feed
 * reader has to scan it. In canonical XML a text ends at the next "<".
 */
function withoutCertificates(content: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const bytes = Buffer.from(content.buffer, 0, content.length);
  const name = Buffer.from('X509Certificate>');
  let size = 0;
  let from = 0;
  for (let at = bytes.indexOf(name); at >= 0; at = bytes.indexOf(name, at + name.length)) {
    const end = bytes.indexOf('<', at);
    // In an attribute or an instruction the name is no tag, and a quote or "?" follows before any "<".
    if (end < 0 || bytes.subarray(at, end).includes(34) || bytes.subarray(at, end).includes(63)) continue;
    size += bytes.copy(bytes, size, from, at + name.length);
    from = at = end;
  }
  return content.subarray(0, size + bytes.copy(bytes, size, from));
}

const { xml, trust } = workerData as { xml: Uint8Array; trust: Trust };
try {
  const content = withoutCertificates(verifyXml(xml, trust));
  parentPort?.postMessage({ content } satisfies Reply, [content.buffer]);
} catch (error) {
  const { code, message } = toFailure(error);
  parentPort?.postMessage({ code, message } satisfies Reply);
}
