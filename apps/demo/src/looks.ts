import type { Locale } from '@idphint/react';

// The themes and languages that the demo and Storybook switch between.

export const THEMES = {
  auto: { title: 'Default', colorScheme: 'auto' },
  light: { title: 'Light', colorScheme: 'light' },
  dark: { title: 'Dark', colorScheme: 'dark' },
  academy: { title: 'Academy', colorScheme: 'light' },
  aurora: { title: 'Aurora', colorScheme: 'dark' },
  poster: { title: 'Poster', colorScheme: 'light' },
} as const;

export type Theme = keyof typeof THEMES;

const modules = import.meta.glob<Record<string, Locale>>(
  ['../../../packages/react/src/locales/*.ts', '!**/*.test.ts'],
  { eager: true },
);

export const LOCALES = Object.values(modules).flatMap((module) => Object.values(module));

export const languageName = ({ lang }: Locale): string =>
  new Intl.DisplayNames(lang, { type: 'language' }).of(lang) ?? lang;
