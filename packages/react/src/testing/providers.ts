import type { ProviderInput, Source } from '@idphint/core';
import { addHints, createMemory, IdpHintError, type Hint, type Memory } from '@idphint/core';

// A small fictional federation, for the stories and the tests.

const logo = (colour: string, shape: string): string =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" width="64" height="64"><path fill="${colour}" fill-rule="evenodd" d="${shape}"/></svg>`)}`;

export const LAKE = 'https://idp.lakeside.example/saml';
export const PEAK = 'https://login.highpeak.example';
export const OASIS = 'urn:example:oasis';
export const PROXY = 'https://proxy.commons.example';
export const HIDDEN = 'https://staff.lakeside.example/saml';

export const providers: ProviderInput[] = [
  {
    id: LAKE,
    name: { en: 'Lakeside University', de: 'Universität am See', ar: 'جامعة البحيرة' },
    logo: logo('#0b7fab', 'M4 3h24v14q0 9-12 13Q4 26 4 17zm4 10v3q4 3 8 0t8 0v-3q-4-3-8 0t-8 0'),
    domains: ['lakeside.example'],
    country: 'CH',
  },
  {
    id: PEAK,
    name: {
      en: 'Highpeak Institute of Technology',
      de: 'Technische Hochschule Hochgipfel',
      ja: '高峰工科大学',
    },
    logo: logo('#c2481b', 'M1 27 12 5l7 14 3-5 9 13z'),
    domains: ['highpeak.example'],
    country: 'AT',
  },
  {
    id: OASIS,
    name: { en: 'Oasis University of Science', ar: 'جامعة الواحة للعلوم' },
    domains: ['oasis.example'],
    country: 'OM',
  },
  {
    id: PROXY,
    name: 'Science Commons',
    logo: logo('#5b3cc4', 'm16 2 12 7v14l-12 7-12-7V9zm0 8-5 3v6l5 3 5-3v-6z'),
    domains: ['commons.example'],
  },
  {
    id: 'https://sso.aebleby.example',
    name: { da: 'Æbleby Universitet' },
    domains: ['aebleby.example'],
    country: 'DK',
  },
  { id: HIDDEN, name: 'Lakeside Staff Login', hidden: true },
];

export const link = (...hints: (string | Hint)[]): string => addHints('https://service.example/login', hints);

export const chain = (proxy: string, home: string): Hint => ({ id: proxy, next: [{ id: home, next: [] }] });

/** A memory of its own, with these choices, the most recent first. */
export function memoryWith(...choices: (string | Hint)[]): Memory {
  const items = new Map<string, string>();
  const storage = {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, text: string) => void items.set(key, text),
  };
  const memory = createMemory({ storage, cookie: '' });
  for (const choice of choices.reverse())
    memory.add(typeof choice === 'string' ? { id: choice, next: [] } : choice);
  return memory;
}

export const neverLoads: Source = { key: 'never', list: () => new Promise(() => undefined) };

export const alwaysFails: Source = {
  key: 'failing',
  list: () => Promise.reject(new IdpHintError('source-unavailable', 'The server answered with status 503.')),
};
