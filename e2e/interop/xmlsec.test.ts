import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { asAggregate, inventProviders } from '../../bench/generate';
import { idphint, withScratch } from '../support/command';
import {
  EXCLUSIVE,
  INCLUSIVE,
  newCertificate,
  signatureTemplate,
  signWithXmlsec,
  xmlsecVerifyArgs,
} from '../support/xmlsec';

const scratch = withScratch();
const signers = { rsa: newCertificate(scratch()), ecdsa: newCertificate(scratch(), 'ec') };

/** Whatever canonicalisation must get right: inherited xml: attributes, instructions, comments and references. */
const awkward = (xml) =>
  xml
    .replace('<md:EntitiesDescriptor ', '<?outside one?><!-- outside -->$&xml:lang="de" xmlns="urn:unused" ')
    .replace('<md:Organization>', '<?inside two?><!-- inside -->$&<![CDATA[ <&> ]]>&#13;');

const EDITS = {
  none: (xml) => xml,
  'line ends': (xml) => xml.replaceAll('\n', '\r\n'),
  'a comment': (xml) => xml.replace('<!-- inside -->', '<!-- changed -->'),
  'a comment in SignedInfo': (xml) => xml.replace('a remark', 'changed'),
  'an instruction outside': (xml) => xml.replace('outside one', 'outside changed'),
  'an unused namespace': (xml) => xml.replace('urn:unused', 'urn:changed'),
  'a name': (xml) => xml.replace('<mdui:DisplayName xml:lang="en">', '$&X'),
};

test.each([
  { c14n: EXCLUSIVE },
  { c14n: EXCLUSIVE, uri: '', prefixes: 'saml #default' },
  { c14n: `${EXCLUSIVE}WithComments`, method: 'rsa-sha512' },
  { c14n: INCLUSIVE },
  { c14n: `${INCLUSIVE}#WithComments`, uri: '' },
  { c14n: 'http://www.w3.org/2006/12/xml-c14n11', method: 'ecdsa-sha256' },
  { c14n: EXCLUSIVE, transform: '' },
])('agrees with xmlsec1 on %j, before and after each edit', async (options) => {
  const signer = signers[options.method?.split('-')[0] ?? 'rsa'];
  const path = scratch('.xml');
  signWithXmlsec(awkward(asAggregate(inventProviders(3), signatureTemplate(options))), signer, path);
  const xml = readFileSync(path, 'utf8');
  const [ours, theirs] = [{}, {}];
  for (const [name, edit] of Object.entries(EDITS)) {
    writeFileSync(path, edit(xml));
    theirs[name] = spawnSync('xmlsec1', xmlsecVerifyArgs(signer, path)).status === 0;
    ours[name] = (await idphint('feed', path, '--cert', signer.cert, '--out', scratch())).status === 0;
  }
  expect(theirs).toMatchObject({ none: true, 'a name': false });
  expect(ours).toEqual(theirs);
});
