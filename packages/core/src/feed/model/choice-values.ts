import { cleanCountry, cleanText, readFlag } from './values';

// Some fields have one of a known few values, which people spell in many ways: in lists and in filters alike.

/** People also write "SAML 2.0", "OpenID Connect" and "OAuth2". */
function readProtocol(value: unknown): 'saml' | 'oidc' | undefined {
  const text = cleanText(value);
  const isSaml = /saml/i.test(text);
  // "saml, oidc" is no one protocol.
  if (isSaml === /oidc|openid|oauth/i.test(text)) return undefined;
  return isSaml ? 'saml' : 'oidc';
}

/** How each such field is read. A reader gives undefined for what it does not understand. */
export const VALUE_READERS: Partial<Record<string, (value: unknown) => unknown>> = {
  protocol: readProtocol,
  country: cleanCountry,
  hidden: readFlag,
};
