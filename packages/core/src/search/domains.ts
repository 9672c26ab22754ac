import { hostOf } from '../feed/host';
import type { Provider } from '../feed/model';

// Vendors whose hosts serve many institutions. Others show by how many providers of a feed they serve.
const VENDORS =
  /(^|\.)(google\.com|windows\.net|(microsoftonline|onmicrosoft|okta|onelogin|auth0|duosecurity|amazonaws)\.com|openathens\.net)$/;

const COUNTRY_SUFFIX = /^(ac|edu|co|com|org|net|gov|gob|gouv|go|or|ne|re|res|sch|k12|nhs|mil)$/;

/** A domain's labels without its suffix, such as .de or .ac.uk. The public suffix list would cost 40 kB. */
export function ownLabels(domain: string): string[] {
  // This runs for every domain of a feed, and `split` showed in the profile.
  const labels: string[] = [];
  let from = 0;
  for (let dot; (dot = domain.indexOf('.', from)) >= 0; from = dot + 1) labels.push(domain.slice(from, dot));
  if (domain.length - from === 2 && COUNTRY_SUFFIX.test(labels[labels.length - 1] ?? '')) labels.pop();
  return labels;
}

export const identifiesNobody = (domain: string): boolean =>
  !ownLabels(domain).length || VENDORS.test(domain);

/** A domain and its parents, down to the one that somebody registered. */
export const withParents = (domain: string): string[] =>
  ownLabels(domain).map((_, i) => domain.split('.').slice(i).join('.'));

/** A proxy often writes the host of the provider behind it into the path. */
const HOST_IN_PATH = /\/((?:[a-z\d-]+\.){2,}(?!php|xml|jsp|htm|asp)[a-z]{2,})(?:\/|$)/;

/** The domains that a provider stands for: its scopes and domain hints, else the host in its id. */
export function domainsOf({ id, domains }: Provider): string[] {
  if (domains.length) return domains.filter((domain) => !identifiesNobody(domain));
  const path = id.indexOf('/', 8);
  const host =
    (path > 0 && id.includes('.', path) ? HOST_IN_PATH.exec(id.slice(path))?.[1] : undefined) ?? hostOf(id);
  return host?.includes('.') && !VENDORS.test(host) && !/\d$/.test(host) ? [host] : [];
}

/** The domain in a search text that is a domain, a web address or what is left of an e-mail address. */
export function domainInQuery(query: string): string | undefined {
  const text = query.normalize('NFKC').toLowerCase();
  // Unicode classes are slow to compile, and most searches never need this one.
  if (!text.includes('.')) return undefined;
  return /^(?:[a-z]+:\/\/)?([\p{L}\p{N}_-]+(?:\.[\p{L}\p{N}_-]+)+)\.?(?:[:/?#]\S*)?$/u.exec(text)?.[1];
}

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
