import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

export const INCLUSIVE = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
export const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';

const ROOT_ID = ['--id-attr:ID', 'urn:oasis:names:tc:SAML:2.0:metadata:EntitiesDescriptor'];

export interface Signer {
  key: string;
  cert: string;
}

/** Writes `<path>.key` and a self-signed `<path>.crt`. */
export function newCertificate(path: string, type: 'rsa' | 'ec' = 'rsa'): Signer {
  const key = type === 'rsa' ? ['rsa:2048'] : ['ec', '-pkeyopt', 'ec_paramgen_curve:P-256'];
  const files = { key: `${path}.key`, cert: `${path}.crt` };
  execFileSync(
    'openssl',
    [
      'req',
      '-x509',
      '-newkey',
      ...key,
      '-nodes',
      '-subj',
      '/CN=test',
      '-keyout',
      files.key,
      '-out',
      files.cert,
    ],
    { stdio: 'pipe' },
  );
  return files;
}

/** An empty signature for xmlsec1 to fill in, where the prefix `ds` is declared. */
export function signatureTemplate({
  c14n = EXCLUSIVE,
  transform = c14n,
  uri = '#root',
  method = 'rsa-sha256',
  prefixes = '',
}: Record<string, string> = {}): string {
  const list = prefixes && `<ec:InclusiveNamespaces xmlns:ec="${EXCLUSIVE}" PrefixList="${prefixes}"/>`;
  return `
<ds:Signature>
  <ds:SignedInfo><!-- a remark -->
    <ds:CanonicalizationMethod Algorithm="${c14n}">${list}</ds:CanonicalizationMethod>
    <ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#${method}"/>
    <ds:Reference URI="${uri}">
      <ds:Transforms>
        <ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/>
        ${transform && `<ds:Transform Algorithm="${transform}">${list}</ds:Transform>`}
      </ds:Transforms>
      <ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/>
      <ds:DigestValue/>
    </ds:Reference>
  </ds:SignedInfo>
  <ds:SignatureValue/>
</ds:Signature>`;
}

export function signWithXmlsec(xml: string, { key }: Signer, path: string): void {
  writeFileSync(path, xml);
  execFileSync('xmlsec1', ['--sign', ...ROOT_ID, '--privkey-pem', key, '--output', path, path], {
    stdio: 'pipe',
  });
}

export const xmlsecVerifyArgs = ({ cert }: Signer, path: string): string[] => [
  '--verify',
  ...ROOT_ID,
  '--pubkey-cert-pem',
  cert,
  path,
];
