import { cleanCountry, cleanText } from '../../model/values';

// Lists may name a country, and filters may not: engines differ on some names, and a trust rule must not.

let codesByName: Map<string | undefined, string | undefined> | undefined;

/** A country as a person writes it: by its two-letter code or its English name, in any letter case. */
export function readCountry(value: unknown): string | undefined {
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
