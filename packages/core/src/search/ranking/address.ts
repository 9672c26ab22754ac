import { registeredDomain, SERVER_LABEL } from '../../feed/model/domain';
import type { Provider } from '../../feed/model/model';
import { Fit } from '../indexing/match';
import { countryOf, countryOfHost } from '../traits/country';
import { displayDomain, isInName } from '../traits/domains';
import { wordsOf } from '../text/words';
import { Kind, KINDS } from '../text/word-lists';
import type { Context } from './context';
import { EXACT, type Hit } from './rank';
import { rankByWords } from './readings';

/** The domain in a search text that is a domain, a web address or what is left of an e-mail address. */
export function domainInQuery(query: string): string | undefined {
  const text = query.normalize('NFKC').toLowerCase();
  return /^(?:[a-z]+:\/\/)?([\w\xc0-\uffff-]+(?:\.[\w\xc0-\uffff-]+)+)\.?(?:[:/?#]\S*)?$/.exec(text)?.[1];
}

/** A domain that ends so may be typed to its end. "lake.ac" and "lake.ed" are not. */
export const isWholeDomain = (domain: string): boolean =>
  /\.(edu|com|org|net|gov|(?!ac|co|ed|go|ne|or)[a-z]{2})$/.test(domain);

const isUnder = (domain: string, parent: string): boolean => `.${domain}`.endsWith(`.${parent}`);

/** Each step of closeness outweighs all that is known of a provider beforehand. */
const STEP = 100;

/** The providers whose people have addresses at a domain. Of several, those with its nearest parent come first. */
export function rankByDomain(context: Context, typed: string): Hit[] {
  const registered = registeredDomain(typed);
  return scan(context, registered, (domain, provider) => {
    if (!isUnder(domain, registered)) return 0;
    const isHost = !provider.domains.length && !provider.mailDomains?.includes(domain);
    // A host's first label names the server.
    const home = isHost && domain !== registered ? domain.slice(domain.indexOf('.') + 1) : domain;
    if (isHost && provider.sharedHost && (home === registered || !isUnder(typed, home))) return 0;
    if (isUnder(typed, domain)) return STEP * domain.split('.').length;
    if (isUnder(typed, home))
      return STEP * home.split('.').length - (SERVER_LABEL.test(domain.split('.')[0]!) ? 0 : 5);
    // Beside or below the typed domain stands the same institution's computing centre, or somebody else.
    const label = home
      .slice(0, -registered.length - 1)
      .split('.')
      .at(-1)!;
    return isInName(provider, label) ? 0 : STEP;
  });
}

/** For a domain that is still being typed. */
export function rankByDomainStart(context: Context, start: string): Hit[] {
  return scan(context, start, (domain, { sharedHost, mailDomains }) => {
    const rest = domain.slice(`.${domain}`.indexOf(`.${start}`));
    if (!rest.startsWith(start) || !registeredDomain(rest) || (sharedHost && !mailDomains?.includes(domain)))
      return 0;
    return STEP - rest.length;
  });
}

/** Scores the domains that hold `part`. */
function scan(
  { index }: Context,
  part: string,
  fitOf: (domain: string, provider: Provider) => number,
): Hit[] {
  const hits: Hit[] = [];
  index.domains.forEach((domain, i) => {
    const provider = index.domainOwner[i]!;
    const fit = domain.includes(part) ? fitOf(domain, index.providers[provider]!) : 0;
    if (!fit) return;
    const line = index.firstLine[provider]!;
    // Under one domain, the institution has the shortest name.
    const score = fit - (index.lineStart[line + 1]! - index.lineStart[line]!) / 10;
    hits.push({ provider, score, weakest: Fit.whole, isSure: true, line, terms: [] });
  });
  return hits;
}

/**
 * The feed may know an institution by name only, as when a vendor hosts its login, or under a newer domain. A
 * wrong guess is worse than none, so the label must be a name of just one provider in the domain's country.
 */
export function rankByLabel(context: Context, typed: string): Hit[] {
  const { index } = context;
  const registered = registeredDomain(typed);
  const suffix = registered.slice(registered.indexOf('.'));
  const label = registered.slice(0, -suffix.length);
  const country = suffix === '.edu' ? 'US' : countryOfHost(suffix);

  function isMeant({ provider: position, score, weakest, line, terms }: Hit): boolean {
    const provider = index.providers[position]!;
    if (country && (countryOf(provider) ?? country) !== country) return false;
    const own = displayDomain(provider);
    // A short label is an acronym, and many institutions share each.
    if (own && label.length < 6) return false;
    if (own?.startsWith(`${label}.`)) return true;
    if (line >= index.firstAlias[position]! || weakest < Fit.respelled) return false;
    if (terms.length > 1) return score > EXACT;
    if (!own) return true;
    // "Lake University" may be at lake.edu, unless it is known to be elsewhere in .edu.
    const length = wordsOf(index.written[line]!).filter((word) => KINDS.get(word) !== Kind.small).length;
    return length <= 2 && /^\.(edu|ac)/.test(suffix) && !own.endsWith(suffix);
  }
  const hits = rankByWords(context, label).filter(isMeant);
  return hits.every((hit) => hit.provider === hits[0]!.provider) ? hits : [];
}
