import { Fit } from '../matching/fit';
import { SHORT_WORD, type Match, type Term } from '../matching/term';
import { Kind } from '../text/word-lists';
import type { Alignment } from './alignment';

// Doubt goes by the typed words and one name alone, so it is the same in a list of three as in one of thousands.

/** Whether a provider accounts for all that was typed, going by one of its names. */
export function accountsFor(terms: readonly Term[], provider: number, alignment: Alignment): boolean {
  if (terms.length === 1) return terms[0]!.best[provider]! > Fit.guess;
  const { matches, covered, main, telling } = alignment;
  // A loose fit is believed only where the name has no telling word besides.
  const isCovered = !(telling & ~covered);
  let used = 0;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i]!;
    const match = matches[i];
    // A word of the name accounts for one typed word only, unless it is a compound.
    const isInName = match && (match.offset || !(match.covers & used)) && isGood(match, term, isCovered);
    const isElsewhere = !match && term.best[provider]! >= Fit.asTyped && (isCovered || !covered);
    if (isInName) used |= match.covers;
    else if (!isElsewhere && term.domainFit[provider]! < Fit.start && !term.mayBe.has(Kind.small))
      // "Lake University School of Law" is Lake University.
      return i > 1 && !(main & ~used) && term.mayBe.has(Kind.part);
  }
  return true;
}

function isGood({ fit }: Match, { place, word }: Term, isCovered: boolean): boolean {
  if (fit > Fit.blend || fit === Fit.insideStart || (fit === Fit.typo && word.length > SHORT_WORD))
    return true;
  return isCovered && fit > (place === 'inner' ? Fit.startWithTypo : Fit.nearWord);
}
