// The page without a request. It says what it is for, and lets a person see and forget what it remembers.

import { displayName, type Hint, type Memory, type Provider, type Source } from '@idphint/core';
import type { Locale } from '@idphint/react';
import { fillPage } from './frame';
import { ABOUT_TEXTS, type AboutTexts } from './texts/about';
import type { Language } from './texts/first';

interface Options {
  source: Source;
  memory: Memory;
  skipDays: number | undefined;
}

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  fields: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), fields);
  element.append(...children);
  return element;
}

const keyOf = ({ id, next }: Hint): string => JSON.stringify([id, next.map(keyOf)]);
const chainOf = ({ id, next }: Hint): string[] => [id, ...next.slice(0, 1).flatMap(chainOf)];

function isStorageBlocked(): boolean {
  try {
    localStorage.getItem('');
    return false;
  } catch {
    return true;
  }
}

const textsOf = ({ lang }: Locale): AboutTexts => ABOUT_TEXTS[lang as Language];

/** What is stored is as untrusted as a link, so an id is never shown as a name. */
function nameOf(choice: Hint, providers: Map<string, Provider | undefined>, locale: Locale): string {
  const [first, home] = chainOf(choice).map((id) => {
    const provider = providers.get(id);
    return provider && displayName(provider, locale.namesLang ?? locale.lang).value;
  });
  if (!first || !home) return first ?? textsOf(locale).unknown;
  return locale.messages.via.replace(/\{(name|proxy)\}/g, (slot) => (slot === '{name}' ? home : first));
}

function row(name: string, isSkip: boolean, texts: AboutTexts, forget: () => void): HTMLElement {
  const button = create('button', { onclick: forget }, texts.forget);
  button.setAttribute('aria-label', `${texts.forget}: ${name}`);
  const note = isSkip ? [create('small', { className: 'muted' }, texts.skips)] : [];
  return create('li', {}, create('span', {}, create('bdi', {}, name), ...note), button);
}

export function showAbout({ source, memory, skipDays }: Options): void {
  const purpose = create('p', { className: 'card' });
  purpose.dataset.text = 'about';
  const heading = create('h2', { tabIndex: -1 });
  const list = create('ul', {});
  const help = create('p', { className: 'muted' });
  const status = create('p', { className: 'unseen' });
  status.setAttribute('role', 'status');
  const section = create(
    'section',
    { className: 'card remembered', hidden: true },
    heading,
    list,
    help,
    status,
  );
  const content = create('div', { className: 'cards' }, purpose, section);

  /** A choice that the feed does not have, or that could not be looked up, stands here without a provider. */
  const providers = new Map<string, Provider | undefined>();
  let locale: Locale | undefined;

  async function lookUp(ids: string[]): Promise<void> {
    const feed = await source.lookup?.(ids).catch(() => undefined);
    for (const id of ids)
      providers.set(
        id,
        feed?.providers.find((provider) => provider.id === id),
      );
    draw();
  }

  function rowOf(choice: Hint, isSkip: boolean, shown: Locale): HTMLElement {
    const name = nameOf(choice, providers, shown);
    return row(name, isSkip, textsOf(shown), () => {
      memory.remove(choice);
      if (isSkip) memory.setSkip?.(undefined);
      status.textContent = shown.messages.removed.replace('{name}', () => name);
      heading.focus();
    });
  }

  function draw(): void {
    if (!locale) return;
    const shown = locale;
    const { lang, messages } = shown;
    const texts = textsOf(shown);
    content.lang = lang;
    purpose.textContent = texts.about;

    const skip = skipDays ? memory.getSkip?.(skipDays) : undefined;
    const choices = new Map([...memory.list(), skip ?? []].flat().map((choice) => [keyOf(choice), choice]));
    const missing = [...choices.values()].flatMap(chainOf).filter((id) => !providers.has(id));
    if (missing.length) return void lookUp([...new Set(missing)]);

    heading.textContent = texts.remembered;
    list.replaceChildren(
      ...[...choices].map(([key, choice]) => rowOf(choice, !!skip && key === keyOf(skip), shown)),
    );
    list.hidden = !choices.size;
    const whyNone = isStorageBlocked() ? messages.storageBlocked : texts.nothing;
    help.textContent = (choices.size ? messages.rememberHelp : whyNone) ?? '';
    section.hidden = false;
  }

  memory.subscribe(draw);
  fillPage(content, (found) => {
    locale = found;
    draw();
  });
}
