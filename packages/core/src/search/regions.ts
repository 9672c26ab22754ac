import type { Provider } from '../feed/model/model';
import { countryOf } from './country';
import { wordsOf } from './terms';

/** `Intl` throws on anything else. */
const isCode = (country = ''): boolean => /^[A-Z]{2}$/.test(country);

interface ZonedLocale {
  getTimeZones?: () => string[] | undefined;
  /** The older form. */
  timeZones?: string[];
}

/**
 * Makes the test whether a country is the person's. `'auto'` goes by the device's time zone, which takes no
 * request and no permission. A country's zones are slow to list, so only those that are asked about are.
 */
export function homeTest(setting: string | undefined): (country: string) => boolean {
  if (setting !== 'auto') {
    const home = setting?.toUpperCase().replace('UK', 'GB');
    return (country) => country === home;
  }
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const answers = new Map<string, boolean>();
  return (country) => {
    if (!answers.has(country)) answers.set(country, zonesOf(country).includes(timeZone));
    return answers.get(country)!;
  };
}

function zonesOf(country: string): string[] {
  if (!isCode(country)) return [];
  const locale = new Intl.Locale(`und-${country}`) as ZonedLocale;
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
}

const NICKNAMES = { GB: 'uk,england,scotland,wales', US: 'us,usa', KR: 'korea', NL: 'holland', TR: 'turkey' };

/** Countries' codes by their names in English and in the locale. A key is a name's folded words, joined. */
export function nameCountries(providers: readonly Provider[], locale: string): Map<string, string> {
  const codes = new Map<string, string>();
  const languages = [locale, 'en'].map((tag) => new Intl.DisplayNames(tag, { type: 'region' }));
  for (const code of new Set(providers.map(countryOf))) {
    if (!code || !isCode(code)) continue;
    const nicknames = (NICKNAMES as Partial<Record<string, string>>)[code]?.split(',') ?? [];
    for (const name of [...nicknames, ...languages.map((language) => language.of(code) ?? code)])
      codes.set(wordsOf(name).join(), code);
  }
  return codes;
}
