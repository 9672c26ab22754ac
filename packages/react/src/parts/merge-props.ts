import type { SyntheticEvent } from 'react';

export type Props = Record<string, unknown>;
type Handler = (event: SyntheticEvent) => void;

/** The user's props and children win. Their handlers run first, and cancel ours with `preventDefault`. */
export function mergeProps(ours: Props, theirs: Props): Props {
  const props = { ...ours };
  for (const [key, value] of Object.entries(theirs)) {
    if (value === undefined) continue;
    props[key] =
      /^on[A-Z]/.test(key) && ours[key] ? inTurn(value as Handler | null, ours[key] as Handler) : value;
  }
  return props;
}

const inTurn =
  (theirs: Handler | null, ours: Handler): Handler =>
  (event) => {
    theirs?.(event);
    if (!event.defaultPrevented) ours(event);
  };
