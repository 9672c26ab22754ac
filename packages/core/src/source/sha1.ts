const rotate = (word: number, by: number): number => (word << by) | (word >>> (32 - by));

/** The function and the constant of each of the four rounds. */
function mix(step: number, b: number, c: number, d: number): number {
  if (step < 20) return ((b & c) | (~b & d)) + 0x5a827999;
  if (step < 40) return (b ^ c ^ d) + 0x6ed9eba1;
  if (step < 60) return ((b & c) | (b & d) | (c & d)) + 0x8f1bbcdc;
  return (b ^ c ^ d) + 0xca62c1d6;
}

/**
 * SHA-1 of a text's UTF-8 bytes, in hex. It names files and secures nothing. `crypto.subtle` would do, but
 * browsers withhold it on plain http.
 */
export function sha1(text: string): string {
  const bytes = new TextEncoder().encode(text);
  const padded = new Uint8Array((bytes.length + 72) & ~63);
  const view = new DataView(padded.buffer);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  view.setUint32(padded.length - 4, bytes.length * 8);

  const words = new DataView(new ArrayBuffer(320));
  const word = (i: number): number => words.getInt32(i * 4);
  let state = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0];
  for (let block = 0; block < padded.length; block += 64) {
    let [a = 0, b = 0, c = 0, d = 0, e = 0] = state;
    for (let i = 0; i < 80; i++) {
      const w =
        i < 16
          ? view.getInt32(block + i * 4)
          : rotate(word(i - 3) ^ word(i - 8) ^ word(i - 14) ^ word(i - 16), 1);
      words.setInt32(i * 4, w);
      const next = (rotate(a, 5) + mix(i, b, c, d) + e + w) | 0;
      e = d;
      d = c;
      c = rotate(b, 30);
      b = a;
      a = next;
    }
    state = [a, b, c, d, e].map((value, i) => (value + (state[i] ?? 0)) >>> 0);
  }
  return state.map((value) => value.toString(16).padStart(8, '0')).join('');
}
