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
