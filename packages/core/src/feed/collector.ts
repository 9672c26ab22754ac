import { quote, type Note, type NoteCode } from '../note';
import { fallbackName } from './host';
import { checkEntityCount } from './limits';
import { safeLogoUrl } from './logo';
import { mergeById } from './merge-entities';
import type { Feed, Logo, Name, Provider, Service } from './model';
import {
  asArray,
  cleanCountry,
  cleanDomains,
  cleanFlag,
  cleanId,
  cleanLang,
  cleanList,
  cleanText,
  isObject,
} from './values';

/** An entry with the model's field names, and values as the feed has them. */
export type Draft = { [Key in keyof Provider | keyof Service]?: unknown } & {
  /** The categories that it supports, which cannot hide it. */
  supports?: unknown;
};

/** Every reader hands its entries to one of these, so that all formats are cleaned and merged alike. */
export interface Collector {
  provider(draft: Draft): void;
  service(draft: Draft): void;
  note(code: NoteCode, message: string): void;
  /** Call before each entry; notes name entries by this count. */
  count(): number;
  skip(reason: string): void;
  finish(): Feed;
}

export const ENTRIES_PER_STEP = 128;

const HIDE_FROM_DISCOVERY = 'http://refeds.org/category/hide-from-discovery';

export function createCollector(baseUrl?: string): Collector {
  const providers: Provider[] = [];
  const services: Service[] = [];
  const notes: Note[] = [];
  let position = 0;

  const note = (code: NoteCode, message: string): void => void notes.push({ code, message });
  const skip = (reason: string): void => note('entry-skipped', `Entry ${position} was skipped: ${reason}.`);

  function readId(draft: Draft): string {
    const id = cleanId(draft.id);
    if (!id) skip('it has no usable id');
    return id;
  }

  function readLogos(id: string, value: unknown): Logo[] {
    const logos: Logo[] = [];
    for (const item of asArray(value)) {
      const fields = isObject(item) ? item : { url: item };
      const given = cleanText(fields.url ?? fields.value);
      if (!given) continue;
      const url = safeLogoUrl(given, baseUrl);
      if (!url) {
        note('logo-dropped', `The logo ${quote(given)} of ${quote(id)} is not https: or data:image/.`);
        continue;
      }
      const logo: Logo = { url };
      for (const side of ['width', 'height'] as const) {
        const size = fields[side];
        const pixels = typeof size === 'number' ? size : parseInt(cleanText(size));
        if (pixels > 0 && pixels < 1e6) logo[side] = pixels;
      }
      if (fields.lang) logo.lang = cleanLang(fields.lang);
      if (logos.at(-1)?.url !== url) logos.push(logo);
    }
    return logos;
  }

  const merged = (id: string): void => note('entry-merged', `The entries for ${quote(id)} were merged.`);

  return {
    note,
    skip,
    count() {
      checkEntityCount(++position);
      return position;
    },
    provider(draft) {
      const id = readId(draft);
      if (!id) return;
      const categories = cleanList(draft.categories);
      const provider: Provider = {
        id,
        names: readNames(id, draft.names),
        logos: readLogos(id, draft.logos),
        hidden: cleanFlag(draft.hidden) || categories.includes(HIDE_FROM_DISCOVERY),
        domains: cleanDomains(draft.domains),
        keywords: cleanList(draft.keywords),
        categories: draft.supports
          ? cleanList([...categories, ...cleanList(draft.supports).filter((c) => c !== HIDE_FROM_DISCOVERY)])
          : categories,
        assurance: cleanList(draft.assurance),
        registrars: cleanList(draft.registrars),
      };
      if (draft.protocol === 'saml' || draft.protocol === 'oidc') provider.protocol = draft.protocol;
      const country = cleanCountry(draft.country);
      if (country) provider.country = country;
      providers.push(provider);
    },
    service(draft) {
      const id = readId(draft);
      if (!id) return;
      const returnUrls = cleanList(draft.returnUrls);
      services.push({ id, names: readNames(id, draft.names), logos: readLogos(id, draft.logos), returnUrls });
    },
    finish: () => ({ providers: mergeById(providers, merged), services: mergeById(services, merged), notes }),
  };
}

/** More names than this are no real entry, and looking for repeats among them would take square time. */
const MAX_COMPARED_NAMES = 64;

function readNames(id: string, list: unknown): Name[] {
  const names: Name[] = [];
  for (const item of asArray(list)) {
    const fields = isObject(item) ? item : { value: item };
    const value = cleanText(fields.value);
    const lang = cleanLang(fields.lang ?? fields.language);
    const repeated =
      names.length < MAX_COMPARED_NAMES &&
      names.some((name) => name.value === value && (!lang || name.lang === lang));
    if (value && !repeated) names.push(lang ? { value, lang } : { value });
  }
  return names.length ? names : [{ value: fallbackName(id) }];
}
