import { Kind, KINDS } from '../text/word-lists';
import { letterSet } from '../text/words';
import { Role, type Index } from './build-index';
import { Fit, insideMatcher, startMatcher, type Found } from './match';
import { countBits, typoTest } from './typos';

/** Where a word stands in the query. The last one may not be typed to its end. */
export type Place = 'alone' | 'inner' | 'last';

/** A typed word in one line of the index. */
export interface Match extends Found {
  /** The fit, less what the line's role takes off. */
  value: number;
  /** One bit for each word of the line that it stands for. */
  covers: number;
  /** Another match in the same line. */
  next: Match | undefined;
}

/** One typed word, looked up. */
export interface Term {
  word: string;
  place: Place;
  kind: number;
  /** The matches, and by line the position of one among them. Position 0 is empty. */
  matches: (Match | undefined)[];
  byLine: Int32Array;
  /** By provider: the value of its best match. */
  best: Uint8Array;
  /** By provider: its fit with the whole label of its own domain. */
  domainFit: Uint8Array;
  /** The providers that have it. */
  found: number[];
  /** Higher for a word that fewer providers have. */
  weight: number;
}

export const matchIn = ({ matches, byLine }: Term, line: number): Match | undefined => matches[byLine[line]!];

/** The bit of a line's word. Those past the thirtieth share one. */
export const bit = (word: number): number => 1 << Math.min(word, 29);

/** Up to this length, a word with one letter wrong is mostly another word. */
export const SHORT_WORD = 5;
/** These weigh the same in every feed: about as much as a word that half of the providers have, or all. */
const UNIVERSITY_WEIGHT = 1;
const SMALL_WORD_WEIGHT = 0.2;

/** Steeper than the usual inverse frequency: one place name outweighs "university of applied sciences". */
export const rarity = (providers: number, having: number): number =>
  Math.log(1 + providers / Math.max(1, having)) ** 2;

/** Finds a typed word in the whole index. With `isJoined`, two were typed, and only one word of a line will do. */
export function lookUp(index: Index, word: string, place: Place, isJoined = false): Term {
  const term: Term = {
    word,
    place,
    kind: kindOf(word, place),
    matches: [undefined],
    byLine: new Int32Array(index.role.length),
    best: new Uint8Array(index.providers.length),
    domainFit: new Uint8Array(index.providers.length),
    found: [],
    weight: 0,
  };
  if (isJoined) addJoined(index, term);
  else addAsTyped(index, term);
  if (word.length > 1 && term.kind !== Kind.small)
    addLabels(index, term, word, (label) => labelFit(term, label, isJoined));
  const asTyped = term.found.filter((provider) => term.best[provider]! > Fit.blend).length;
  if (!isJoined && !term.kind && mayHaveTypo(word, place === 'alone' && asTyped > 0))
    addTypos(index, term, !asTyped);

  // A rare spelling of a common word is a typo in somebody's name, and tells no more than that word.
  const having = asTyped > term.found.length / 20 ? asTyped : term.found.length;
  if (term.kind === Kind.small) term.weight = SMALL_WORD_WEIGHT;
  else
    term.weight = term.kind === Kind.university ? UNIVERSITY_WEIGHT : rarity(index.providers.length, having);
  return term;
}

function kindOf(word: string, place: Place): number {
  // "fac" also begins "faculty", so it means a university only before another word.
  if (place !== 'alone' && (word === 'u' || (word === 'fac' && place === 'inner'))) return Kind.university;
  return KINDS.get(word) ?? Kind.telling;
}

/** A few letters are as likely the beginning of a word as all of one. */
const startFitOf = ({ word, place }: Term): number =>
  place === 'alone' && word.length <= 4 ? Fit.shortStart : Fit.start;

function labelFit(term: Term, label: string, mustBeWhole: boolean): number {
  if (label === term.word) return Fit.whole;
  return !mustBeWhole && label.startsWith(term.word)
    ? startFitOf(term) + (6 * term.word.length) / label.length
    : 0;
}

/** Tries the labels of the domains that hold `part`. */
function addLabels({ domains }: Index, term: Term, part: string, fitOf: (label: string) => number): void {
  for (const provider of domains.having(part)) {
    for (const { spellings, isOwn } of domains.labelsOf(provider)) {
      spellings.forEach((spelling, isPart) => {
        const fit = fitOf(spelling);
        if (!fit) return;
        // A part of a label, as in "tu-dresden", says less than all of it.
        const role = !isOwn ? Role.host : isPart ? Role.keyword : Role.domain;
        credit(term, provider, (fit * role) / 100);
        if (role === Role.domain) term.domainFit[provider] = Math.max(fit, term.domainFit[provider]!);
      });
    }
  }
}

function addAsTyped(index: Index, term: Term): void {
  const { initial, letters, kind } = index;
  const { word, place } = term;
  const fromStart = startMatcher(index, word, startFitOf(term));
  const inside = insideMatcher(index, word);
  const first = word.charCodeAt(0);
  const needed = word.length > 3 && term.kind !== Kind.university ? letterSet(word) : -1;
  const synonym = place !== 'alone' && term.kind >= Kind.university ? term.kind : -1;
  for (const at of sift(initial, letters, kind, first, needed, synonym)) {
    let found = initial[at] === first ? fromStart(at) : undefined;
    if (kind[at] === synonym && (found?.fit ?? 0) < Fit.synonym)
      found = { fit: Fit.synonym, pieces: found?.pieces ?? [at, index.end[at]! - index.start[at]!] };
    if (!found && !(needed & ~letters[at]!)) found = inside(at);
    if (found) add(index, term, found);
  }
}

