const NAMESPACES = new Map([
  ['urn:oasis:names:tc:SAML:2.0:metadata', 'md'],
  ['urn:oasis:names:tc:SAML:2.0:assertion', 'saml'],
  ['urn:oasis:names:tc:SAML:metadata:ui', 'mdui'],
  ['urn:oasis:names:tc:SAML:metadata:rpi', 'mdrpi'],
  ['urn:oasis:names:tc:SAML:metadata:attribute', 'mdattr'],
  ['urn:oasis:names:tc:SAML:profiles:SSO:idp-discovery-protocol', 'idpdisc'],
  ['urn:mace:shibboleth:metadata:1.0', 'shibmd'],
  ['https://seamlessaccess.org/NS/trustinfo', 'ti'],
]);

/** What an element means where it stands. */
export type Meaning =
  | 'document'
  | 'group'
  | 'groupExtensions'
  | 'entity'
  | 'entityExtensions'
  | 'publication'
  | 'registration'
  | 'attributes'
  | 'attribute'
  | 'attributeValue'
  | 'idp'
  | 'sp'
  | 'roleExtensions'
  | 'ui'
  | 'name'
  | 'logo'
  | 'keywords'
  | 'hints'
  | 'domain'
  | 'response'
  | 'consumer'
  | 'serviceName'
  | 'organization'
  | 'organizationName'
  | 'organizationDisplayName'
  | 'trust'
  | 'profile'
  | 'profileReference'
  | 'trustedEntity'
  | 'trustedEntities'
  | 'fallback'
  | 'metadataSource';

type Children = Partial<Record<string, Meaning>>;

const DESCRIPTORS: Children = { 'md:EntitiesDescriptor': 'group', 'md:EntityDescriptor': 'entity' };
const INHERITED: Children = {
  'mdrpi:RegistrationInfo': 'registration',
  'mdattr:EntityAttributes': 'attributes',
  'ti:TrustInfo': 'trust',
};

// An element counts only where the schema puts it. So nothing inside a signature, a key or a foreign
// extension is ever read, whatever it is called.
const CHILDREN: Partial<Record<Meaning, Children>> = {
  document: DESCRIPTORS,
  group: { ...DESCRIPTORS, 'md:Extensions': 'groupExtensions' },
  groupExtensions: { ...INHERITED, 'mdrpi:PublicationInfo': 'publication' },
  entity: {
    'md:Extensions': 'entityExtensions',
    'md:IDPSSODescriptor': 'idp',
    'md:SPSSODescriptor': 'sp',
    'md:Organization': 'organization',
  },
  entityExtensions: { ...INHERITED, 'shibmd:Scope': 'domain' },
  attributes: { 'saml:Attribute': 'attribute' },
  attribute: { 'saml:AttributeValue': 'attributeValue' },
  idp: { 'md:Extensions': 'roleExtensions' },
  sp: { 'md:Extensions': 'roleExtensions', 'md:AttributeConsumingService': 'consumer' },
  roleExtensions: {
    'mdui:UIInfo': 'ui',
    'mdui:DiscoHints': 'hints',
    'shibmd:Scope': 'domain',
    'idpdisc:DiscoveryResponse': 'response',
    'ti:TrustInfo': 'trust',
  },
  trust: {
    'ti:TrustProfile': 'profile',
    'ti:TrustProfileRef': 'profileReference',
    'ti:MetadataSource': 'metadataSource',
  },
  profile: {
    'ti:TrustedEntity': 'trustedEntity',
    'ti:TrustedEntities': 'trustedEntities',
    'ti:FallbackHandler': 'fallback',
  },
  metadataSource: { 'md:EntityDescriptor': 'entity' },
  ui: { 'mdui:DisplayName': 'name', 'mdui:Logo': 'logo', 'mdui:Keywords': 'keywords' },
  hints: { 'mdui:DomainHint': 'domain' },
  consumer: { 'md:ServiceName': 'serviceName' },
  organization: {
    'md:OrganizationName': 'organizationName',
    'md:OrganizationDisplayName': 'organizationDisplayName',
  },
};

export type Attributes = Partial<Record<string, string>>;

/** An element that has a meaning, and is not closed yet. */
export interface Open {
  meaning: Meaning;
  attributes: Attributes;
}

/** Real metadata has a few dozen tag names. */
const MAX_KNOWN_TAGS = 1000;

/**
 * Makes the function that tells what a tag means inside the `open` elements: undefined for one that is passed
 * over, with all that it holds. The parser's own namespace tracking would double its time.
 */
export function meaningsIn(
  open: readonly Open[],
): (name: string, attributes: Attributes) => Meaning | undefined {
  const known = new Map<string, { declaration: string; namespace?: string; key: string }>();
  return (name, attributes) => {
    let tag = known.get(name);
    if (!tag) {
      const colon = name.indexOf(':');
      tag = {
        declaration: colon < 0 ? 'xmlns' : `xmlns:${name.slice(0, colon)}`,
        namespace: undefined,
        key: '',
      };
      if (known.size < MAX_KNOWN_TAGS) known.set(name, tag);
    }
    let namespace = attributes[tag.declaration];
    for (let i = open.length; namespace === undefined && i--;)
      namespace = open[i]?.attributes[tag.declaration];
    if (namespace !== tag.namespace) {
      tag.namespace = namespace;
      tag.key = `${NAMESPACES.get(namespace ?? '') ?? ''}:${name.slice(name.indexOf(':') + 1)}`;
    }
    return CHILDREN[open.at(-1)?.meaning ?? 'document']?.[tag.key];
  };
}
