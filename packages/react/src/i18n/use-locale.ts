import { IdpHintError } from '@idphint/core';
import { useMemo, useState } from 'react';
import { useBeforePaint } from '../shell/dom';
import { languageTag, usableTag } from './language-tag';
import type { FullLocale, Locale, LocaleFinder, Messages } from './locale';
import { PICKER_LOCALE } from './picker-english';

interface Found extends FullLocale {
  placeAt?: (element: Element | null) => void;
  isPending: boolean;
  /** What is wrong with the locale that was given. The rest of this is usable all the same. */
  fault?: unknown;
}

/** The locale with every message. `en` stands in for those that it lacks, and while it is being found. */
export function useLocale(
  given?: Locale | LocaleFinder | null,
  messages?: Partial<Messages>,
  en: Locale = PICKER_LOCALE,
): Found {
  const finder = typeof given === 'function' ? given : undefined;
  const [element, placeAt] = useState<Element | null>(null);
  const [found, setFound] = useState<{ locale: Locale; fault?: unknown }>();
  useBeforePaint(() => {
    try {
      return element ? finder?.(element, (locale) => setFound({ locale })) : undefined;
    } catch (fault) {
      setFound((before) => (before?.fault ? before : { locale: en, fault }));
      return undefined;
    }
  }, [finder, element, en]);

  const locale = typeof given === 'function' ? found?.locale : (given ?? en);
  const { lang } = locale ?? en;
  const full = useMemo(() => complete(en, locale ?? en, messages), [en, locale, messages]);
  const fault = useMemo(() => faultIn(lang), [lang]) ?? found?.fault;
  return { ...full, placeAt: finder && placeAt, isPending: !locale, fault };
}

function complete(en: Locale, locale: Locale, replaced: Partial<Messages> = {}): FullLocale {
  const given = [locale.messages, replaced]
    .flatMap((messages) => Object.entries<unknown>({ ...messages }))
    .filter(([, text]) => text !== undefined);
  const messages = { ...en.messages, ...Object.fromEntries(given) } as FullLocale['messages'];
  const lang = usableTag(locale.lang);
  return { lang, namesLang: languageTag(locale.namesLang) ?? lang, dir: locale.dir, messages };
}

function faultIn(lang: string): Error | undefined {
  if (languageTag(lang)) return undefined;
  return new IdpHintError('option-invalid', `locale.lang is "${lang}", not a language tag such as "de-CH".`);
}
