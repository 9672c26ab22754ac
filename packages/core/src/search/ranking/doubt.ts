import { Role, type Index } from '../indexing/build-index';
import { Fit } from '../matching/fit';
import { SHORT_WORD, type Match, type Term } from '../matching/term';
import { Kind } from '../text/word-lists';
import { countBits } from '../text/words';
import type { Alignment } from './alignment';

// Doubt goes by the typed words and one name, and never by how rare a word is. So a list of three gives no more
// certainty than one of thousands.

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
  const { covered, telling } = alignment;
  const left = telling & ~covered;
  const passesOverWord = !!left && (left & -left) < covered;
  if (!passesOverWord) return true;
  const isScrapOfAlias = line >= index.firstAlias[provider]! && countBits(left) > 1;
  return isAnchored && !isScrapOfAlias && !lacksQualifier(terms, alignment);
}

/** A text that began so was sure a letter ago, and stays so through a typo. */
const SURE_START = 3;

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
 * False where each telling word that the name has is only like what was typed. That is still enough for a word that
 * the provider has named its domain after.
 */
function hasAnchor(terms: readonly Term[], provider: number, { matches }: Alignment): boolean {
  let hasTelling = false;
  for (let i = 0; i < terms.length; i++) {
    const { kind, place, domainFit } = terms[i]!;
    const match = matches[i];
    if (!match || kind !== Kind.telling) continue;
    const fit = Math.max(match.fit, domainFit[provider]!);
    if (fit >= (place === 'inner' ? Fit.initials : Fit.asTyped) || domainFit[provider] === Fit.typo)
      return true;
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
