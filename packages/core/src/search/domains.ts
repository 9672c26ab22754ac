import { hostOf } from '../feed/host';
import type { Provider } from '../feed/model';

// Vendors whose hosts serve many institutions. Others show by how many providers of a feed they serve.
const VENDORS =
  /(^|\.)(google\.com|windows\.net|(microsoftonline|onmicrosoft|okta|onelogin|auth0|duosecurity|amazonaws)\.com|openathens\.net)$/;

/** A top-level domain, or a country's own suffix such as ac.uk. The public suffix list would cost 40 kB. */
const isSuffix = (domain: string): boolean =>
  /^([^.]*|(ac|edu|co|com|org|net|gov|gob|gouv|go|or|ne|re|res|sch|k12|nhs|mil)\.[a-z]{2})$/.test(domain);

export const identifiesNobody = (domain: string): boolean => isSuffix(domain) || VENDORS.test(domain);

/** A domain and its parents, down to the one that somebody registered. */
export function withParents(domain: string): string[] {
  const domains: string[] = [];
  for (let rest = domain; !isSuffix(rest); rest = rest.slice(rest.indexOf('.') + 1)) domains.push(rest);
  return domains;
}

export const firstLabel = (domain: string): string => domain.slice(0, domain.indexOf('.'));

/** The domains that a provider stands for: its scopes and domain hints, else the host in its id. */
export function domainsOf({ id, domains }: Provider): string[] {
  // A proxy often writes the host of the provider behind it into the path.
  const own = domains.length
    ? domains
    : [
        /[^/]\/((?:[a-z\d-]+\.){2,}(?!php|xml|jsp|htm|asp)[a-z]{2,})(?:\/|$)/.exec(id)?.[1] ??
          hostOf(id) ??
          '',
      ];
  return own.filter((domain) => !identifiesNobody(domain) && !/^[\d.]+$/.test(domain));
}

/** The domain in a search text that is a domain, a web address or what is left of an e-mail address. */
export const domainInQuery = (query: string): string | undefined =>
  /^(?:[a-z]+:\/\/)?([\p{L}\p{N}_-]+(?:\.[\p{L}\p{N}_-]+)+)\.?(?:[:/?#]\S*)?$/u.exec(
    query.normalize('NFKC').toLowerCase(),
  )?.[1];

/**
 * One domain to show beside a provider's name, so that namesakes can be told apart. Undefined where the
 * feed has only a vendor's host.
 */
export function displayDomain(provider: Provider): string | undefined {
  const [domain] = domainsOf(provider);
  return provider.domains.length
    ? domain
    : domain?.replace(/^[^.]+\./, (label) => (withParents(domain).length > 1 ? '' : label));
}
