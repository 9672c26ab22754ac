/**
 * Gives the items that `select` keeps for a key. What it drops for a key it must drop for every longer one, so while
 * a word is typed, each letter looks only at what the letter before left over. At first it is given no items, and
 * must look at all.
 */
export type Narrow = (key: string, select: (items: readonly number[] | undefined) => number[]) => number[];

const RECENT_KEYS = 32;

export function createNarrowing(): Narrow {
  const recent = new Map<string, number[]>();
  return (key, select) => {
    const items = select(recent.get(key) ?? recent.get(key.slice(0, -1)));
    if (recent.size > RECENT_KEYS) recent.delete(recent.keys().next().value!);
    recent.set(key, items);
    return items;
  };
}
