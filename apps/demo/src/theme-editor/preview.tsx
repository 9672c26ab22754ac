import { useEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { passes, weakestIn, type Reading } from './measure';
import type { Scheme } from './variables';

interface PreviewProps {
  title: string;
  scheme: Scheme;
  style: CSSProperties;
  /** Hears whether the view has enough contrast; and nothing, once it is gone. */
  onVerdict: (name: string, isEnough?: boolean) => void;
  children: ReactNode;
}

/** Rounded down, so that a ratio that fails never reads as the one that is needed. */
const formatRatio = (ratio: number): string => `${(Math.floor(ratio * 10) / 10).toFixed(1)}:1`;

/** One view in one scheme. Its contrast is measured again whenever the theme or the view changes. */
export function Preview({ title, scheme, style, onVerdict, children }: PreviewProps): ReactNode {
  const paper = useRef<HTMLDivElement>(null);
  const [reading, setReading] = useState<Reading>();
  const name = `${title}, ${scheme}`;

  useEffect(() => {
    const element = paper.current;
    if (!element) return;
    let frame = 0;
    const measure = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => setReading(weakestIn(element)));
    };
    const observer = new MutationObserver(measure);
    observer.observe(element, { subtree: true, childList: true, attributes: true, characterData: true });
    element.addEventListener('animationend', measure);
    measure();
    return () => {
      observer.disconnect();
      element.removeEventListener('animationend', measure);
      cancelAnimationFrame(frame);
    };
  }, []);

  const isEnough = reading && passes(reading);
  useEffect(() => {
    onVerdict(name, isEnough);
    return () => onVerdict(name);
  }, [name, isEnough, onVerdict]);

  return (
    <figure className="preview" aria-label={name} data-failing={isEnough === false ? '' : undefined}>
      <figcaption>
        <span>{title}</span>
        {reading && (
          <>
            <span className="verdict">
              {isEnough ? '✓' : '✕'} {formatRatio(reading.ratio)}
            </span>
            <small>
              Weakest: {reading.subject}, which needs {reading.needed}:1
            </small>
          </>
        )}
      </figcaption>
      <div ref={paper} className="paper" data-scheme={scheme} style={style}>
        {children}
      </div>
    </figure>
  );
}
