// Invented institutions, for the benchmark, the stories and the tests. The same count gives the same list.

export interface Invented {
  id: string;
  name: Record<string, string> & { en: string };
  domains: string[];
  country: string;
}

/** A seeded generator of numbers from 0 up to 1. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

const SYLLABLES =
  'al ber cas dor el fen gra hal is jor kel lin mar nor os pra quin ros sal tor ul ver wes yar zan bü mö lé ton burg vik ford'.split(
    ' ',
  );
const FIELDS = [
  'Technology',
  'Applied Sciences',
  'Music',
  'Medicine',
  'Economics',
  'Agriculture',
  'the Arts',
];
const COUNTRIES = [
  ['DE', 'de', 'Universität'],
  ['FR', 'fr', 'Université de'],
  ['PL', 'pl', 'Uniwersytet'],
  ['BR', 'pt', 'Universidade de'],
  ['GB', 'en', ''],
  ['US', 'en', ''],
] as const;

export function inventProviders(count: number): Invented[] {
  const random = seededRandom(49);
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)] as T;
  const labels = new Set<string>();
  const providers: Invented[] = [];
  while (providers.length < count) {
    const word = Array.from({ length: 2 + Math.floor(random() * 3) }, () => pick(SYLLABLES)).join('');
    const label = word.normalize('NFD').replace(/\p{M}/gu, '');
    if (labels.has(label)) continue;
    labels.add(label);
    const place = word.charAt(0).toUpperCase() + word.slice(1);
    const [country, lang, local] = pick(COUNTRIES);
    const en = pick([
      `University of ${place}`,
      `${place} College`,
      `${place} Institute of ${pick(FIELDS)}`,
      `${place} University of ${pick(FIELDS)}`,
    ]);
    providers.push({
      id: `https://idp.${label}.example/idp/shibboleth`,
      name: local ? { en, [lang]: `${local} ${place}` } : { en },
      domains: [`${label}.example`],
      country,
    });
  }
  return providers;
}

export const asDiscoJuice = (providers: readonly Invented[]): string =>
  JSON.stringify(
    providers.map(({ id, name, country, domains }) => ({
      country,
      entityID: id,
      icon: { height: 64, url: `https://www.${domains.join()}/logo.png`, width: 64 },
      titles: Object.entries(name).map(([language, value]) => ({ language, value })),
    })),
  );

/** A SAML aggregate with the keys, endpoints and contacts that make real ones large: about 8.5 kB an entity. */
export function asAggregate(providers: readonly Invented[], signature = ''): string {
  const random = seededRandom(7);
  const line = (): string =>
    Array.from({ length: 8 }, () => random().toString(36).slice(2, 10).padEnd(8, 'A')).join('');
  const certificate = Array.from({ length: 26 }, line).join('\n');
  const key = (use: string): string => `
    <md:KeyDescriptor use="${use}"><ds:KeyInfo><ds:X509Data>
      <ds:X509Certificate>${certificate}</ds:X509Certificate>
    </ds:X509Data></ds:KeyInfo></md:KeyDescriptor>`;
  const each = (name: Record<string, string>, tag: string): string =>
    Object.entries(name)
      .map(([lang, value]) => `\n        <${tag} xml:lang="${lang}">${value}</${tag}>`)
      .join('');

  const entities = providers.map(({ id, name, domains: [domain = ''] }) => {
    const endpoints = ['HTTP-Redirect', 'HTTP-POST', 'HTTP-POST-SimpleSign', 'SOAP'].map(
      (binding) => `
    <md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:${binding}" Location="https://idp.${domain}/idp/profile/SAML2/${binding}/SSO"/>`,
    );
    const contacts = ['technical', 'support', 'administrative'].map(
      (type) => `
  <md:ContactPerson contactType="${type}">
    <md:GivenName>Service desk</md:GivenName>
    <md:EmailAddress>mailto:${type}@${domain}</md:EmailAddress>
  </md:ContactPerson>`,
    );
    return `
<md:EntityDescriptor entityID="${id}">
  <md:Extensions>
    <mdrpi:RegistrationInfo registrationAuthority="https://federation.example"/>
    <mdattr:EntityAttributes>
      <saml:Attribute Name="http://macedir.org/entity-category-support">
        <saml:AttributeValue>http://refeds.org/category/research-and-scholarship</saml:AttributeValue>
      </saml:Attribute>
    </mdattr:EntityAttributes>
  </md:Extensions>
  <md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
    <md:Extensions>
      <shibmd:Scope regexp="false">${domain}</shibmd:Scope>
      <mdui:UIInfo>${each(name, 'mdui:DisplayName')}${each(name, 'mdui:Description')}
        <mdui:Logo width="64" height="64">https://www.${domain}/logo.png</mdui:Logo>
      </mdui:UIInfo>
    </md:Extensions>${key('signing')}${key('signing')}${key('encryption')}${endpoints.join('')}
  </md:IDPSSODescriptor>
  <md:Organization>${each(name, 'md:OrganizationName')}${each(name, 'md:OrganizationDisplayName')}
  </md:Organization>${contacts.join('')}
</md:EntityDescriptor>`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<md:EntitiesDescriptor ID="root" validUntil="2999-01-01T00:00:00Z"
  xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" xmlns:ds="http://www.w3.org/2000/09/xmldsig#"
  xmlns:mdui="urn:oasis:names:tc:SAML:metadata:ui" xmlns:mdrpi="urn:oasis:names:tc:SAML:metadata:rpi"
  xmlns:mdattr="urn:oasis:names:tc:SAML:metadata:attribute" xmlns:saml="urn:oasis:names:tc:SAML:2.0:assertion"
  xmlns:shibmd="urn:mace:shibboleth:metadata:1.0">${signature}${entities.join('')}
</md:EntitiesDescriptor>
`;
}
