import { registeredDomain, SERVER_LABEL } from '../../feed/model/domain';
import type { Provider } from '../../feed/model/model';
import { domainsOf } from '../traits/domains';
import { createNarrowing } from './narrowing';

/** A label of a provider's domain that may say whose it is. */
interface Label {
  /** Without its hyphens, and then each part between them. */
  spellings: string[];
  /** The registered one, or the member's under a hub's domain. */
  isOwn: boolean;
}

/** The providers' domains. Taking every id apart would double the time to a first result, so that waits for a need. */
export interface Domains {
  /** The providers that have this text somewhere in their id or domains, hyphens aside. */
  having: (part: string) => number[];
  labelsOf: (provider: number) => Label[];
}

export const allDomainsOf = (provider: Provider): string[] => [
  ...domainsOf(provider),
  ...(provider.mailDomains ?? []),
];

const bare = (text: string): string => text.replaceAll('-', '');

/** All that a provider's labels can come from, as one text. */
export const domainText = ({ id, domains, mailDomains }: Provider): string =>
  bare(domains.length || mailDomains ? [id, domains, mailDomains].join() : id).toLowerCase();

/** `texts` has each provider's `domainText`. */
export function createDomains(providers: readonly Provider[], texts: readonly string[]): Domains {
  const labels = new Array<Label[] | undefined>(providers.length);
  const all = texts.map((_, provider) => provider);
  const narrow = createNarrowing();
  return {
    having(part) {
      const wanted = bare(part);
      return narrow(wanted, (left = all) => left.filter((provider) => texts[provider]!.includes(wanted)));
    },
    labelsOf: (provider) => (labels[provider] ??= readLabels(providers[provider]!)),
  };
}

function readLabels(provider: Provider): Label[] {
  const labels: Label[] = [];
  const add = (label: string, isOwn: boolean): number =>
    labels.push({ spellings: label.includes('-') ? [bare(label), ...label.split('-')] : [label], isOwn });

  for (const domain of allDomainsOf(provider)) {
    const isShared =
      !!provider.sharedHost && !provider.domains.length && !provider.mailDomains?.includes(domain);
    const registered = registeredDomain(domain);
    if (!isShared) add(registered.slice(0, registered.indexOf('.')), true);
    for (const label of domain.slice(0, -registered.length).split('.'))
      if (label && !SERVER_LABEL.test(label))
        add(isShared ? label.replace(/^idp|idp$/, '') : label, isShared);
  }
  return labels;
}
