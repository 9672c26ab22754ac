import { otherSpelling, tokenize, type Token } from './fold';
import { SMALL_WORDS } from './word-lists';

/** How much a match counts, out of 100, by where the word came from. */
export const Strength = {
  name: 100,
  respelled: 98,
  domain: 92,
  keyword: 86,
  initials: 84,
  host: 62,
} as const;

/** Receives a word under which a name is found, and the tokens (`from` to `to`) that it stands for. */
export type Emit = (word: string, strength: number, from: number, to: number) => void;

/** Every word that finds a name: its own, their other spellings, and its acronyms. Returns the tokens. */
export function emitEntries(text: string, emit: Emit): Token[] {
  const tokens = tokenize(text);
  let run = '';
  let runStart = 0;
  tokens.forEach((token, i) => {
    emit(token.word, Strength.name, i, i);
    const spelling = otherSpelling(text, token);
    if (spelling !== token.word) emit(spelling, Strength.respelled, i, i);
    if (token.glued && i - runStart < 4) emit((run += token.word), Strength.respelled, runStart, i);
    else [run, runStart] = [token.word, i];
  });
  emitInitials(text, tokens, emit);
  return tokens;
}

/** Acronyms of the whole name and of its first part, as in "Lake University (Main Campus)". */
function emitInitials(text: string, tokens: readonly Token[], emit: Emit): void {
  let all = '';
  let main = '';
  let from = 0;
  let parts = 0;
  const flush = (to: number): void => {
    if (main.length < 2 || main.length > 8) return;
    emit(main, Strength.initials, from, to);
    if (all.length === main.length + 1) emit(all, Strength.initials, from, to);
  };
  tokens.forEach(({ word, start, kind }, i) => {
    const gap = i ? start - tokens[i - 1]!.end : 0;
    if (gap > 1 && !parts && /[-–(,:|]/.test(text.slice(start - gap, start))) {
      flush(i - 1);
      parts++;
      // A lone first word is usually the acronym itself, and the name follows.
      if (main.length < 2) [all, main, from, parts] = ['', '', i, 0];
    }
    if (kind === 'pair' || kind === 'tail') return void (from = i + 1);
    if (!SMALL_WORDS.has(word)) main += word.charAt(0);
    if (main) all += word.charAt(0);
  });
  flush(tokens.length - 1);
}
