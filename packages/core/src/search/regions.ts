import type { Provider } from '../feed/model';
import { countryOf } from './country';
import { wordsOf } from './terms';

export const countriesOf = (providers: readonly Provider[]): string[] =>
  [...new Set(providers.map(countryOf))].filter((code): code is string => /^[A-Z]{2}$/.test(code ?? ''));

interface ZonedLocale {
  getTimeZones?: () => string[] | undefined;
  /** The older form. */
  timeZones?: string[];
}

/** Which of the countries the device's time zone lies in. It takes no request and no permission. */
export function guessCountry(countries: readonly string[]): string | undefined {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return countries.find((code) => {
    const locale = new Intl.Locale(`und-${code}`) as ZonedLocale;
    return (locale.getTimeZones?.() ?? locale.timeZones)?.includes(timeZone);
  });
}

const NICKNAMES = { GB: 'uk,england,scotland,wales', US: 'us,usa', KR: 'korea', NL: 'holland', TR: 'turkey' };

/** Countries' codes by their names in English and in the locale. A key is a name's folded words, joined. */
export function nameCountries(countries: readonly string[], locale: string): Map<string, string> {
  const codes = new Map<string, string>();
  const languages = [locale, 'en'].map((tag) => new Intl.DisplayNames(tag, { type: 'region' }));
  for (const code of countries) {
    const nicknames = (NICKNAMES as Partial<Record<string, string>>)[code]?.split(',') ?? [];
    for (const name of [...nicknames, ...languages.map((language) => language.of(code) ?? code)])
      codes.set(wordsOf(name).join(), code);
  }
  return codes;
}