function sift(
  initial: Uint16Array,
  letters: Int32Array,
  kind: Uint8Array,
  first: number,
  needed: number,
  synonym: number,
): number[] {
  const words: number[] = [];
  for (let at = 0; at < initial.length; at++)
    if (initial[at] === first || !(needed & ~letters[at]!) || kind[at] === synonym) words.push(at);
  return words;
}

function addJoined(index: Index, term: Term): void {
  const { word, place } = term;
  const fromStart = startMatcher(index, word, Fit.start);
  const least = place !== 'inner' && word.length > 3 ? Fit.start : Fit.respelled;
  for (const at of lackingAtMost(0, letterSet(word), index.letters)) {
    const found = fromStart(at);
    if (found && found.fit >= least && (found.pieces.length === 2 || word > '\u0e00'))
      add(index, term, found);
  }
}

/** A short word that stands alone and is found as typed gets no padding: "cern" lists no Bern. */
const mayHaveTypo = (word: string, isFoundAlone: boolean): boolean =>
  word.length > (isFoundAlone ? SHORT_WORD : 3) && word.length <= 40 && !/\d/.test(word);

function addTypos(index: Index, term: Term, isUnknown: boolean): void {
  const { text, start, end, letters } = index;
  const { word } = term;
  const isLong = word.length >= 8;
  const edits = isLong && (isUnknown || term.place !== 'alone') ? 2 : 1;
  // A long word that nobody has may be spelled by ear.
  const most = isUnknown && word.length > 9 ? 3 : edits;
  const own = letterSet(word);
  const isWithin = typoTest(word, text);
  const stem = word.slice(0, -1);

  /** A letter that was dropped, doubled or swapped is a slip anywhere. A strange one is only well inside a long word. */
  const isSlip = (at: number): boolean =>
    !(own & ~letters[at]!) || (word.length > SHORT_WORD && word[0] === text[start[at]!]);

  function fitAt(at: number): number {
    const [from, to] = [start[at]!, end[at]!];
    const longer = to - from - word.length;
    if (Math.abs(longer) <= edits && countBits(letters[at]! & ~own) <= edits) {
      if (isWithin(from, to, 1, false)) return isSlip(at) ? Fit.typo : Fit.nearWord;
      if (most > 1 && isWithin(from, to, most, false))
        return isUnknown || text.startsWith(stem, from) ? Fit.twoTypos : Fit.guess;
    }
    if (longer <= 0) return 0;
    if (isUnknown)
      return (word.length > 4 || isSlip(at)) && isWithin(from, to, 1, true)
        ? isSlip(at)
          ? Fit.startWithTypo
          : Fit.nearWord
        : 0;
    // Another ending: "agricultural" for "agriculture".
    return isLong && text.startsWith(stem, from) ? Fit.twoTypos : 0;
  }

  for (const at of lackingAtMost(edits, own, letters)) {
    const fit = isWithin(start[at]!, end[at]!, 0, true) ? 0 : fitAt(at);
    if (fit) add(index, term, { fit, pieces: [at, end[at]! - start[at]!] });
  }
  // With one letter wrong, a short label is somebody else's. A longer one still has one of its ends.
  if (!isUnknown || word.length <= SHORT_WORD) return;
  for (const part of [word.slice(0, 3), word.slice(-3)])
    addLabels(index, term, part, (label) =>
      typoTest(word, label)(0, label.length, 1, false) ? Fit.typo : 0,
    );
}

/** The words that lack at most so many of the letters. */
function lackingAtMost(edits: number, letters: number, sets: Int32Array): number[] {
  const words: number[] = [];
  const [once, twice] = [Math.min(edits, 1), edits >> 1];
  for (let at = 0; at < sets.length; at++) {
    let lacking = letters & ~sets[at]!;
    // Each of these steps clears the lowest bit.
    lacking &= lacking - once;
    lacking &= lacking - twice;
    if (lacking === 0) words.push(at);
  }
  return words;
}

function add(index: Index, term: Term, { fit, pieces, offset }: Found): void {
  const line = index.line[pieces[0]!]!;
  const first = index.lineStart[line]!;
  const covers = bit(pieces.at(-2)! - first) * 2 - bit(pieces[0]! - first);
  const role = index.role[line]!;
  if (fit === Fit.someInitials && term.word.length < (term.place === 'inner' ? 2 : 3)) return;
  // Only names are abbreviated, and a short keyword with one letter wrong is another one.
  const isLoose = pieces.length > 2 ? fit < 90 : fit < Fit.start && term.word.length <= SHORT_WORD;
  if (role < Role.name && isLoose) return;
  const value = ((fit * role) / 100) | 0;
  term.byLine[line] =
    term.matches.push({ fit, pieces, offset, value, covers, next: matchIn(term, line) }) - 1;
  credit(term, index.owner[line]!, value);
}

function credit({ best, found }: Term, provider: number, value: number): void {
  if (!best[provider]) found.push(provider);
  if (value > best[provider]!) best[provider] = value;
}
