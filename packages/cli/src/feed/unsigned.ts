import { mergeFeeds, type Entity, type Feed, type Note, type Provider, type Service } from '@idphint/core';

/** What helps people to recognise and find an entity. A field that the model gains is not among these. */
const MAY_BE_ADDED = new Set(['names', 'logos', 'aliases', 'keywords', 'weight', 'city', 'mailDomains']);

/** What a reader works out, and no source says. */
const DERIVED = new Set(['sharedHost']);

const BLANK: { provider: Omit<Provider, keyof Entity>; service: Omit<Service, keyof Entity> } = {
  provider: { hidden: false, domains: [], keywords: [], categories: [], assurance: [], registrars: [] },
  service: { returnUrls: [] },
};

/**
 * Gives the function that cuts an unsigned feed down to what it may say beside the verified ones. Its own
 * entities stay whole. To a verified id it adds neither a role nor a field that a filter or a redirect reads.
 */
export function besideVerified(verifiedFeeds: readonly Feed[]): (unsigned: Feed, name: string) => Feed {
  let verified: Record<keyof typeof BLANK, Map<string, Entity>> | undefined;

  return (unsigned, name) => {
    verified ??= byRoleAndId(mergeFeeds(verifiedFeeds));
    const { provider: providers, service: services } = verified;
    const notes: Note[] = [...unsigned.notes];
    function refuse(what: string, id: string): void {
      const message = `${name} is unsigned, so it cannot give the verified ${JSON.stringify(id)} ${what}.`;
      notes.push({ code: 'field-unused', message });
    }

    function restrict<T extends Entity>(entry: T, role: keyof typeof BLANK): T[] {
      const { id } = entry;
      if (!providers.has(id) && !services.has(id)) return [entry];
      const signed = (role === 'provider' ? providers : services).get(id);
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

    return {
      providers: unsigned.providers.flatMap((entry) => restrict(entry, 'provider')),
      services: unsigned.services.flatMap((entry) => restrict(entry, 'service')),
      notes,
    };
  };
}

const byId = (entities: readonly Entity[]): Map<string, Entity> =>
  new Map(entities.map((entity) => [entity.id, entity]));

const byRoleAndId = ({ providers, services }: Feed) => ({
  provider: byId(providers),
  service: byId(services),
});

const isClaim = (field: string): boolean => !MAY_BE_ADDED.has(field) && !DERIVED.has(field);

/** To repeat what is signed is no fault. */
function wouldChange(signed: Entity, field: string, value: unknown): boolean {
  const known = new Set<unknown>([signed[field as keyof Entity]].flat());
  return [value].flat().some((item) => item && !known.has(item));
}
