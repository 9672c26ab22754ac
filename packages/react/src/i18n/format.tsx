import { IdpHintError, type Name } from '@idphint/core';
import { Fragment, type ReactNode } from 'react';
import { en } from '../locales/en';
import { numbersOf, pluralsOf } from './intl';
import type { Locale, Messages, Plural } from './locale';

export interface LocaleProps {
  /**
   * The language, from `@idphint/react/locales/*`.
   * @default English
   */
  locale?: Locale;
  /** Texts that replace the locale's. */
  messages?: Partial<Messages>;
}

export function resolveLocale({ locale = en, messages = {} }: LocaleProps): Locale {
  const given = Object.entries<unknown>(messages).filter(([, text]) => text !== undefined);
  return {
    ...locale,
    lang: languageTag(locale.lang),
    messages: { ...en.messages, ...locale.messages, ...Object.fromEntries(given) },
  };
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

/** A message as text. A value is never searched for further braces. */
export const fillText = (message: string, values: Partial<Record<string, string>>): string =>
  message.replace(/\{(\w+)\}/g, (all, key: string) => values[key] ?? all);

/** A message with elements in it. */
export const fill = (message: string, values: Partial<Record<string, ReactNode>>): ReactNode =>
  message.split(/\{(\w+)\}/).map((part, i) => <Fragment key={i}>{i % 2 ? values[part] : part}</Fragment>);

export const plural = (message: Plural, count: number, lang: string): string =>
  fillText(message[pluralsOf(lang).select(count)] ?? message.other, {
    count: numbersOf(lang).format(count),
  });

/** A name in its own language and direction, with the matching parts marked. */
export function NameText({
  name,
  marks = [],
}: {
  name: Name;
  marks?: readonly [number, number][];
}): ReactNode {
  const cuts = [0, ...marks.flat(), name.value.length];
  return (
    <bdi lang={name.lang} dir="auto">
      {cuts.slice(1).map((end, i) => {
        const text = name.value.slice(cuts[i], end);
        return i % 2 ? <mark key={i}>{text}</mark> : text;
      })}
    </bdi>
  );
}
