/**
 * Gives the items that pass a test for a key. What fails for a key must fail for every longer one, so while a word
 * is typed, each letter tests only what the letter before left over. `all` gives the items to begin with.
 */
export type Narrow = (key: string, all: () => number[], passes: (item: number) => boolean) => number[];

const RECENT_KEYS = 32;

export function createNarrowing(): Narrow {
  const recent = new Map<string, number[]>();
  return (key, all, passes) => {
    const items = (recent.get(key) ?? recent.get(key.slice(0, -1)) ?? all()).filter(passes);
    if (recent.size > RECENT_KEYS) recent.delete(recent.keys().next().value!);
    recent.set(key, items);
    return items;
  };
}
