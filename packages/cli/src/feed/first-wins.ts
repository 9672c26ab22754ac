import type { Entity, Note } from '@idphint/core';
import { isDeepStrictEqual } from 'node:util';
import type { LoadedSource } from './load';
import { claimsOf, idsOf, indexFeeds, type Known } from './unsigned';

interface Owner {
  name: string;
  entities: Known;
}

/**
 * Leaves each entity to the first source of SAML metadata that has it, as Shibboleth does: with all its roles, and
 * also where it has expired there. So an interfederation cannot override the operator's own federation.
 */
export function firstWins(sources: readonly LoadedSource[]): LoadedSource[] {
  const owners = new Map<string, Owner>();
  return sources.map((source) => {
    if (!source.isMetadata) return source;
    const { name, feed } = source;
    const notes = [...feed.notes];
    function isOwn(entity: Entity, role: 'provider' | 'service'): boolean {
      const owner = owners.get(entity.id);
      if (owner) notes.push(...differenceNotes(entity, role, name, owner));
      return !owner;
    }
    const providers = feed.providers.filter((provider) => isOwn(provider, 'provider'));
    const services = feed.services.filter((service) => isOwn(service, 'service'));
    const owner = { name, entities: indexFeeds([feed]) };
    for (const id of idsOf(feed)) if (!owners.has(id)) owners.set(id, owner);
    return { ...source, feed: { ...feed, providers, services, notes } };
  });
}

/** An equal copy is usual, and needs no note. */
function differenceNotes(later: Entity, role: 'provider' | 'service', name: string, owner: Owner): Note[] {
  const first = owner.entities[role].get(later.id);
  const fields = first && differingFields(first, later);
  if (fields?.length === 0) return [];
  const difference = fields ? `other ${fields.join(', ')}` : `the role of a ${role}`;
  const message = `${name} gives ${JSON.stringify(later.id)} ${difference}. Only ${owner.name}, which has it first, counts.`;
  return [{ code: 'field-unused', message }];
}

function differingFields(first: Entity, later: Entity): string[] {
  const claimed = [first, later].flatMap(claimsOf).map(([field]) => field);
  const valueOf = (entity: Entity, field: string): unknown => {
    const value: unknown = entity[field as keyof Entity];
    // Of return addresses, the first is the default.
    return Array.isArray(value) && field !== 'returnUrls' ? new Set(value) : value;
  };
  return [...new Set([...claimed, 'names', 'logos', 'keywords'])].filter(
    (field) => !isDeepStrictEqual(valueOf(first, field), valueOf(later, field)),
  );
}
