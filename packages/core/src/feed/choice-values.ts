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

let codesByName: Map<string | undefined, string | undefined> | undefined;

/** A country as a person writes it: by its two-letter code or its English name, in any letter case. */
function readCountry(value: unknown): string | undefined {
  return cleanCountry(value) ?? (codesByName ??= listCountries()).get(cleanText(value).toUpperCase());
}

function listCountries(): Map<string | undefined, string | undefined> {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const codes = new Map<string | undefined, string | undefined>();
  for (let i = 0; i < 26 * 26; i++) {
    const code = String.fromCharCode(65 + i / 26, 65 + (i % 26));
    // A former code has the name of its successor, and a locale knows the successor's code.
    codes.set(names.of(code)?.toUpperCase(), new Intl.Locale(`en-${code}`).region);
  }
  return codes;
}

/** How each such field is read. A reader gives undefined for what it does not understand. */
export const VALUE_READERS: Partial<Record<string, (value: unknown) => unknown>> = {
  protocol: readProtocol,
  country: readCountry,
  hidden: readFlag,
};
