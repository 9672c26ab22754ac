import { quote, type Note, type NoteCode } from '../../note';
import { addFindingAids } from './finding-aids';
import { checkEntityCount } from '../model/limits';
import { readLogos } from '../model/logo';
import { mergeById } from '../model/merge-entities';
import type { Feed, Logo, Provider, Service } from '../model/model';
import { readNames } from './names';
import { cleanDomains, cleanFlag, cleanList } from '../model/fields';
import { cleanCountry, cleanId, NONE } from '../model/values';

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

  function note(code: NoteCode, message: string): void {
    notes.push({ code, message });
  }
  const skip = (reason: string): void => note('entry-skipped', `Entry ${position} was skipped: ${reason}.`);

  function readId(draft: Draft): string {
    const id = cleanId(draft.id);
    if (!id) skip('it has no usable id');
    return id;
  }

  function logosOf(id: string, { logos }: Draft): readonly Logo[] {
    if (!logos) return NONE;
    return readLogos(logos, baseUrl, (url) =>
      note('logo-dropped', `The logo ${quote(url)} of ${quote(id)} is not https: or data:image/.`),
    );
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
        logos: logosOf(id, draft),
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
      addFindingAids(provider, draft);
      providers.push(provider);
    },
    service(draft) {
      const id = readId(draft);
      if (!id) return;
      const returnUrls = cleanList(draft.returnUrls);
      services.push({ id, names: readNames(id, draft.names), logos: logosOf(id, draft), returnUrls });
    },
    finish: () => ({
      providers: mergeById(providers, merged),
      services: mergeById(services, merged),
      notes,
    }),
  };
}
