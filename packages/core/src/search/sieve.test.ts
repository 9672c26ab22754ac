import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSearch, toSource } from '../index';

// Few letters, so that names resemble each other, and each kind that is folded, respelled or joined.
const PIECES = [...'kleoauKLOäøßéλύхщ湖山', 'ue', 'aa', 'ae', ' ', ' ', ' ', '-', '.', '’', '&'];
const name = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 4, maxLength: 16, size: 'max' });

/** Enough others that the list is sifted. */
const others = Array.from({ length: 600 }, (_, i) => ({ id: `urn:${i}`, name: `Zzz ${i}` }));

const SLIPS = [
  (text) => text,
  (text, at) => text.slice(0, at + 1),
  (text, at) => text.slice(0, at) + text.slice(at + 1),
  (text, at) => `${text.slice(0, at)}k${text.slice(at)}`,
  (text, at) => `${text.slice(0, at)} ${text.slice(at)}`,
  (text, at) => text.slice(0, at) + text.charAt(at + 1) + text.charAt(at) + text.slice(at + 2),
  (text) => text.replace(/[ .’&-]/g, ''),
  (text) => text.replace(/(\S)\S*\s*/g, '$1'),
  (text) => text.replaceAll('ä', 'ae').replaceAll('ø', 'oe').replaceAll('ue', 'u'),
];

test('whatever the names and the slip, a search before the index is built gives the same results', () => {
  let answered = 0;
  fc.assert(
    fc.property(fc.array(name, { minLength: 8, maxLength: 12 }), fc.nat(), (names, place) => {
      const listed = names.map((value, i) => ({ id: `urn:p${i}`, name: value }));
      const { providers } = toSource([...listed, ...others]).feed;
      const [early, whole] = [createSearch(providers), createSearch(providers)];
      whole.search('university');
      const queries = names.flatMap((text) => SLIPS.map((slip) => slip(text, place % text.length)));
      for (const query of queries) {
        if (!early.isReadyFor(query)) continue;
        answered++;
        expect(early.search(query, { limit: 99 }), query).toEqual(whole.search(query, { limit: 99 }));
      }
    }),
    { seed: 7, numRuns: 30 },
  );
  expect(answered).toBeGreaterThan(1000);
});
