import { isLoopback, safeLogoUrl } from './logo';
import type { Entity, Logo, Name } from './model';

const primary = (tag: string): string => tag.replace(/-.*/, '').replace(/^n[bn]$/, 'no');
const isTraditional = (tag: string): boolean => /^zh(?!-hans).*-(hant|tw|hk|mo)\b/.test(tag);

/** How well a text in `lang` serves a reader of `locale`: their language, else no language, else English. */
function fit(lang: string | undefined, locale: string): number {
  if (!lang) return 2;
  if (lang === locale) return 5;
  if (primary(lang) !== primary(locale)) return primary(lang) === 'en' ? 1 : 0;
  return isTraditional(lang) === isTraditional(locale) ? 4 : 3;
}

function best<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let winner: T | undefined;
  let top = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value > top) [winner, top] = [item, value];
  }
  return winner;
}

/** The name to show a reader of `locale`: in their language, else untagged, else English, else the first. */
export function displayName({ id, names }: Entity, locale = 'en'): Name {
  const tag = locale.toLowerCase();
  return (names.length > 1 ? best(names, (name) => fit(name.lang, tag)) : names[0]) ?? { value: id };
}

/**
 * The logo that suits a small square best, of those that the page may load: `https:`, `data:image/`, its own
 * origin, and loopback while the page is on loopback itself.
 */
export function displayLogo({ logos }: Entity, locale = 'en', pageUrl?: string): Logo | undefined {
  const tag = locale.toLowerCase();
  const allowed = logos.filter(
    ({ url }) => safeLogoUrl(url, pageUrl) && (!isLoopback(url) || isLoopback(pageUrl ?? '')),
  );
  return best(allowed, ({ width = 96, height = 64, lang }) => {
    const blurry = Math.max(width, height) < 40 ? 3 : 0;
    return fit(lang, tag) / 10 - Math.abs(Math.log(width / height)) - blurry;
  });
}
