export type KeyValueStorage = Pick<Storage, 'getItem' | 'setItem'>;

/** One stored value. Where storage cannot be written, or holds a later release's data, it lasts as long as the page. */
export interface Slot<T> {
  read(): T | 'later' | undefined;
  write(value: T): void;
}

interface Format<T> {
  parse: (text: string | null) => T | 'later' | undefined;
  format: (value: T) => string;
}

export function createSlot<T>(
  given: KeyValueStorage | undefined,
  key: string,
  { parse, format }: Format<T>,
): Slot<T> {
  const storage = (): KeyValueStorage => given ?? localStorage;
  const load = (): T | 'later' | undefined => attempt(() => parse(storage().getItem(key)));
  let unsaved: T | undefined;
  return {
    read: () => unsaved ?? load(),
    write(value) {
      unsaved = value;
      if (load() === 'later') return;
      attempt(() => {
        storage().setItem(key, format(value));
        unsaved = undefined;
      });
    },
  };
}

/** Storage and cookies throw where they are blocked or full, and do not exist on a server. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
