import { displayLogo, displayName, type Entity } from '@idphint/core';
import { memo, useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { flag, PLAIN } from '../shell/dom';

/** Two initials of the capitalised words, or the first character of a script without capitals. */
function initialsOf(name: string): string {
  const words = name.replace(/\(.*/, '').split(/[^\p{L}\p{M}]+/u);
  const capitals = words.flatMap((word) => /^\p{Lu}/u.exec(word) ?? []);
  return capitals.slice(0, 2).join('') || (/[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '');
}

/** Rows come and go with every key. A logo that has failed is not asked for again, and one that has loaded does not wait. */
const outcomes = new Map<string, boolean>();

/** Longer than the time between two keys. */
const CALM_MS = 300;
const waiting = new Set<() => void>();
let calm: ReturnType<typeof setTimeout> | undefined;

/** Calls back once no new logo has come for a while, and for all of them at once. */
function whenCalm(start: () => void): () => void {
  waiting.add(start);
  clearTimeout(calm);
  calm = setTimeout(() => {
    for (const each of waiting) each();
  }, CALM_MS);
  return () => waiting.delete(start);
}

const neverChanges = () => (): void => undefined;

interface LogoProps {
  entity: Entity;
  lang: string;
  /** For a search's results: most are gone with the next key, and their images would cost more than all the rest. */
  waits?: boolean;
}

/** A tile of fixed size. It shows initials until the logo has loaded, and for good if it never does. */
export const Logo = memo(function Logo({ entity, lang, waits }: LogoProps): ReactNode {
  const origin = useSyncExternalStore(
    neverChanges,
    () => location.origin,
    () => undefined,
  );
  const url = displayLogo(entity, lang, origin)?.url;
  const [released, release] = useState<string>();
  const [result, setResult] = useState<{ url: string; loaded: boolean }>();
  const isHeldBack = waits && !!url && url !== released && !outcomes.has(url);
  useEffect(() => (isHeldBack ? whenCalm(() => release(url)) : undefined), [isHeldBack, url]);

  const loaded = result?.url === url ? result?.loaded : undefined;
  const initials = initialsOf(displayName(entity, lang).value);
  const tile = { className: 'idphint-logo', 'aria-hidden': true, translate: 'no' } as const;
  if (!url || isHeldBack || outcomes.get(url) === false) return <span {...tile}>{initials}</span>;

  const settle = (hasLoaded: boolean): void => {
    outcomes.set(url, hasLoaded);
    setResult({ url, loaded: hasLoaded });
  };
  return (
    <span {...tile} data-loaded={flag(loaded)}>
      {!loaded && <span className={PLAIN}>{initials}</span>}
      <img
        className="idphint-image"
        key={url}
        alt=""
        width={40}
        height={40}
        loading="lazy"
        decoding="async"
        referrerPolicy="no-referrer"
        // A server-rendered image may have loaded before React listens.
        ref={(image) => {
          if (loaded === undefined && image?.complete && image.naturalWidth > 1) settle(true);
        }}
        // Feeds hold one-pixel images where a logo was required and there was none.
        onLoad={(event) => settle(event.currentTarget.naturalWidth !== 1)}
        onError={() => settle(false)}
        src={url}
      />
    </span>
  );
});
