import { isUnspaced, spellsMark } from '../text/fold';
import { Kind } from '../text/word-lists';
import { opensPart, type Words } from '../text/words';

/** How well a typed word fits, out of 100. */
export const Fit = {
  whole: 100,
  /** In another spelling, or without its spaces. */
  respelled: 98,
  synonym: 96,
  initials: 84,
  shortStart: 81,
  start: 72,
  /** In a compound: "klinikum" in "Universitätsklinikum". */
  inside: 70,
  /** The beginnings of all the words of a name: "unimelb". */
  blend: 64,
  /** The first initials of a longer name: "IIT" of "IIT Madras". */
  someInitials: 62,
  /** The beginning of a compound's later part. */
  insideStart: 61,
  /** Less than this is not what was typed, but something like it. */
  asTyped: 60,
  typo: 56,
  twoTypos: 48,
  startWithTypo: 44,
  /** One letter apart, but as likely another name: Hunan and Henan, Taylor and Baylor. */
  nearWord: 43,
  /** Only ever a guess. */
  guess: 40,
} as const;

/** A way in which a typed word stands for one or more words of a line. */
export interface Found {
  fit: number;
  /** Each word that it uses, and how many of its letters: `[word, letters, word, letters, …]`. */
  pieces: number[];
  /** The letters that it passes over in the first of them. */
  offset?: number;
}

/** Tries a typed word at one word of the text. */
export type Matcher = (word: number) => Found | undefined;

const MAX_PIECES = 8;

/** Matches from a word's first letter on: all of it, its beginning, or the beginnings of it and the next words. */
export function startMatcher(words: Words, typed: string, startFit: number): Matcher {
  const { text, start, end, kind, line, initial } = words;
  const lengthOf = (word: number): number => end[word]! - start[word]!;
  const isContraction = isUnspaced(typed.charCodeAt(0));
  const pieces: number[] = [];
  let best: Found | undefined;

  function offer(fit: number): void {
    if (fit > (best?.fit ?? 0)) best = { fit, pieces: pieces.slice() };
  }

  /** The typed word within this word alone. Either may spell out a mark: "zuerich", "zurich". */
  function within(word: number): Found | undefined {
    const to = end[word]!;
    let at = start[word]!;
    let isRespelled = false;
    for (let i = 0; i < typed.length;) {
      if (at < to && typed.charCodeAt(i) === text.charCodeAt(at)) [i, at] = [i + 1, at + 1];
      else if (lengthOf(word) < 4) return undefined;
      else if (spellsMark(typed, i)) [i, isRespelled] = [i + 1, true];
      else if (typed.length > 3 && at < to && spellsMark(text, at)) [at, isRespelled] = [at + 1, true];
      else return undefined;
    }
    const letters = at - start[word]!;
    if (at === to) return { fit: isRespelled ? Fit.respelled : Fit.whole, pieces: [word, letters] };
    const fit = isRespelled && typed.length < 5 ? Fit.asTyped : startFit + (6 * letters) / lengthOf(word);
    return { fit, pieces: [word, letters] };
  }

  /** Tries each beginning of this word for the typed letters from `done` on, and the next words for the rest. */
  function spread(word: number, done: number): void {
    let letters = 0;
    while (letters < lengthOf(word) && typed[done + letters] === text[start[word]! + letters]) letters++;
    for (; letters > 0; letters--) {
      pieces.push(word, letters);
      const next = done + letters;
      if (next === typed.length) offer(isContraction ? contractionFit() : abbreviationFit());
      else if (letters === lengthOf(word) || (!isContraction && pieces.length < 2 * MAX_PIECES))
        goOn(word, next);
      pieces.length -= 2;
    }
  }

  /** An abbreviation may leave out the words that tell nothing, and a contraction any. */
  function goOn(word: number, done: number): void {
    for (let next = word + 1; line[next] === line[word] && tries > 0; next++) {
      if (initial[next] === typed.charCodeAt(done) && tries--) spread(next, done);
      if (isContraction ? !isUnspaced(initial[next]!) : kind[next] === Kind.telling) return;
    }
  }
  let tries = 0;

  /** Chinese, Japanese and Korean shorten a name to an early character and some of the rest: 北大 for 北京大学. */
  function contractionFit(): number {
    const [first, last] = [pieces[0]!, pieces.at(-2)!];
    const skipped = last - first + 1 - pieces.length / 2;
    const before = first - words.lineStart[line[first]!]!;
    const isWhole = pieces.at(-1) === lengthOf(last);
    if (skipped && before > 2) return 0;
    // With the name's ending it is not shortened, but another name: 北京大学 is not 北京理工大学.
    if (skipped && isWhole && pieces.length > 6 && line[last + 1] !== line[last]) return Fit.guess;
    return Math.max(Fit.asTyped, (isWhole ? Fit.whole : 90) - 3 * skipped - (before ? 8 : 0));
  }

  function abbreviationFit(): number {
    const [first, last] = [pieces[0]!, pieces.at(-2)!];
    let isRunOn = last - first + 1 === pieces.length / 2;
    let mainWords = 0;
    for (let i = 0; i < pieces.length - 2; i += 2) isRunOn &&= pieces[i + 1] === lengthOf(pieces[i]!);
    if (isRunOn && pieces.at(-1) === lengthOf(last)) return Fit.respelled;
    if (isRunOn && typed.length > 3) return Fit.inside;

    let opening = first;
    while (!opensPart(words, opening) && kind[opening - 1] === Kind.small) opening--;
    if (!opensPart(words, opening) || kind[first] === Kind.small) return 0;
    const isComplete = line[last + 1] !== line[last] || opensPart(words, last + 1);
    for (let word = first; word <= last; word++) if (kind[word] !== Kind.small) mainWords++;
    for (let i = 0; i < pieces.length; i += 2) if (kind[pieces[i]!] !== Kind.small) mainWords--;
    const isInitials = pieces.length === 2 * typed.length;
    if (isInitials && !mainWords) return isComplete ? Fit.initials : Fit.someInitials;
    if (typed.length < 4) return 0;
    return isComplete && !isInitials ? Fit.blend : Fit.guess;
  }

  return (word) => {
    best = within(word);
    if (best) return best;
    // A name can repeat one letter so often that trying every way would take for ever.
    tries = 200;
    spread(word, 0);
    return best;
  };
}

/** A compound's first part has at least this many letters. */
const SHORTEST_HEAD = 3;

/** Matches a later part of a compound. */
export const insideMatcher =
  ({ text, start, end }: Words, typed: string): Matcher =>
  (word) => {
    if (end[word]! - start[word]! < typed.length + SHORTEST_HEAD) return undefined;
    const offset = text.slice(start[word], end[word]).indexOf(typed, SHORTEST_HEAD);
    if (offset < 0) return undefined;
    const isEnding = start[word]! + offset + typed.length === end[word];
    return {
      fit: typed.length < 5 ? Fit.guess : isEnding ? Fit.inside : Fit.insideStart,
      pieces: [word, typed.length],
      offset,
    };
  };
