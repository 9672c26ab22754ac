import { hintKey, type Hint } from '../hint/hint';
import { formatStored, parseStored, type Stored } from './format';
import { readSamlCookie } from './saml-cookie';

export interface MemoryOptions {
  /**
   * Where choices are kept.
   * @default localStorage
   */
  storage?: Pick<Storage, 'getItem' | 'setItem'>;
  /**
   * The storage key.
   * @default 'idphint:choices'
   */
  key?: string;
  /**
   * How many choices are kept.
   * @default 3
   */
  limit?: number;
  /**
   * A `Cookie` header, whose `_saml_idp` serves until something is stored. `''` turns that off.
   * @default document.cookie
   */
  cookie?: string;
}

/** A person's last choices. They are untrusted, like any hint: check them against the providers. */
export interface Memory {
  /** Most recent first, but those made for `service` before the others. */
  list(service?: string): Hint[];
  add(choice: Hint, service?: string): void;
  remove(choice: Hint): void;
  /** False once the person has declined to be remembered. */
  isEnabled(): boolean;
  /** Declining also forgets every choice. */
  setEnabled(enabled: boolean): void;
  /** Calls back on a change, in this tab or another. Returns the function that stops it. */
  subscribe(listener: () => void): () => void;
}

const MAX_SERVICES = 20;

// Browsers tell only other tabs of a change, so the memories of one page share their listeners.
const listeners = /* @__PURE__ */ new Set<() => void>();

/** No method throws. Where storage cannot be written, changes last as long as the page. */
export function createMemory(options: MemoryOptions = {}): Memory {
  const { key = 'idphint:choices', limit = 3 } = options;
  const storage = (): Pick<Storage, 'getItem' | 'setItem'> => options.storage ?? localStorage;
  let unsaved: Stored | undefined;

  const load = (): ReturnType<typeof parseStored> => attempt(() => parseStored(storage().getItem(key)));

  function read(): Stored {
    const stored = unsaved ?? load();
    // A later release's data may say that the person declined, so the cookie does not stand in for it.
    if (stored) return stored === 'later' ? { enabled: true, choices: [] } : stored;
    const ids = attempt(() => readSamlCookie(options.cookie ?? document.cookie)) ?? [];
    return { enabled: true, choices: ids.slice(0, limit).map((id) => ({ id, next: [], services: [] })) };
  }

  function write(stored: Stored): void {
    unsaved = stored;
    if (load() !== 'later') {
      attempt(() => {
        storage().setItem(key, formatStored(stored));
        unsaved = undefined;
      });
    }
    for (const listener of [...listeners]) listener();
  }

  const isSame = (a: Hint) => (b: Hint) => hintKey(a) === hintKey(b);

  return {
    list(service = '') {
      const own = (choice: { services: string[] }): number => Number(choice.services.includes(service));
      return [...read().choices].sort((a, b) => own(b) - own(a)).map(({ id, next }) => ({ id, next }));
    },
    add(choice, service) {
      const { enabled, choices } = read();
      if (!enabled) return;
      const earlier = choices.find(isSame(choice));
      const services = [...new Set([...(service ? [service] : []), ...(earlier?.services ?? [])])];
      const added = { id: choice.id, next: choice.next, services: services.slice(0, MAX_SERVICES) };
      write({ enabled, choices: [added, ...choices.filter((other) => other !== earlier)].slice(0, limit) });
    },
    remove(choice) {
      const { enabled, choices } = read();
      write({ enabled, choices: choices.filter((other) => !isSame(choice)(other)) });
    },
    isEnabled: () => read().enabled,
    setEnabled: (enabled) => write({ enabled, choices: enabled ? read().choices : [] }),
    subscribe(listener) {
      const page = globalThis as Partial<EventTarget>;
      const notify = (): void => listener();
      listeners.add(notify);
      // A page restored by Back has missed the storage events of its time away.
      for (const type of ['storage', 'pageshow']) page.addEventListener?.(type, notify);
      return () => {
        listeners.delete(notify);
        for (const type of ['storage', 'pageshow']) page.removeEventListener?.(type, notify);
      };
    },
  };
}

/** Storage and cookies throw where they are blocked or full, and do not exist on a server. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
