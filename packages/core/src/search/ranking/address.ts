import { registeredDomain, SERVER_LABEL } from '../../feed/model/domain';
import type { Provider } from '../../feed/model/model';
import { allDomainsOf } from '../indexing/domains';
import { Fit } from '../matching/fit';
import { countryOf, countryOfHost } from '../traits/country';
import { displayDomain, identifiesNobody, isInName } from '../traits/domains';
import { wordsOf } from '../text/words';
import { Kind, KINDS } from '../text/word-lists';
import type { Context } from './context';
import { EXACT, type Hit } from './rank';
import { rankByWords } from './readings';

/** The domain in a text that is a domain, a web address or what is left of an e-mail address, as far as it is typed. */
const domainIn = (query: string): string | undefined =>
  /^(?:[a-z]+:\/\/)?(?:www\.)?((?:[\w\xc0-\uffff-]+\.)*[\w\xc0-\uffff-]+\.?)(?:[:/?#]\S*)?$/.exec(
    query.normalize('NFKC').toLowerCase(),
  )?.[1];

/** Ranks for a text that is or may be an address. Undefined for one that is plainly words. */
export function rankByAddress(context: Context, query: string, isAddress: boolean): Hit[] | undefined {
  const typed = domainIn(query);
  const domain = typed?.replace(/\.$/, '');
  if (!typed || !domain || !(isAddress || domain.includes('.'))) return undefined;
  // One letter fits by chance, and may begin a department's label: "l" of "law.lake.edu".
  if (domain.length < 2) return [];
  const isNobodys = identifiesNobody(domain);
  const hits = isNobodys ? [] : rankByDomain(context, domain);
  // What stands before a provider's domain may be a department: "cs.lake.e".
  for (let start = typed; ; start = start.slice(start.indexOf('.') + 1)) {
    if (isAddress || start.indexOf('.') > 1) hits.push(...rankByDomainStart(context, start));
    if (hits.length || !/\..+\../.test(start)) break;
  }
  if (hits.some(({ isSure }) => isSure) || (hits.length && isNobodys)) return hits;
  // A longer label may be a name.
  if (!domain.includes('.')) return domain.length > 2 ? undefined : [];
  if (isNobodys) return [];

  const byWords = (): Hit[] => rankByWords(context, query);
  const isWhole = isWholeDomain(domain);
  // Dots also stand in names: "St.Gallen", "U.C.L".
  if (!isAddress && !isWhole) return byWords().filter((hit) => hit.weakest || domain.split('.').length < 3);
  hits.push(...rankByLabel(context, domain, isWhole));
  return hits.length || isAddress ? hits : byWords().filter((hit) => hit.weakest >= Fit.inside);
}

/** A domain that ends so may be typed to its end. "lake.ac", "lake.ed" and Canada's "lake.bc" are not. */
const isWholeDomain = (domain: string): boolean =>
  /\.(edu|com|org|net|gov|(?!ac|co|ed|go|ne|or|ab|bc|gc|mb|nb|ns|on|qc)[a-z]{2})$/.test(domain);

const isUnder = (domain: string, parent: string): boolean => `.${domain}`.endsWith(`.${parent}`);

/** Each step of closeness outweighs all that is known of a provider beforehand. */
const STEP = 100;

/** The providers whose people have addresses at a domain. Of several, those with its nearest parent come first. */
function rankByDomain(context: Context, typed: string): Hit[] {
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

/** Two letters and an ending that a longer domain goes on from: uw.edu is not uw.edu.pl. */
const SHORT_AND_AMBIGUOUS = /^..\.(edu|com|org|net|gov)(?=\.)/;

/**
 * The providers whose domain begins so. Where the text could be a whole domain, only those in the person's
 * country are sure. The others stay as guesses, so that none comes and goes while an address is typed.
 */
function rankByDomainStart(context: Context, start: string): Hit[] {
  const isAtHome = (provider: Provider): boolean => context.isHome(countryOf(provider) ?? '');
  const hits = scan(context, start, (domain, provider) => {
    const rest = domain.slice(`.${domain}`.indexOf(`.${start}`));
    const isHubs = provider.sharedHost && !provider.mailDomains?.includes(domain);
    if (!rest.startsWith(start) || !registeredDomain(rest) || isHubs) return 0;
    const isTooEarly = SHORT_AND_AMBIGUOUS.exec(rest)?.[0].startsWith(start) && !isAtHome(provider);
    return isTooEarly ? 0 : Math.max(1, STEP / 2 - rest.length);
  });
  if (isWholeDomain(start))
    for (const hit of hits) hit.isSure = isAtHome(context.index.providers[hit.provider]!);
  return hits;
}

/** Scores the domains that hold `part`. */
function scan(
  { index }: Context,
  part: string,
  fitOf: (domain: string, provider: Provider) => number,
): Hit[] {
  const hits: Hit[] = [];
  for (const provider of index.domains.having(part)) {
    const given = index.providers[provider]!;
    const fit = Math.max(...allDomainsOf(given).map((domain) => fitOf(domain, given)));
    if (fit <= 0) continue;
    const line = index.firstLine[provider]!;
    // Under one domain, the institution has the shortest name.
    const score = fit - (index.lineStart[line + 1]! - index.lineStart[line]!) / 10;
    hits.push({ provider, score, weakest: Fit.whole, isSure: true, line, terms: [] });
  }
  return hits;
}

/**
 * The feed may know an institution by name only, as when a vendor hosts its login, or under a newer domain. A
 * wrong guess is worse than none, so the label must be a name of just one provider in the domain's country.
 */
function rankByLabel(context: Context, typed: string, isWhole: boolean): Hit[] {
  const { index } = context;
  // Until its ending is typed, "lake.ac.j" is read as far as "lake.ac".
  const registered = registeredDomain(isWhole ? typed : typed.replace(/(\.\w{2,3})\.\w{1,2}$/, '$1'));
  const suffix = registered.slice(registered.indexOf('.'));
  const label = registered.slice(0, -suffix.length);
  const country = suffix === '.edu' ? 'US' : isWhole && countryOfHost(suffix);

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
    return length <= 2 && /^\.(e$|ed|a$|ac)/.test(suffix) && !own.endsWith(suffix);
  }
  const hits = rankByWords(context, label).filter(isMeant);
  return hits.every((hit) => hit.provider === hits[0]!.provider) ? hits : [];
}
