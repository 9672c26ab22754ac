import { useEffect, useLayoutEffect, type Ref } from 'react';

/** For `data-*` states: a false one has no attribute. */
export const flag = (on: unknown): '' | undefined => (on ? '' : undefined);

export const classes = (own: string, theirs?: string): string => (theirs ? `${own} ${theirs}` : own);

/** The class of an element of ours that has no role of its own. The stylesheet shields only what has a class. */
export const PLAIN = 'idphint-plain';

/**
 * A button that submits no form, because it belongs to none. `type="button"` would do as much, but frameworks
 * restyle that with the weight of a class.
 */
export const BUTTON = { form: '' };

export const mergeRefs =
  <T>(...refs: (Ref<T> | undefined)[]) =>
  (node: T | null): void => {
    for (const ref of refs) {
      if (typeof ref === 'function') ref(node);
      else if (ref) (ref as { current: T | null }).current = node;
    }
  };

/** React 18 warns of a layout effect on a server. */
export const useBeforePaint = typeof window === 'undefined' ? useEffect : useLayoutEffect;
