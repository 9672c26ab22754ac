import type { Provider } from '../../feed/model/model';
import { wordsOf } from '../text/words';
import { countryOf } from './country';
import { isCountryCode } from './home';

const NICKNAMES = { GB: 'uk,england,scotland,wales', US: 'us,usa', KR: 'korea', NL: 'holland', TR: 'turkey' };

/** Countries' codes by their names in English and in the locale. A key is a name's folded words, joined. */
export function nameCountries(providers: readonly Provider[], locale: string): Map<string, string> {
  const codes = new Map<string, string>();
  const languages = [locale, 'en'].map((tag) => new Intl.DisplayNames(tag, { type: 'region' }));
  for (const code of new Set(providers.map(countryOf))) {
    if (!code || !isCountryCode(code)) continue;
    const nicknames = (NICKNAMES as Partial<Record<string, string>>)[code]?.split(',') ?? [];
    for (const name of [...nicknames, ...languages.map((language) => language.of(code) ?? code)])
      codes.set(wordsOf(name).join(' '), code);
  }
  return codes;
}
