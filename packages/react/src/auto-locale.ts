'use client';

// `@idphint/react/auto-locale`. An entry point of its own, so that only an app that asks for it gets a chunk for
// each language.

export { autoLocale } from './i18n/auto-locale';
