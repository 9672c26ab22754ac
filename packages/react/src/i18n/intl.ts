/** Formats are slow to make, and are needed at every key press. */
function perLanguage<T>(create: (lang: string) => T): (lang: string) => T {
  const known = new Map<string, T>();
  return (lang) => {
    const format = known.get(lang) ?? create(lang);
    known.set(lang, format);
    return format;
  };
}

export const pluralsOf = /* @__PURE__ */ perLanguage((lang) => new Intl.PluralRules(lang));
export const numbersOf = /* @__PURE__ */ perLanguage((lang) => new Intl.NumberFormat(lang));
export const regionsOf = /* @__PURE__ */ perLanguage(
  (lang) => new Intl.DisplayNames(lang, { type: 'region' }),
);

/** Makes each format in a task of its own, so that no key press waits for them all. */
export function prepareFormats(lang: string): void {
  for (const formatOf of [pluralsOf, numbersOf, regionsOf]) setTimeout(formatOf, 0, lang);
}
