import { IdpHintError } from '@idphint/core';
import { useMemo, useState } from 'react';
import { en } from '../locales/en';
import { useBeforePaint } from '../shell/dom';
import type { FullLocale, Locale, LocaleFinder, Messages } from './locale';

interface Found extends FullLocale {
  placeAt?: (element: Element | null) => void;
  isPending: boolean;
}

/** The locale with every message. English stands in for those that it lacks, and while it is being found. */
export function useLocale(given: Locale | LocaleFinder = en, messages?: Partial<Messages>): Found {
  const finder = typeof given === 'function' ? given : undefined;
  const [element, placeAt] = useState<Element | null>(null);
  const [found, setFound] = useState<Locale>();
  useBeforePaint(() => (element ? finder?.(element, setFound) : undefined), [finder, element]);

  const locale = typeof given === 'function' ? found : given;
  const full = useMemo(() => complete(locale ?? en, messages), [locale, messages]);
  return { ...full, placeAt: finder && placeAt, isPending: !locale };
}

function complete(locale: Locale, replaced: Partial<Messages> = {}): FullLocale {
  const given = [locale.messages, replaced]
    .flatMap((messages) => Object.entries<unknown>({ ...messages }))
    .filter(([, text]) => text !== undefined);
  const messages = { ...en.messages, ...Object.fromEntries(given) } as FullLocale['messages'];
  return { lang: languageTag(locale.lang), dir: locale.dir, messages };
}

/** Checked here, because `Intl` would throw later, at a key press or in a timer, without naming the tag. */
function languageTag(given: string): string {
  const tag = given.replaceAll('_', '-');
  try {
    Intl.getCanonicalLocales(tag);
  } catch {
    throw new IdpHintError(
      'option-invalid',
      `locale.lang is "${given}", not a language tag such as "de-CH".`,
    );
  }
  return tag;
}
