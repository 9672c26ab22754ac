import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CanonicalContent } from './canonical-content';

function gathered(xml, chunkSize) {
  const bytes = Buffer.from(xml);
  const content = new CanonicalContent();
  for (let at = 0; at < bytes.length; at += chunkSize) content.write(bytes.subarray(at, at + chunkSize));
  return Buffer.from(content.finish()).toString();
}

test('only the text of certificates is cut, wherever the chunks end', () => {
  const same = (xml) => [xml, xml];
  const part = fc.oneof(
    fc
      .nat(300_000)
      .map((size) => [
        `<ds:X509Certificate>${'A'.repeat(size)}</ds:X509Certificate>`,
        '<ds:X509Certificate></ds:X509Certificate>',
      ]),
    fc.nat(300_000).map((size) => same(`<Name>${'ü'.repeat(size)}</Name>`)),
    fc.constant(same('<Name note="X509Certificate>">Lake</Name>')),
    fc.constant(same('<?note X509Certificate> ?>Lake')),
  );
  fc.assert(
    fc.property(fc.array(part, { maxLength: 12 }), fc.integer({ min: 50, max: 9000 }), (parts, chunkSize) => {
      const [given, wanted] = [0, 1].map((side) => `<a>${parts.map((p) => p[side]).join('')}</a>`);
      expect(gathered(given, chunkSize) === wanted).toBe(true);
    }),
    { seed: 1, numRuns: 40 },
  );
});
