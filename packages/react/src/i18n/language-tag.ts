/** The tag as `Intl` takes it, or nothing where `Intl` would throw. Servers write `de_CH` for `de-CH`. */
export function languageTag(given: unknown): string | undefined {
  try {
    const tag = (given as string).replaceAll('_', '-');
    Intl.getCanonicalLocales(tag);
    return tag;
  } catch {
    return undefined;
  }
}

/** A tag that `Intl` takes, whatever is given: the language that a bad one starts with (`de_DE.UTF-8`), or English. */
export const usableTag = (given: unknown): string =>
  languageTag(given) ?? /^[a-z]{2,3}(?=[-_.@])/i.exec(String(given))?.[0] ?? 'en';
