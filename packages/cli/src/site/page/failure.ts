// The page comes with a notice that it did not load. page.css shows that after some seconds, unless the views have
// replaced it. This shows it at once where the failure is certain, and puts it into the person's language.

import { wantedLanguages } from './language';
import { FIRST_TEXTS, type Language } from './texts/first';

export function watchForFailure(): void {
  // A script that does not load fires at its element, and one that does not parse or that throws, at the window.
  addEventListener('error', showIfOurs, true);
  document.addEventListener('readystatechange', translate, { once: true });
  translate();
}

function showIfOurs({ target, filename }: ErrorEvent): void {
  const script = target instanceof HTMLScriptElement ? target.src : filename;
  if (/\/assets\/[^/]+\.js/.test(script)) document.documentElement.dataset.stage = 'failed';
}

function translate(): void {
  if (!document.querySelector('.failure')) return;
  const lang = wantedLanguages().find((name): name is Language => name in FIRST_TEXTS) ?? 'en';
  const texts: Partial<Record<string, string>> = FIRST_TEXTS[lang];
  document.querySelectorAll<HTMLElement>('[data-text]').forEach((element) => {
    element.textContent = texts[element.dataset.text ?? ''] ?? element.textContent;
  });
  Object.assign(document.documentElement, { lang, dir: /^(ar|he)$/.test(lang) ? 'rtl' : 'ltr' });
}
