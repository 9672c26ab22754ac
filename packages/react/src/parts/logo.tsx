import { displayLogo, displayName, type Entity } from '@idphint/core';
import { memo, useState, useSyncExternalStore, type ReactNode } from 'react';
import { flag, PLAIN } from '../shell/dom';

/** Two initials of the capitalised words, or the first character of a script without capitals. */
function initialsOf(name: string): string {
  const words = name.replace(/\(.*/, '').split(/[^\p{L}\p{M}]+/u);
  const capitals = words.flatMap((word) => /^\p{Lu}/u.exec(word) ?? []);
  return capitals.slice(0, 2).join('') || (/[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '');
}

/** Rows come and go with every key. A logo that has failed is not asked for again. */
const failed = new Set<string>();

const neverChanges = () => (): void => undefined;

/** A tile of fixed size. It shows initials until the logo has loaded, and for good if it never does. */
export const Logo = memo(function Logo({ entity, lang }: { entity: Entity; lang: string }): ReactNode {
  const origin = useSyncExternalStore(
    neverChanges,
    () => location.origin,
    () => undefined,
  );
  const url = displayLogo(entity, lang, origin)?.url;
  const [result, setResult] = useState<{ url: string; loaded: boolean }>();
  const loaded = result?.url === url ? result?.loaded : undefined;
  const initials = initialsOf(displayName(entity, lang).value);
  const tile = { className: 'idphint-logo', 'aria-hidden': true, translate: 'no' } as const;
  if (!url || loaded === false || failed.has(url)) return <span {...tile}>{initials}</span>;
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
          if (loaded === undefined && image?.complete && image.naturalWidth > 1)
            setResult({ url, loaded: true });
        }}
        // Feeds hold one-pixel images where a logo was required and there was none.
        onLoad={(event) => setResult({ url, loaded: event.currentTarget.naturalWidth !== 1 })}
        onError={() => {
          failed.add(url);
          setResult({ url, loaded: false });
        }}
        src={url}
      />
    </span>
  );
});
