import { en } from '../locales/en';
import { findLocale } from './find-locale';
import type { LocaleFinder } from './locale';

/**
 * For the `locale` prop: the language of the nearest `lang` attribute, else the first of the browser's that there
 * is a locale for, else English. Only that locale is loaded, and a change of the attribute is followed. Providers'
 * names are in the language that was wanted first, also where there is no locale for it.
 */
export const autoLocale: LocaleFinder = (element, onFound) => findLocale(element, onFound, en);
