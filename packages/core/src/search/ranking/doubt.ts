import { Role, type Index } from '../indexing/build-index';
import { Fit } from '../matching/fit';
import { SHORT_WORD, type Match, type Term } from '../matching/term';
import { Kind } from '../text/word-lists';
import { countBits } from '../text/words';
import type { Alignment } from './alignment';

// Doubt goes by the typed words and one name, and never by how rare a word is. So a list of three gives no more
// certainty than one of thousands.

/** From this many letters on, a beginning tells which word is meant. */
const SURE_START = 3;

/** Whether a provider accounts for all that was typed, going by the name or alias in one line. */
export function accountsFor(
  index: Index,
  terms: readonly Term[],
  line: number,
  alignment: Alignment,
): boolean {
  const provider = index.owner[line]!;
  if (terms.length === 1) return accountsForWord(index, terms[0]!, line, alignment);
  const isAnchored = hasAnchor(terms, provider, alignment);
  if (!hasEveryWord(terms, provider, alignment, isAnchored)) return false;
  // "kobe" is a word of other names, so with "university" spelled out it is not short for København.
  if (!isAnchored && terms.some(isSpelledOutKind) && terms.every((term) => term.isWord)) return false;

  // People leave out a founder or a title. That is believed only where the rest is firm.
  const { matches, covered, telling } = alignment;
  const left = telling & ~covered;
  // The first letters of a word fit many, so they may lie on a later one than is meant.
  const begun = terms.at(-1)!.word.length < SURE_START ? (matches.at(-1)?.covers ?? 0) : 0;
  const passesOverWord = !!left && (left & -left) < (covered & ~begun);
  if (!passesOverWord) return true;
  const isScrapOfAlias = line >= index.firstAlias[provider]! && countBits(left) > 1;
  return isAnchored && !isScrapOfAlias && !lacksQualifier(terms, alignment);
}

/**
 * A short word with a letter wrong is most often somebody else's acronym, and is like the beginning of many a word.
 * So it counts only in the provider's own name, for a word that it clearly stands for: CUNY is not SUNY.
 */
function accountsForWord(index: Index, { word, best }: Term, line: number, { matches }: Alignment): boolean {
  const provider = index.owner[line]!;
  if (best[provider]! >= Fit.asTyped || word.length > SHORT_WORD) return best[provider]! > Fit.guess;
  const [match] = matches;
  if (!match || line >= index.firstAlias[provider]!) return false;
  const at = match.pieces[0]!;
  const meant = index.text.slice(index.start[at], index.end[at]);
  const isAcronym = meant.length <= SHORT_WORD && index.written[line]!.includes(meant.toUpperCase());
  if (isAcronym) return false;
  const isAsLong = meant.length === word.length;
  return match.fit === Fit.typo || meant.startsWith(word.slice(0, isAsLong ? 1 : SURE_START));
}

/**
 * False where each telling word that the name has is only like what was typed. A word's beginning is more than that,
 * unless the text goes on to a spelled-out kind. So is whatever fits the provider's own domain.
 */
function hasAnchor(terms: readonly Term[], provider: number, { matches }: Alignment): boolean {
  const isWholeName = terms.some(isSpelledOutKind);
  let hasTelling = false;
  for (let i = 0; i < terms.length; i++) {
    const { kind, place, domainFit } = terms[i]!;
    const match = matches[i];
    if (!match || kind !== Kind.telling) continue;
    const least = place === 'inner' && isWholeName ? Fit.initials : Fit.asTyped;
    if (match.fit >= least || domainFit[provider]) return true;
    hasTelling = true;
  }
  return !hasTelling;
}

/** The beginning of the provider's city. */
const CITY_BEGUN = Math.floor((Fit.start * Role.city) / 100);

function hasEveryWord(
  terms: readonly Term[],
  provider: number,
  { matches, covered, main, telling, kindsLeft }: Alignment,
  isAnchored: boolean,
): boolean {
  // A loose fit is believed only where the name has no telling word besides.
  const isCovered = !(telling & ~covered);
  const mayLieElsewhere = !covered || (isCovered && isAnchored);
  let used = 0;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i]!;
    const match = matches[i];
    // A word of the name accounts for one typed word only, unless it is a compound.
    if (match && (match.offset || !(match.covers & used)) && isGood(match, term, isCovered)) {
      used |= match.covers;
      continue;
    }
    const least = term.place === 'last' ? CITY_BEGUN : Fit.asTyped;
    const isElsewhere = !match && mayLieElsewhere && term.best[provider]! >= least;
    // A small word needs no match, and "sain" may yet become the name's "St".
    const isExcused = term.mayBe & (kindsLeft | (1 << Kind.small));
    if (isElsewhere || isExcused || term.domainFit[provider]! >= Fit.start) continue;
    // "Lake University School of Law" is Lake University.
    return i > 1 && !(main & ~used) && !!(term.mayBe & (1 << Kind.part));
  }
  return true;
}

function isGood({ fit }: Match, { place, word }: Term, isCovered: boolean): boolean {
  if (fit > Fit.blend || fit === Fit.insideStart) return true;
  if (fit === Fit.typo && word.length > SHORT_WORD) return true;
  if (fit === Fit.asTyped && place === 'last') return true;
  return isCovered && fit > (place === 'inner' ? Fit.startWithTypo : Fit.nearWord);
}

/** Who types "university" and not "uni" is giving a whole name. */
const isSpelledOutKind = ({ kind, word }: Term): boolean =>
  (kind === Kind.university || kind === Kind.part) && word.length > SHORT_WORD;

/** Whether the name has a further word before that kind: Kobe University is not Kobe Pharmaceutical University. */
function lacksQualifier(terms: readonly Term[], { matches, covered, telling }: Alignment): boolean {
  return terms.some((term, i) => {
    const before = (matches[i - 1]?.covers ?? 0) & telling;
    const covers = matches[i]?.covers ?? 0;
    if (!isSpelledOutKind(term) || !before || before > covers) return false;
    const between = (covers - 1) & -before;
    return !!(between & telling & ~covered);
  });
}
