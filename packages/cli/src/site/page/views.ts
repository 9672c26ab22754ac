import '@idphint/elements';
import type { IdpElement } from '@idphint/elements';
import { autoLocale } from '@idphint/react/auto-locale';
import { storedLanguage, storeLanguage } from './language';
import type { Purpose } from './settings';
import { TEXTS, type Texts } from './texts';

const html = document.documentElement;

/** Fills the page in the person's language. */
export function show(purpose: Purpose, settings: Partial<IdpElement>): void {
  const content =
    purpose === 'about' ? aboutCard() : Object.assign(document.createElement(`idp-${purpose}`), settings);
  const languages = languageSwitch();
  document.querySelector('footer')?.append(languages);

  // The picker and this page both follow `lang`. Without one, they follow the browser.
  html.lang = storedLanguage() ?? '';
  document.querySelector('main')?.replaceChildren(content);
  autoLocale(document.body, ({ lang, dir }) => {
    const texts = (TEXTS as Partial<Record<string, Texts>>)[lang] ?? TEXTS.en;
    Object.assign(html, { lang, dir });
    Object.assign(languages, { value: lang, ariaLabel: texts.language });
    for (const element of document.querySelectorAll<HTMLElement>('[data-text]')) {
      element.textContent = texts[element.dataset.text as keyof Texts];
    }
    html.dataset.ready = '';
  });
}

function aboutCard(): HTMLElement {
  const card = Object.assign(document.createElement('p'), { className: 'card' });
  card.dataset.text = 'about';
  return card;
}

function languageSwitch(): HTMLSelectElement {
  const select = document.createElement('select');
  select.translate = false;
  select.append(
    ...Object.entries(TEXTS).map(([lang, { name }]) => Object.assign(new Option(name, lang), { lang })),
  );
  select.addEventListener('change', () => {
    storeLanguage(select.value);
    html.lang = select.value;
  });
  return select;
}
