import { hintKey, type Hint } from '../hint/hint';
import { formatStored, parseStored, type Stored } from './format';
import { readSamlCookie } from './saml-cookie';
import { attempt, createSlot, type KeyValueStorage } from './slot';
import { checkDays, formatTimes, hasExpired, parseTimes, type Times } from './times';

export interface MemoryOptions {
  /**
   * Where choices are kept.
   * @default localStorage
   */
  storage?: KeyValueStorage;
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
  /**
   * A choice is forgotten when it has not been used for this many days. One that was stored without a time
   * counts from when it is first read.
   * @default never
   */
  rememberDays?: number;
}

/** A person's last choices. They are untrusted, like any hint: check them against the providers. */
export interface Memory {
  /** Most recent first, but those made for `service` before the others. */
  list(service?: string): Hint[];
  /** It may return the function that undoes it, which also brings back a choice that it has pushed out. */
  add(choice: Hint, service?: string): unknown;
  remove(choice: Hint): void;
  /** False once the person has declined to be remembered. */
  isEnabled(): boolean;
  /** Declining also forgets every choice. */
  setEnabled(enabled: boolean): void;
  /** The choice that the person asked to go straight to, if that was less than `days` ago. */
  getSkip?(days: number): Hint | undefined;
  /** Sets that choice, or clears it. Removing the choice, and declining, clear it too. */
  setSkip?(choice: Hint | undefined): void;
  /** Calls back on a change, in this tab or another. Returns the function that stops it. */
  subscribe(listener: () => void): () => void;
}

const MAX_SERVICES = 20;

// Browsers tell only other tabs of a change, so the memories of one page share their listeners.
const listeners = /* @__PURE__ */ new Set<() => void>();

const isSame = (a: Hint) => (b: Hint) => hintKey(a) === hintKey(b);

const without = <T extends Hint>(choices: readonly T[], others: readonly Hint[]): T[] =>
  choices.filter((choice) => !others.some(isSame(choice)));

function announce(): void {
  for (const listener of [...listeners]) listener();
}

/**
 * No method throws. Where storage cannot be written, changes last as long as the page.
 * @throws {IdpHintError} for a `rememberDays` that is no span of time.
 */
export function createMemory(options: MemoryOptions = {}): Memory {
  const { storage, key = 'idphint:choices', limit = 3, rememberDays } = options;
  checkDays('rememberDays', rememberDays);
  const choiceSlot = createSlot(storage, key, { parse: parseStored, format: formatStored });
  const timeSlot = createSlot(storage, `${key}:times`, { parse: parseTimes, format: formatTimes });

  function readTimes(): Times | undefined {
    const times = timeSlot.read();
    return times === 'later' ? undefined : times;
  }

  function readAll(): Stored {
    const stored = choiceSlot.read();
    // A later release's data may say that the person declined, so the cookie does not stand in for it.
    if (stored) return stored === 'later' ? { enabled: true, choices: [] } : stored;
    const ids = attempt(() => readSamlCookie(options.cookie ?? document.cookie)) ?? [];
    return { enabled: true, choices: ids.slice(0, limit).map((id) => ({ id, next: [], services: [] })) };
  }

  /** Reading is also when old choices are removed from storage, and undated ones get their time. */
  function read(): Stored {
    const all = readAll();
    if (!rememberDays) return all;
    const used = readTimes()?.used ?? [];
    const expired = used.filter((dated) => hasExpired(dated, rememberDays)).map(({ choice }) => choice);
    const stored = { ...all, choices: without(all.choices, expired) };
    const isUndated = (choice: Hint): boolean => !used.some((dated) => isSame(choice)(dated.choice));
    if (expired.length || stored.choices.some(isUndated)) save(stored, { forgotten: expired });
    return stored;
  }

  /** Stores the choices. Their times follow wherever times are kept at all. */
  function save(stored: Stored, { chosen, forgotten = [] }: { chosen?: Hint; forgotten?: Hint[] }): void {
    choiceSlot.write(stored);
    const times = readTimes();
    if (!times && !rememberDays) return;
    const kept = times?.used.filter(({ choice }) => !chosen || !isSame(chosen)(choice)) ?? [];
    const used = stored.choices.map(
      ({ id, next }) =>
        kept.find(({ choice }) => isSame(choice)({ id, next })) ?? { choice: { id, next }, at: Date.now() },
    );
    const skip = stored.enabled ? times?.skip : undefined;
    timeSlot.write({ used, skip: skip && !forgotten.some(isSame(skip.choice)) ? skip : undefined });
  }

  return {
    list(service = '') {
      const own = (choice: { services: string[] }): number => Number(choice.services.includes(service));
      return [...read().choices].sort((a, b) => own(b) - own(a)).map(({ id, next }) => ({ id, next }));
    },
    add(choice, service) {
      const { enabled, choices } = read();
      if (!enabled) return undefined;
      const earlier = choices.find(isSame(choice));
      const services = [...new Set([...(service ? [service] : []), ...(earlier?.services ?? [])])];
      const added = { id: choice.id, next: choice.next, services: services.slice(0, MAX_SERVICES) };
      const others = choices.filter((other) => other !== earlier);
      const [kept, times] = [[added, ...others].slice(0, limit), readTimes()];
      save({ enabled, choices: kept }, { chosen: choice });
      announce();
      return () => {
        const now = read();
        // What the person has changed since, here or in another tab, stays as she left it.
        const gone = without(kept, now.choices);
        const restored = [...without(now.choices, [...kept, ...choices]), ...without(choices, gone)];
        if (!now.enabled) return;
        if (times) timeSlot.write(times);
        save({ enabled, choices: restored.slice(0, limit) }, { forgotten: gone });
        announce();
      };
    },
    remove(choice) {
      const { enabled, choices } = read();
      save({ enabled, choices: without(choices, [choice]) }, { forgotten: [choice] });
      announce();
    },
    isEnabled: () => read().enabled,
    setEnabled(enabled) {
      save({ enabled, choices: enabled ? read().choices : [] }, {});
      announce();
    },
    getSkip(days) {
      const skip = read().enabled ? readTimes()?.skip : undefined;
      return skip && !hasExpired(skip, days) ? skip.choice : undefined;
    },
    setSkip(choice) {
      const skip = choice && read().enabled ? { choice, at: Date.now() } : undefined;
      timeSlot.write({ used: readTimes()?.used ?? [], skip });
      announce();
    },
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
