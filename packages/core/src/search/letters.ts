import type { Provider } from '../feed/model/model';
import { foldCode, maySpellOne, spelledOut } from './fold';
import { GLUE, MAX_FOLDED, MAX_TEXT } from './tokens';

/**
 * All that a list's providers are found by, folded, with one byte for each letter. Letters outside ASCII share
 * bytes. On a slow phone, making a string for each provider would take several times as long.
 */
export interface Letters {
  bytes: Uint8Array;
  /** Provider `i` has the bytes from `starts[i]` up to `starts[i + 1]`. Those before `nameEnds[i]` are its names. */
  starts: Int32Array;
  nameEnds: Int32Array;
}

/** Stands for a hyphen or the like, across which people type two words as one. */
export const GLUED = 0;
const SPACE = 32;

export const byteOf = (letter: number): number => (letter < 128 ? letter : 128 | (letter & 127));

const ASCII = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => {
  const char = String.fromCharCode(code);
  return GLUE.includes(char) ? GLUED : char.toLowerCase().charCodeAt(0);
});

/** A text may be written twice, each time with a space after it. */
const ROOM_FOR_A_TEXT = 2 * (MAX_FOLDED + 1);

class Writer {
  bytes: Uint8Array;
  length = 0;

  constructor(size: number) {
    this.bytes = new Uint8Array(size + ROOM_FOR_A_TEXT);
  }

  add(text: string): void {
    if (this.bytes.length - this.length < ROOM_FOR_A_TEXT) {
      const { bytes } = this;
      (this.bytes = new Uint8Array(2 * bytes.length)).set(bytes);
    }
    if (this.write(text, false)) this.write(text, true);
  }

  addEach(texts: readonly string[] | undefined): void {
    for (let i = 0; i < (texts?.length ?? 0); i++) this.add(texts![i]!);
  }

  /** Returns whether the text has another spelling. That is written with `isRespelling`. */
  private write(text: string, isRespelling: boolean): boolean {
    const { bytes } = this;
    let { length } = this;
    let hasOtherSpelling = false;
    let previous = 0;
    for (let i = 0, end = Math.min(text.length, MAX_TEXT); i < end; i++) {
      const code = text.charCodeAt(i);
      if (code < 128) {
        const letter = ASCII[code]!;
        const isUmlaut = maySpellOne(previous, letter);
        hasOtherSpelling ||= isUmlaut;
        if (isUmlaut && isRespelling) previous = 0;
        else bytes[length++] = previous = letter;
        continue;
      }
      const point = text.codePointAt(i)!;
      const [usual, other] = spellingsOf(point);
      const letters = isRespelling ? other : usual;
      for (let k = 0; k < letters.length; k++) bytes[length++] = byteOf(letters.charCodeAt(k));
      hasOtherSpelling ||= other !== usual;
      previous = 0;
      if (point > 0xffff) i++;
    }
    bytes[length] = SPACE;
    this.length = length + 1;
    return hasOtherSpelling;
  }
}

const spellings = new Map<number, [usual: string, other: string]>();

function spellingsOf(point: number): [usual: string, other: string] {
  let known = spellings.get(point);
  if (!known) {
    const usual = GLUE.includes(String.fromCodePoint(point)) ? String.fromCharCode(GLUED) : foldCode(point);
    spellings.set(point, (known = [usual, spelledOut(point) ?? usual]));
  }
  return known;
}

export function lettersOf(providers: readonly Provider[]): Letters {
  const writer = new Writer(providers.length * 100);
  const starts = new Int32Array(providers.length + 1);
  const nameEnds = new Int32Array(providers.length);
  providers.forEach(({ id, names, aliases, keywords, city, domains, mailDomains }, position) => {
    for (let i = 0; i < names.length; i++) {
      if (i === 0 || names[i]!.value !== names[i - 1]!.value) writer.add(names[i]!.value);
    }
    nameEnds[position] = writer.length;
    writer.addEach(aliases);
    writer.addEach(keywords);
    writer.addEach(domains);
    writer.addEach(mailDomains);
    if (city) writer.add(city);
    if (!domains.length) writer.add(id);
    starts[position + 1] = writer.length;
  });
  return { bytes: writer.bytes, starts, nameEnds };
}
