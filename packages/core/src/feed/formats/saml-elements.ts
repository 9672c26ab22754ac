const NAMESPACES = new Map([
  ['urn:oasis:names:tc:SAML:2.0:metadata', 'md'],
  ['urn:oasis:names:tc:SAML:2.0:assertion', 'saml'],
  ['urn:oasis:names:tc:SAML:metadata:ui', 'mdui'],
  ['urn:oasis:names:tc:SAML:metadata:rpi', 'mdrpi'],
  ['urn:oasis:names:tc:SAML:metadata:attribute', 'mdattr'],
  ['urn:oasis:names:tc:SAML:profiles:SSO:idp-discovery-protocol', 'idpdisc'],
  ['urn:mace:shibboleth:metadata:1.0', 'shibmd'],
]);

/** What an element means where it stands. */
export type Meaning =
  | 'document'
  | 'group'
  | 'groupExtensions'
  | 'entity'
  | 'entityExtensions'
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
  | 'organizationDisplayName';

type Children = Partial<Record<string, Meaning>>;

const DESCRIPTORS: Children = { 'md:EntitiesDescriptor': 'group', 'md:EntityDescriptor': 'entity' };
const INHERITED: Children = {
  'mdrpi:RegistrationInfo': 'registration',
  'mdattr:EntityAttributes': 'attributes',
};

// An element counts only where the schema puts it. So nothing inside a signature, a key or a foreign
// extension is ever read, whatever it is called.
const CHILDREN: Partial<Record<Meaning, Children>> = {
  document: DESCRIPTORS,
  group: { ...DESCRIPTORS, 'md:Extensions': 'groupExtensions' },
  groupExtensions: INHERITED,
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
  },
  ui: { 'mdui:DisplayName': 'name', 'mdui:Logo': 'logo', 'mdui:Keywords': 'keywords' },
  hints: { 'mdui:DomainHint': 'domain' },
  consumer: { 'md:ServiceName': 'serviceName' },
  organization: {
    'md:OrganizationName': 'organizationName',
    'md:OrganizationDisplayName': 'organizationDisplayName',
  },
};

/** Undefined for an element that is passed over, with all that it holds. */
export const meaningOf = (parent: Meaning, namespace: string, local: string): Meaning | undefined =>
  CHILDREN[parent]?.[`${NAMESPACES.get(namespace) ?? ''}:${local}`];
