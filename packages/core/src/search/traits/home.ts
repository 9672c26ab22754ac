/** `Intl` throws on anything else. */
export const isCountryCode = (country = ''): boolean => /^[A-Z]{2}$/.test(country);

interface ZonedLocale {
  getTimeZones?: () => string[] | undefined;
  /** The older form. */
  timeZones?: string[];
}

/**
 * Makes the test whether a country is the person's. `'auto'` goes by the device's time zone, which takes no
 * request and no permission. A country's zones are slow to list, so that ends as soon as one has hers.
 */
export function homeTest(setting: string | undefined): (country: string) => boolean {
  if (setting !== 'auto') {
    const given = setting?.toUpperCase().replace('UK', 'GB');
    return (country) => country === given;
  }
  const { timeZone, locale } = new Intl.DateTimeFormat().resolvedOptions();
  const asked = new Set<string>();
  let home: string | undefined;

  function isHome(country = ''): boolean {
    // Zones such as UTC are no country's.
    if (!home && !asked.has(country) && timeZone.includes('/') && zonesOf(country).includes(timeZone))
      home = country;
    asked.add(country);
    return country === home;
  }
  // The device's language most often names it.
  isHome(new Intl.Locale(locale).maximize().region);
  return isHome;
}

function zonesOf(country: string): string[] {
  if (!isCountryCode(country)) return [];
  const locale = new Intl.Locale(`und-${country}`) as ZonedLocale;
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
}
