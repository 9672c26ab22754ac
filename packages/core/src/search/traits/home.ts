/** `Intl` throws on anything else. */
export const isCountryCode = (country = ''): boolean => /^[A-Z]{2}$/.test(country);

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
  if (!isCountryCode(country)) return [];
  const locale = new Intl.Locale(`und-${country}`) as ZonedLocale;
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
}
