import { displayName, type Name } from '@idphint/core';
import type { Row } from '@idphint/core/picker';
import { Fragment, type ReactNode } from 'react';
import { PLAIN } from '../shell/dom';
import { numbersOf, pluralsOf } from './intl';
import type { FullLocale, Plural } from './locale';

// A browser's translation replaces text nodes behind React's back. That is harmless only where a text is its
// element's one child. So an element that mixes texts and elements has its content as its key: it is
// replaced as a whole, and never patched.

/** A message, and the names that stand in its braces. */
export interface Phrase {
  message: string;
  names: Partial<Record<string, Name>>;
}

/** A message about a row. Its `{name}` becomes the provider's, or "<home> via <proxy>". */
export function phraseOf(message: string, { name, home }: Row, { namesLang, messages }: FullLocale): Phrase {
  if (!home) return { message, names: { name } };
  return {
    message: message.replaceAll('{name}', () => messages.via),
    names: { name: displayName(home, namesLang), proxy: name },
  };
}

/** A name is never searched for further braces. */
export const textOf = ({ message, names }: Phrase): string =>
  message.replace(/\{(\w+)\}/g, (all, key: string) => names[key]?.value ?? all);

export function Sentence({ phrase, className = PLAIN }: { phrase: Phrase; className?: string }): ReactNode {
  return (
    <span key={textOf(phrase)} className={className}>
      {phrase.message.split(/\{(\w+)\}/).map((part, i) => {
        const name = phrase.names[part];
        return <Fragment key={i}>{i % 2 ? name && nameText(name) : part}</Fragment>;
      })}
    </span>
  );
}

/** A name in its own language and direction, with the matching parts marked. */
export function nameText({ value, lang }: Name, marks: readonly [number, number][] = []): ReactNode {
  const cuts = [0, ...marks.flat(), value.length];
  const pieces = cuts.slice(1).map((end, i) => {
    const text = value.slice(cuts[i], end);
    if (i % 2 === 0) return text;
    return (
      <mark key={i} className="idphint-mark">
        {text}
      </mark>
    );
  });
  return (
    <bdi key={[value, ...cuts].join()} className={PLAIN} lang={lang} dir="auto" translate="no">
      {pieces}
    </bdi>
  );
}

/** A message with these numbers in its braces. */
export const fill = (message: string, numbers: Partial<Record<string, number>>, lang: string): string =>
  message.replace(/\{(\w+)\}/g, (all, key: string) => {
    const number = numbers[key];
    return number === undefined ? all : numbersOf(lang).format(number);
  });

export const plural = (message: Plural, count: number, lang: string): string =>
  fill(message[pluralsOf(lang).select(count)] ?? message.other, { count }, lang);
