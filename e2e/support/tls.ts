import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto';

// Node cannot make a certificate, and the openssl command cannot make one that has expired.

/** One value in DER, of up to 64 kB. */
function der(tag, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const size = content.length;
  const longLength = size < 256 ? [0x81, size] : [0x82, size >> 8, size & 255];
  return Buffer.concat([Buffer.from([tag, ...(size < 128 ? [size] : longLength)]), content]);
}

const sequence = (...parts) => der(0x30, ...parts);
const oid = (hex) => der(0x06, Buffer.from(hex, 'hex'));
const time = (year) => der(0x17, `${String(year).slice(2)}0101000000Z`);

const ECDSA_WITH_SHA256 = sequence(oid('2a8648ce3d040302'));
const [COMMON_NAME, ALTERNATIVE_NAMES] = [oid('550403'), oid('551d11')];
let serial = 0;

/** A self-signed certificate for one IPv4 address, and its key, as options of an https server. */
export function selfSigned({ address = '127.0.0.1', untilYear = 2049 } = {}) {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const name = sequence(der(0x31, sequence(COMMON_NAME, der(0x0c, `test ${++serial}`))));
  const addresses = sequence(der(0x87, address.split('.').map(Number)));
  const body = sequence(
    der(0xa0, der(0x02, [2])),
    der(0x02, [serial]),
    ECDSA_WITH_SHA256,
    name,
    sequence(time(2000), time(untilYear)),
    name,
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(sequence(ALTERNATIVE_NAMES, der(0x04, addresses)))),
  );
  const certificate = sequence(body, ECDSA_WITH_SHA256, der(0x03, [0], sign('sha256', body, privateKey)));
  return {
    cert: new X509Certificate(certificate).toString(),
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
  };
}
