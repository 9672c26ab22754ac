import { homeHostOf, registeredDomain } from '../feed/model/domain';
import type { Provider } from '../feed/model/model';

// Vendors whose hosts serve many institutions. Others show by how many providers of a feed they serve.
const VENDORS =
  /(^|\.)(google\.com|windows\.net|(microsoftonline|onmicrosoft|okta|onelogin|auth0|duosecurity|amazonaws)\.com|openathens\.net)$/;

export const identifiesNobody = (domain: string): boolean =>
  !registeredDomain(domain) || VENDORS.test(domain);

/** A provider's scopes and domain hints, else the host in its id, which may be a shared one. */
export function domainsOf({ id, domains }: Provider): string[] {
  if (domains.length) return domains.filter((domain) => !identifiesNobody(domain));
  const host = homeHostOf(id);
  return host && !identifiesNobody(host) ? [host] : [];
}

/**
 * One domain to show beside a provider's name, so that namesakes can be told apart: of several scopes, the
 * parent. Undefined where the feed has only a vendor's host, or one that many institutions share.
 */
export function displayDomain(provider: Provider): string | undefined {
  const domains = domainsOf(provider);
  const [first] = domains;
  if (!first) return undefined;
  if (provider.domains.length)
    return domains.reduce((shown, domain) => (shown.endsWith(`.${domain}`) ? domain : shown));
  if (provider.sharedHost) return undefined;
  return first === registeredDomain(first) ? first : first.slice(first.indexOf('.') + 1);
}
