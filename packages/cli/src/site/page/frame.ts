import type { Locale } from '@idphint/react';
import { autoLocale } from '@idphint/react/auto-locale';
import { storedLanguage, storeLanguage } from './language';
import { FIRST_TEXTS, type Language } from './texts/first';
import { FRAME_TEXTS } from './texts/frame';

const html = document.documentElement;

/** Puts the content into the page, and keeps the page in the person's language. */
export function fillPage(content: HTMLElement, onLocale?: (locale: Locale) => void): void {
  // The providers' names follow the language that she wants, also where the page has no texts in it.
  const wanted = document.querySelector('main') ?? html;
  wanted.lang = storedLanguage() ?? navigator.language;
  wanted.replaceChildren(content);

  const languages = languageSwitch((lang) => (wanted.lang = lang));
  document.querySelector('footer')?.append(languages);
  autoLocale(content, (locale) => {
    translate(locale, languages);
    onLocale?.(locale);
    html.dataset.ready = '';
  });
}

function translate({ lang, dir }: Locale, languages: HTMLSelectElement): void {
  const texts = { ...FIRST_TEXTS[lang as Language], ...FRAME_TEXTS[lang as Language] };
  Object.assign(html, { lang, dir });
  languages.value = lang;
  languages.setAttribute('aria-label', texts.language);
  for (const element of document.querySelectorAll<HTMLElement>('[data-text]:not(main *)')) {
    element.textContent = texts[element.dataset.text as keyof typeof texts];
  }
}

function languageSwitch(onChange: (lang: string) => void): HTMLSelectElement {
  const select = document.createElement('select');
  select.setAttribute('translate', 'no');
  select.append(
    ...Object.entries(FRAME_TEXTS).map(([lang, { name }]) => Object.assign(new Option(name, lang), { lang })),
  );
  select.addEventListener('change', () => {
    storeLanguage(select.value);
    onChange(select.value);
  });
  return select;
}
