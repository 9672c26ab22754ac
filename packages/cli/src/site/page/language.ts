// The language that a person has chosen with the switch, as docs/security.md lays it out.

const KEY = 'idphint:language';
const VERSION = 1;

export function storedLanguage(): string | undefined {
  try {
    const { version, lang } = JSON.parse(localStorage.getItem(KEY) ?? '{}') as Record<string, unknown>;
    return version === VERSION && typeof lang === 'string' ? lang : undefined;
  } catch {
    return undefined;
  }
}

export function storeLanguage(lang: string): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, lang }));
  } catch {
    // Without storage the choice holds for this page.
  }
}

const OTHER_NAMES: [RegExp, string][] = [
  [/^zh-(hant|tw|hk|mo)\b/i, 'zh-Hant'],
  [/^zh\b/i, 'zh-Hans'],
  [/^n[no]\b/i, 'nb'],
];

/** The names that the person's languages would have among the kit's, best first, for use before the kit has loaded. */
export const wantedLanguages = (): string[] =>
  [storedLanguage() ?? '', ...navigator.languages].map(
    (tag) => OTHER_NAMES.find(([pattern]) => pattern.test(tag))?.[1] ?? tag.replace(/-.*/, ''),
  );
