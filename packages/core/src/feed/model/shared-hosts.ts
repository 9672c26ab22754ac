import { homeHostOf, registeredDomain, SERVER_LABEL } from './domain';
import type { Provider } from './model';

/** This many institutions under one registered domain make it a hub's. */
const FEWEST_MEMBERS = 3;

interface Member {
  position: number;
  host: string;
  provider: Provider;
}

/**
 * The providers, with `sharedHost` on those that have nothing but a hub's domain to be known by. A hub may give
 * each member a path or a subdomain. Its own entries, and a university's faculties that carry its name, are not marked.
 */
export function markSharedHosts(providers: readonly Provider[]): Provider[] {
  const byDomain = new Map<string, Member[]>();
  providers.forEach((provider, position) => {
    const host = homeHostOf(provider.id);
    if (!host) return;
    const domain = registeredDomain(host);
    const members = byDomain.get(domain);
    if (members) members.push({ position, host, provider });
    else byDomain.set(domain, [{ position, host, provider }]);
  });

  const marked = [...providers];
  for (const [domain, members] of byDomain) {
    if (members.length < FEWEST_MEMBERS) continue;
    for (const { position, provider } of guestsOf(domain, members))
      marked[position] = { ...provider, sharedHost: true };
  }
  return marked;
}

function guestsOf(domain: string, members: readonly Member[]): Member[] {
  if (new Set(members.map(({ provider }) => provider.names[0]?.value)).size < FEWEST_MEMBERS) return [];
  const uses = new Map<string, number>();
  for (const { host } of members) uses.set(host, (uses.get(host) ?? 0) + 1);
  const isMainServer = (host: string): boolean =>
    uses.get(host) === 1 && (host === domain || SERVER_LABEL.test(host.slice(0, -domain.length - 1)));
  const spellsDomain = spellingTest(domain.slice(0, domain.indexOf('.')));
  const isNamedAfter = ({ names }: Provider): boolean =>
    names.some(({ value }, i) => value !== names[i - 1]?.value && spellsDomain(value.slice(0, LONGEST_NAME)));
  return members.filter(
    ({ host, provider }) => !provider.domains.length && !isMainServer(host) && !isNamedAfter(provider),
  );
}

/** Lower case without accents, where "ü" and "ue" are alike. */
const plain = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/([aou])e|[\u0300-\u036f]/g, '$1');

/** Finding a host in a longer name would take square time. */
const LONGEST_NAME = 200;

/** Makes the test whether a name spells a domain's label: in its words, as a whole or in its initials. */
function spellingTest(label: string): (name: string) => boolean {
  const whole = plain(label);
  const parts = whole.split('-');
  const [firstPart = ''] = parts;
  const initials = label.toUpperCase();
  return (name) => {
    if (hasInitials(name, initials)) return true;
    // A name that quotes a host says nothing of who owns it.
    const text = plain(name.includes('.') ? name.replace(/\S+\.\w\S+/g, '') : name);
    // Most names end here, before they are cut into words.
    if (!text.includes(firstPart) && /\w/.exec(text)?.[0] !== whole[0]) return false;
    const words = text.split(/\W+/);
    const isInWords = (part: string): boolean =>
      words.some((word) => (parts.length > 1 ? word.startsWith(part) : word === part));
    return parts.every(isInWords) || words.join('') === whole;
  };
}

const [CAPITAL_A, CAPITAL_Z] = [65, 90];

function hasInitials(name: string, initials: string): boolean {
  let found = 0;
  for (let at = 0; at < name.length; at++) {
    const code = name.charCodeAt(at);
    if (code >= CAPITAL_A && code <= CAPITAL_Z && code !== initials.charCodeAt(found++)) return false;
  }
  return found === initials.length;
}
