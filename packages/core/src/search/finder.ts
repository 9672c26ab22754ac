import { byteOf, GLUED, type Letters } from './letters';

// These match by the method known as bitap. In a state, bit `n` is set while the letters read so far end in the
// word's first `n`. So bit 0 always is.

/** Of a longer word, its beginning is enough. */
const MAX_LETTERS = 28;

/** Makes the test whether the provider at a position has a word: anywhere, or as initials of its names. */
export function createFinder(
  { bytes, starts, nameEnds }: Letters,
  folded: Int32Array,
  withTypo: boolean,
): (position: number) => boolean {
  const word = folded.subarray(0, MAX_LETTERS);
  const whole = 1 << word.length;
  /** For each byte, the bits of its places in the word. */
  const places = new Int32Array(256);
  word.forEach((letter, i) => (places[byteOf(letter)]! |= 2 << i));

  return (position) => {
    const start = starts[position]!;
    const anywhere = longestRun(bytes, start, starts[position + 1]!, places, withTypo);
    return ((anywhere | longestInitials(bytes, start, nameEnds[position]!, places)) & whole) !== 0;
  };
}

function longestRun(
  bytes: Uint8Array,
  from: number,
  to: number,
  places: Int32Array,
  withTypo: boolean,
): number {
  let exact = 1;
  let withOneTypo = 3;
  /** The last letter came one place too soon, so the next may be the one that it passed. */
  let halfSwapped = 0;
  let reached = 0;
  for (let i = from; i < to; i++) {
    if (bytes[i] === GLUED) continue;
    const place = places[bytes[i]!]!;
    const next = ((exact << 1) & place) | 1;
    const addedChangedOrDropped = exact | (exact << 1) | (next << 1);
    withOneTypo = ((withOneTypo << 1) & place) | addedChangedOrDropped | (halfSwapped & (place << 1));
    halfSwapped = (exact << 2) & place;
    exact = next;
    reached |= withTypo ? withOneTypo : exact;
  }
  return reached;
}

/** Other words may stand between those whose initials count. */
function longestInitials(bytes: Uint8Array, from: number, to: number, places: Int32Array): number {
  let reached = 1;
  let isInWord = false;
  for (let i = from; i < to; i++) {
    const byte = bytes[i]!;
    if (!isInWord) reached |= (reached << 1) & places[byte]!;
    isInWord = byte >= 97 && byte <= 122;
  }
  return reached;
}
