import { createHash, generateKeyPairSync, sign as signBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';

// SAML metadata that is written in canonical form, so that signing it needs no canonicaliser. The
// interoperability tests compare with xmlsec1.

export const MD = 'xmlns="urn:oasis:names:tc:SAML:2.0:metadata"';
export const DS = 'http://www.w3.org/2000/09/xmldsig#';
export const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';

export const inDays = (days) => new Date(Date.now() + days * 24 * 3600_000).toISOString();

export const provider = (id) =>
  `<EntityDescriptor entityID="${id}"><IDPSSODescriptor></IDPSSODescriptor></EntityDescriptor>`;

export const providers = (count, prefix = 'urn:idp:') =>
  Array.from({ length: count }, (_, i) => provider(`${prefix}${i}`));

export const service = (id, returnUrl = 'https://service.example/in') =>
  `<EntityDescriptor entityID="${id}"><SPSSODescriptor><Extensions>` +
  `<DiscoveryResponse xmlns="urn:oasis:names:tc:SAML:profiles:SSO:idp-discovery-protocol" Location="${returnUrl}"></DiscoveryResponse>` +
  '</Extensions></SPSSODescriptor></EntityDescriptor>';

/** It is valid for a week, unless `validUntil` is given, or is null for none. */
export function aggregate(entities, { name, validUntil = inDays(7), created } = {}) {
  const attribute = (key, value) => (value ? ` ${key}="${value}"` : '');
  const info = created
    ? `<Extensions><PublicationInfo xmlns="urn:oasis:names:tc:SAML:metadata:rpi" creationInstant="${created}"></PublicationInfo></Extensions>`
    : '';
  const attributes = `${MD} ID="root"${attribute('Name', name)}${attribute('validUntil', validUntil)}`;
  return `<EntitiesDescriptor ${attributes}>${info}${entities.join('')}</EntitiesDescriptor>`;
}

/** Writes the public key to `path`, for `--cert`. */
export function newKey(path, details = { modulusLength: 2048 }) {
  const { privateKey, publicKey } = generateKeyPairSync(details.namedCurve ? 'ec' : 'rsa', details);
  writeFileSync(path, publicKey.export({ type: 'spki', format: 'pem' }));
  return { privateKey, path };
}

export function sign(
  xml,
  { privateKey },
  { uri = '#root', sha1 = false, transforms = [`${DS}enveloped-signature`, EXCLUSIVE] } = {},
) {
  const tag = (name, algorithm) => `<${name} Algorithm="${algorithm}"></${name}>`;
  const hash = sha1 ? 'sha1' : 'sha256';
  const family = privateKey.asymmetricKeyType === 'ec' ? 'ecdsa' : 'rsa';
  const info =
    `<SignedInfo xmlns="${DS}">${tag('CanonicalizationMethod', EXCLUSIVE)}` +
    tag(
      'SignatureMethod',
      sha1 ? `${DS}rsa-sha1` : `http://www.w3.org/2001/04/xmldsig-more#${family}-sha256`,
    ) +
    `<Reference URI="${uri}"><Transforms>${transforms.map((algorithm) => tag('Transform', algorithm)).join('')}</Transforms>` +
    tag('DigestMethod', sha1 ? `${DS}sha1` : 'http://www.w3.org/2001/04/xmlenc#sha256') +
    `<DigestValue>${createHash(hash).update(xml).digest('base64')}</DigestValue></Reference></SignedInfo>`;
  const value = signBytes(hash, Buffer.from(info), { key: privateKey, dsaEncoding: 'ieee-p1363' });
  return xml.replace(
    '>',
    `><Signature xmlns="${DS}">${info}<SignatureValue>${value.toString('base64')}</SignatureValue></Signature>`,
  );
}
