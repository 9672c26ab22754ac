import type { Index } from './build-index';
import { rankByDomain, rankByDomainStart } from './domain-index';
import { domainInQuery, identifiesNobody, ownLabels } from './domains';
import { rank, type Ranking } from './rank';
import { shareableQuery } from './shareable';
import { readTerms, type Term } from './terms';
import { countBits } from './typos';

export interface Answer extends Ranking {
  terms: Term[];
}

const NOTHING: Answer = { providers: [], scores: [], names: [], terms: [] };

/** Decides whether a text is an address or words, and ranks the providers for it. */
export function answer(index: Index, text: string, earlier: readonly Term[]): Answer {
  const query = shareableQuery(text);
  const byWords = (words: string): Answer => {
    const terms = readTerms(index, words, earlier);
    return { ...rank(index, terms), terms };
  };
  const domain = domainInQuery(query);
  if (!domain) return byWords(query);
  const isAddress = query !== text.trim() || /\/|^www\./i.test(query);
  if (identifiesNobody(domain)) return NOTHING;

  let found = rankByDomain(index.domainIndex, domain);
  if (!found.size && domain.indexOf('.') > 1) found = rankByDomainStart(index.domainIndex, domain);
  if (found.size) {
    const providers = [...found.keys()];
    const scores = providers.map((provider) => found.get(provider)! - plainness(index, provider));
    return { providers, scores, names: providers.map(() => -1), terms: [] };
  }
  // Dots also stand in names: "St.Gallen", "U.C.L".
  if (!isAddress && !/\.(edu|com|org|net|[a-z]{2})$/.test(domain)) return byWords(query);

  // The feed may know the institution by name only, as when a vendor hosts its login.
  const byLabel = byWords(ownLabels(domain).at(-1) ?? '');
  const whole = byLabel.providers.flatMap((p, i) =>
    byLabel.terms.every((term) => term.best[p]! >= 98) ? i : [],
  );
  if (!whole.length) return isAddress ? NOTHING : onlyComplete(byWords(query));
  return pick(byLabel, whole);
}

const pick = ({ providers, scores, names, terms }: Answer, kept: readonly number[]): Answer => ({
  providers: kept.map((i) => providers[i]!),
  scores: kept.map((i) => scores[i]!),
  names: kept.map((i) => names[i]!),
  terms,
});

const onlyComplete = (all: Answer): Answer =>
  pick(
    all,
    all.providers.flatMap((p, i) => (all.terms.every((term) => term.best[p]! >= 70) ? i : [])),
  );

/** Under one domain, the institution has the shortest name, and no word like "test" or "library". */
function plainness({ textStart, textTokens, textSideTokens }: Index, provider: number): number {
  let side = 0;
  let fewest = 31;
  for (let text = textStart[provider]!; text < textStart[provider + 1]! - 1; text++) {
    side |= textSideTokens[text]!;
    fewest = Math.min(fewest, countBits(textTokens[text]!));
  }
  return (side ? 25 : 0) + fewest / 10;
}
