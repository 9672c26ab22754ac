interface Formats {
  plurals: Intl.PluralRules;
  numbers: Intl.NumberFormat;
  regions: Intl.DisplayNames;
}

const known = new Map<string, Formats>();

/** These are slow to make, and are needed at every key press. */
export function formatsOf(lang: string): Formats {
  const formats = known.get(lang) ?? {
    plurals: new Intl.PluralRules(lang),
    numbers: new Intl.NumberFormat(lang),
    regions: new Intl.DisplayNames(lang, { type: 'region' }),
  };
  known.set(lang, formats);
  return formats;
}
