import { Ints } from './ints';
import { letterSet } from './typos';
import { SMALL_WORDS, UNIVERSITY_WORDS } from './word-lists';

const toLetters = (word: string): Int32Array => Int32Array.from(word.split(''), (c) => c.charCodeAt(0));

/** Gives each distinct word a number. A hash table of its own, because a `Map` would need a string of each. */
export class Vocabulary {
  size = 0;
  /** The letters of all words. Word `id` has those from `start[id]` up to `start[id + 1]`. */
  readonly letters = new Ints();
  readonly start = new Ints().push(0);
  /** The sieve that spares most words a closer look. */
  readonly letterSets = new Ints();
  /** Words with one first letter form a chain: `lastWithInitial`, then `earlier[id]`, each an id plus one. */
  readonly lastWithInitial = new Int32Array(256);
  readonly earlier = new Ints();
  private readonly hashes = new Ints();
  private slots = new Int32Array(4096);
  /** The listed words come first, so that an id tells what kind of word it is. */
  readonly smallEnd = this.addAll(SMALL_WORDS);
  readonly universityEnd = this.addAll(UNIVERSITY_WORDS);

  /**
   * The word's id. An unknown word is added, or without `adds` has -1. This is one method on purpose: engines
   * inline small ones into every caller, and compiling those copies slows a page's first build.
   */
  idOf(source: Int32Array, from: number, to: number, adds = false): number {
    const { slots } = this;
    const letters = this.letters.items;
    const start = this.start.items;
    let hash = 0;
    for (let i = from; i < to; i++) hash = Math.imul(hash ^ source[i]!, 0x9e3779b1);
    hash >>>= 10;

    let slot = hash & (slots.length - 1);
    for (let id; (id = slots[slot]! - 1) >= 0; slot = (slot + 1) & (slots.length - 1)) {
      let at = start[id]!;
      if (start[id + 1]! - at !== to - from) continue;
      let i = from;
      while (i < to && letters[at++] === source[i]) i++;
      if (i === to) return id;
    }
    if (!adds) return -1;

    for (let i = from; i < to; i++) this.letters.push(source[i]!);
    this.start.push(this.letters.length);
    this.hashes.push(hash);
    this.letterSets.push(letterSet(source, from, to));
    this.earlier.push(this.lastWithInitial[source[from]! & 255]!);
    this.lastWithInitial[source[from]! & 255] = slots[slot] = ++this.size;
    if (this.size * 2 > slots.length) this.grow();
    return this.size - 1;
  }

  /** Whether it is a small word, or one for "university". */
  isListed(word: Int32Array): boolean {
    const id = this.idOf(word, 0, word.length);
    return id >= 0 && id < this.universityEnd;
  }

  lengthOf(id: number): number {
    return this.start.items[id + 1]! - this.start.items[id]!;
  }

  /** The ids of the words that begin with these letters. */
  startingWith(word: Int32Array): number[] {
    const ids: number[] = [];
    for (let id = this.lastWithInitial[word[0]! & 255]! - 1; id >= 0; id = this.earlier.items[id]! - 1) {
      if (this.begins(id, word)) ids.push(id);
    }
    return ids;
  }

  private addAll(list: string): number {
    for (const word of list.split(' ')) this.idOf(toLetters(word), 0, word.length, true);
    return this.size;
  }

  begins(id: number, word: Int32Array): boolean {
    if (this.lengthOf(id) < word.length) return false;
    const letters = this.letters.items;
    for (let i = 0, at = this.start.items[id]!; i < word.length; i++)
      if (letters[at++] !== word[i]) return false;
    return true;
  }

  private grow(): void {
    const slots = (this.slots = new Int32Array(this.slots.length * 4));
    for (let id = 0; id < this.size; id++) {
      let slot = this.hashes.items[id]! & (slots.length - 1);
      while (slots[slot]) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = id + 1;
    }
  }
}
