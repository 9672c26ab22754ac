import { homeHostOf, registeredDomain, SERVER_LABEL } from '../../feed/model/domain';
import type { Provider } from '../../feed/model/model';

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

/** Whether a domain's label is a word of a provider's names, or their initials. */
export const isInName = ({ names }: Provider, label: string): boolean =>
  names.some(
    ({ value }) =>
      value.toLowerCase().split(/\W/).includes(label) || value.replace(/[^A-Z]/g, '').toLowerCase() === label,
  );

/**
 * The domain that people know a provider by, so that namesakes can be told apart: of several scopes the parent,
 * and of a host what is left without the server's labels. Undefined where the feed has only a vendor's host, or one
 * that many institutions share.
 */
export function displayDomain(provider: Provider): string | undefined {
  const domains = domainsOf(provider);
  const [host] = domains;
  if (!host) return undefined;
  if (provider.domains.length)
    return domains.reduce((shown, domain) => (shown.endsWith(`.${domain}`) ? domain : shown));
  if (provider.sharedHost) return undefined;
  const registered = registeredDomain(host);
  // The first label names the server. A later one may name a college or an institute, and not a computing centre.
  const label = host.slice(0, -registered.length).split('.').slice(1).at(-2);
  return label && !SERVER_LABEL.test(label) && isInName(provider, label)
    ? `${label}.${registered}`
    : registered;
}
