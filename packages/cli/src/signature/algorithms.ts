import { XmlC14NMode, type C14NOptions, type XmlNode } from 'libxml2-wasm';
import { Failure } from '../failure';

// Only what SAML metadata uses. XPath and XSLT transforms could make a signature cover anything, or nothing.

export const NS = { ds: 'http://www.w3.org/2000/09/xmldsig#', ec: 'http://www.w3.org/2001/10/xml-exc-c14n#' };
const MORE = 'http://www.w3.org/2001/04/xmldsig-more#';
const ENC = 'http://www.w3.org/2001/04/xmlenc#';

export const ENVELOPED = `${NS.ds}enveloped-signature`;

const CANONICALISATIONS = new Map<string, C14NOptions['mode']>([
  ['http://www.w3.org/TR/2001/REC-xml-c14n-20010315', XmlC14NMode.XML_C14N_1_0],
  ['http://www.w3.org/2006/12/xml-c14n11', XmlC14NMode.XML_C14N_1_1],
  ['http://www.w3.org/2001/10/xml-exc-c14n', XmlC14NMode.XML_C14N_EXCLUSIVE_1_0],
]);

const DIGESTS = new Map([
  [`${NS.ds}sha1`, 'sha1'],
  [`${ENC}sha256`, 'sha256'],
  [`${MORE}sha384`, 'sha384'],
  [`${ENC}sha512`, 'sha512'],
]);

const SIGNATURES = new Map([
  [`${NS.ds}rsa-sha1`, { keyType: 'rsa', hash: 'sha1' }],
  [`${MORE}ecdsa-sha1`, { keyType: 'ec', hash: 'sha1' }],
  ...['sha256', 'sha384', 'sha512'].flatMap((hash) => [
    [`${MORE}rsa-${hash}`, { keyType: 'rsa', hash }] as const,
    [`${MORE}ecdsa-${hash}`, { keyType: 'ec', hash }] as const,
  ]),
]);

export const algorithmOf = (node: XmlNode | undefined): string => node?.get('@Algorithm')?.content ?? '';

export function unsupported(what: string): never {
  throw new Failure('signature-unsupported', `The signature uses ${what}, which is not allowed.`);
}

function checked(hash: string, allowSha1: boolean): string {
  if (hash !== 'sha1' || allowSha1) return hash;
  throw new Failure(
    'signature-sha1',
    'The signature uses SHA-1, which can be forged. Pass --allow-sha1 to accept it.',
  );
}

export function canonicalisationOf(node: XmlNode): C14NOptions {
  const algorithm = algorithmOf(node);
  const mode = CANONICALISATIONS.get(algorithm.replace(/#(WithComments)?$/, ''));
  if (mode === undefined) unsupported(`the transform "${algorithm}"`);
  const prefixes = node.get('ec:InclusiveNamespaces/@PrefixList', NS)?.content.match(/\S+/g);
  return {
    mode,
    withComments: algorithm.endsWith('#WithComments'),
    ...(prefixes && mode === XmlC14NMode.XML_C14N_EXCLUSIVE_1_0 && { inclusiveNamespacePrefixes: prefixes }),
  };
}

export const digestOf = (node: XmlNode, allowSha1: boolean): string =>
  checked(DIGESTS.get(algorithmOf(node)) ?? unsupported(`the digest "${algorithmOf(node)}"`), allowSha1);

export function signatureMethodOf(node: XmlNode, allowSha1: boolean): { keyType: string; hash: string } {
  const { keyType, hash } =
    SIGNATURES.get(algorithmOf(node)) ?? unsupported(`the method "${algorithmOf(node)}"`);
  return { keyType, hash: checked(hash, allowSha1) };
}
