import { mergeFeeds } from '@idphint/core';
import type { Entity, Feed, Note, Provider, ReadFeedResult, Service } from '@idphint/core';

type Role = 'provider' | 'service';

/** What helps people to recognise and find an entity. A field that the model gains is not among these. */
const MAY_BE_ADDED = new Set(['names', 'logos', 'aliases', 'keywords', 'weight', 'city', 'mailDomains']);

/** What a reader works out, and no source says. */
const DERIVED = new Set(['sharedHost']);

const BLANK: { provider: Omit<Provider, keyof Entity>; service: Omit<Service, keyof Entity> } = {
  provider: { hidden: false, domains: [], keywords: [], categories: [], assurance: [], registrars: [] },
  service: { returnUrls: [] },
};

/** The entities of the signed sources, by role and id. */
export interface Verified extends Record<Role, Map<string, Entity>> {
  /** Also those that were left out as expired, which an unsigned source must not bring back. */
  ids: Set<string>;
}

export function indexVerified(feeds: readonly ReadFeedResult[]): Verified {
  const { providers, services } = mergeFeeds(feeds);
  const byId = (entities: Entity[]): Map<string, Entity> => new Map(entities.map((one) => [one.id, one]));
  const [provider, service] = [byId(providers), byId(services)];
  const expired = feeds.flatMap((feed) => feed.expiredIds ?? []);
  return { provider, service, ids: new Set([...provider.keys(), ...service.keys(), ...expired]) };
}

/**
 * Cuts an unsigned feed down to what it may say beside the verified ones. Its own entities stay whole. To a
 * verified id it adds neither a role nor a field that a filter or a redirect reads.
 */
export function restrictUnsigned(unsigned: Feed, name: string, verified: Verified): Feed {
  const notes: Note[] = [...unsigned.notes];
  function refuse(what: string, id: string): void {
    const message = `${name} is unsigned, so it cannot give the verified ${JSON.stringify(id)} ${what}.`;
    notes.push({ code: 'field-unused', message });
  }

  function restrict<T extends Entity>(entry: T, role: Role): T[] {
    const { id } = entry;
    if (!verified.ids.has(id)) return [entry];
    const signed = verified[role].get(id);
    if (!signed) {
      refuse(`the role of a ${role}`, id);
      return [];
    }
    const fields: [string, unknown][] = Object.entries(entry);
    const refused = fields.filter(([field, value]) => isClaim(field) && wouldChange(signed, field, value));
    if (refused.length) refuse(`other ${refused.map(([field]) => field).join(', ')}`, id);
    const added = Object.fromEntries(fields.filter(([field]) => MAY_BE_ADDED.has(field)));
    return [{ id, ...BLANK[role], ...added } as unknown as T];
  }

  const providers = unsigned.providers.flatMap((entry) => restrict(entry, 'provider'));
  const services = unsigned.services.flatMap((entry) => restrict(entry, 'service'));
  return { providers, services, notes };
}

const isClaim = (field: string): boolean => !MAY_BE_ADDED.has(field) && !DERIVED.has(field);

/** To repeat what is signed is no fault. */
function wouldChange(signed: Entity, field: string, value: unknown): boolean {
  const known = new Set<unknown>([signed[field as keyof Entity]].flat());
  return [value].flat().some((item) => item && !known.has(item));
}
