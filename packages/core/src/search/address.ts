import { registeredDomain, SERVER_LABEL } from '../feed/model/domain';
import type { Index } from './build-index';
import { countryOf, countryOfHost } from './country';
import { displayDomain } from './domains';
import { rankByWords } from './readings';
import { EXACT, type Hit } from './rank';
import { Fit, wordsOf } from './terms';
import { countBits } from './typos';

/** The domain in a search text that is a domain, a web address or what is left of an e-mail address. */
export function domainInQuery(query: string): string | undefined {
  const text = query.normalize('NFKC').toLowerCase();
  // Unicode classes are slow to compile, and most searches never need this one.
  if (!text.includes('.')) return undefined;
  return /^(?:[a-z]+:\/\/)?([\p{L}\p{N}_-]+(?:\.[\p{L}\p{N}_-]+)+)\.?(?:[:/?#]\S*)?$/u.exec(text)?.[1];
}

/** A domain that ends so is typed to its end. "lake.ac" and "lake.ed" are not. */
export const isWholeDomain = (domain: string): boolean =>
  /\.(edu|com|org|net|gov|(?!ac|co|ed|go|ne|or)[a-z]{2})$/.test(domain);

const isUnder = (domain: string, parent: string): boolean => `.${domain}`.endsWith(`.${parent}`);

/** Each step of closeness outweighs all that is known of a provider beforehand. */
const STEP = 100;

/** The providers whose people have addresses at a domain. Of several, those with its nearest parent come first. */
export function rankByDomain(index: Index, typed: string): Hit[] {
  const registered = registeredDomain(typed);
  return scan(index, registered, (domain, owner) => {
    if (!isUnder(domain, registered)) return 0;
    const { domains, mailDomains, sharedHost } = index.providers[owner]!;
    const isHost = !domains.length && !mailDomains?.includes(domain);
    // A host's first label names the server.
    const home = isHost && domain !== registered ? domain.slice(domain.indexOf('.') + 1) : domain;
    if (isHost && sharedHost && (home === registered || !isUnder(typed, home))) return 0;
    if (isUnder(typed, domain)) return STEP * domain.split('.').length;
    if (isUnder(typed, home))
      return STEP * home.split('.').length - (SERVER_LABEL.test(domain.split('.')[0]!) ? 0 : 5);
    // Beside or below the typed domain stands the same institution's computing centre, or somebody else.
    const label = home
      .slice(0, -registered.length - 1)
      .split('.')
      .at(-1)!;
    return isInName(index, owner, label) ? 0 : STEP;
  });
}

/** For a domain that is still being typed. */
export function rankByDomainStart(index: Index, start: string): Hit[] {
  return scan(index, start, (domain, owner) => {
    const rest = domain.slice(`.${domain}`.indexOf(`.${start}`));
    const { sharedHost, mailDomains } = index.providers[owner]!;
    if (!rest.startsWith(start) || !registeredDomain(rest) || (sharedHost && !mailDomains?.includes(domain)))
      return 0;
    return STEP - rest.length;
  });
}

/** Scores the domains that hold `part`. This is a plain scan, since few keystrokes are part of an address. */
function scan(index: Index, part: string, fitOf: (domain: string, owner: number) => number): Hit[] {
  const hits: Hit[] = [];
  index.domains.forEach((domain, i) => {
    const provider = index.owners[i]!;
    const fit = domain.includes(part) ? fitOf(domain, provider) : 0;
    // Under one domain, the institution has the shortest name.
    const text = index.textStart[provider]!;
    if (fit)
      hits.push({
        provider,
        score: fit - countBits(index.textTokens[text]!) / 10,
        weakest: 100,
        text,
        terms: [],
      });
  });
  return hits;
}

/** Whether a provider's names have a label as a word or as their initials. */
function isInName(
  { words, entries, entryStart, textStart }: Index,
  provider: number,
  label: string,
): boolean {
  const [word] = wordsOf(label);
  const id = word && words.idOf(word, 0, word.length);
  const ofNames = entries.subarray(
    entryStart[textStart[provider]!],
    entryStart[textStart[provider + 1]! - 1],
  );
  return ofNames.some((entry) => entry >> 7 === id);
}

/**
 * The feed may know an institution by name only, as when a vendor hosts its login, or under a newer domain. A
 * wrong guess is worse than none, so the label must be a name of just one provider in the domain's country.
 */
export function rankByLabel(index: Index, typed: string): Hit[] {
  const registered = registeredDomain(typed);
  const suffix = registered.slice(registered.indexOf('.'));
  const label = registered.slice(0, -suffix.length);
  const country = suffix === '.edu' ? 'US' : countryOfHost(suffix);

  function isMeant({ provider: position, score, weakest, text, terms }: Hit): boolean {
    const provider = index.providers[position]!;
    if (country && (countryOf(provider) ?? country) !== country) return false;
    const own = displayDomain(provider);
    // A short label is an acronym, and many institutions share each.
    if (own && label.length < 6) return false;
    if (own?.startsWith(`${label}.`)) return true;
    if (index.textName[text]! < 0 || weakest < Fit.whole) return false;
    if (terms.length > 1) return score > EXACT;
    if (!own) return true;
    // "Lake University" may be at lake.edu, unless it is known to be elsewhere in .edu.
    return countBits(index.textTokens[text]!) <= 2 && /^\.(edu|ac)/.test(suffix) && !own.endsWith(suffix);
  }
  const hits = rankByWords(index, label).filter(isMeant);
  return hits.every((hit) => hit.provider === hits[0]!.provider) ? hits : [];
}
