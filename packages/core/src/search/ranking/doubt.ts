import { Fit } from '../indexing/match';
import { SHORT_WORD, type Term } from '../indexing/terms';
import { Kind, KINDS } from '../text/word-lists';
import type { Alignment } from './alignment';

export function accountsFor(terms: readonly Term[], provider: number, a: Alignment): boolean {
  const isCovered = !(a.telling & ~a.covered);
  return terms.every((term, i) => {
    const match = a.matches[i];
    const best = term.best[provider]!;
    if (terms.length === 1) return best > Fit.stranger;
    if (isFiller(term)) return true;
    if (!match) return best >= 60;
    if (match.fit >= Fit.asTyped) return true;
    if (match.fit <= Fit.stranger) return false;
    if (term.place === 'inner' && match.fit <= Fit.startWithTypo) return false;
    return isCovered || (term.word.length > SHORT_WORD && match.fit === Fit.typo);
  });
}

function isFiller({ kind, place, word }: Term): boolean {
  if (kind === Kind.small) return true;
  return (
    place === 'last' &&
    word.length < 5 &&
    [...KINDS].some(([other, k]) => k === Kind.small && other.startsWith(word))
  );
}
