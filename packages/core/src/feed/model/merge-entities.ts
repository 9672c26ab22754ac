import { fallbackName } from './host';
import type { Entity, Provider, Service } from './model';

export function mergeById<T extends Entity>(entities: T[], onMerge?: (id: string) => void): T[] {
  const byId = new Map<string, T>();
  const groups = new Map<string, T[]>();
  for (const entity of entities) {
    const first = byId.get(entity.id);
    const group = groups.get(entity.id);
    if (group) group.push(entity);
    else if (first) groups.set(entity.id, [first, entity]);
    else byId.set(entity.id, entity);
  }
  for (const [id, group] of groups) {
    onMerge?.(id);
    byId.set(id, combine(group));
  }
  return groups.size ? [...byId.values()] : entities;
}

/** Lists are joined, a single value is the first one given, and one hidden entry hides them all. */
function combine<T extends Entity>(group: readonly T[]): T {
  const merged = group.reduceRight((later, entity) => ({ ...later, ...entity }));
  for (const key in merged) {
    if (!Array.isArray(merged[key])) continue;
    const items = group.flatMap((entity): unknown => entity[key] ?? []);
    merged[key] = [...new Map(items.map((item) => [JSON.stringify(item), item])).values()] as T[typeof key];
  }
  const fallback = fallbackName(merged.id);
  const named = merged.names.filter((name) => name.lang ?? name.value !== fallback);
  if (named.length) merged.names = named;
  if ('hidden' in merged) merged.hidden = group.some((entity) => (entity as Partial<Provider>).hidden);
  if ('profiles' in merged) {
    const profiles = group.map((entity) => (entity as Partial<Service>).profiles);
    merged.profiles = profiles.reduceRight((later, own) => ({ ...later, ...own }));
  }
  return merged;
}
