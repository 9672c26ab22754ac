import type { Provider } from '../../feed/model/model';

/** The eduGAIN federations whose address does not end in their country's code. */
const BY_DOMAIN: Partial<Record<string, string>> = {
  'incommon.org': 'US',
  'cstcloud.net': 'CN',
  'kreonet.net': 'KR',
  'roedu.net': 'RO',
  'somaliren.org': 'SO',
};

/** The country that a host's ending names. Those that are sold to all the world name none. */
export function countryOfHost(host: string): string | undefined {
  const ending = /\.(?!eu|io|ai|me|tv|cc)([a-z]{2})$/.exec(host)?.[1];
  return ending === 'uk' ? 'GB' : ending?.toUpperCase();
}

/**
 * A provider's country, for ranking and display: its own, else its registrar's, since a federation's members
 * are nearly always in its country. Filters read only the provider's own.
 */
export function countryOf({ country, registrars }: Provider): string | undefined {
  if (country || !registrars.length) return country;
  const domain = /^https?:\/\/(?:[^/]*\.)?([^./]+\.[a-z]+)(?:[:/]|$)/.exec(registrars[0]!)?.[1] ?? '';
  return BY_DOMAIN[domain] ?? countryOfHost(domain);
}
