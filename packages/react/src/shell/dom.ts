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

/** Gives a ref its node, and returns what undoes that: the ref's own clean-up, as in React 19, or else a `null`. */
function attach<T>(ref: Ref<T> | undefined, node: T | null): () => void {
  let cleanUp: unknown;
  if (typeof ref === 'function') cleanUp = ref(node);
  else if (ref) (ref as { current: T | null }).current = node;
  return typeof cleanUp === 'function' ? (cleanUp as () => void) : () => attach(ref, null);
}

/** One ref for several. It runs their clean-ups itself, because React 18 warns of a ref that returns one. */
export function mergeRefs<T>(...refs: (Ref<T> | undefined)[]): (node: T | null) => void {
  let cleanUps: (() => void)[] = [];
  return (node) => {
    for (const cleanUp of cleanUps) cleanUp();
    cleanUps = node ? refs.map((ref) => attach(ref, node)) : [];
  };
}

/** React 18 warns of a layout effect on a server. */
export const useBeforePaint = typeof window === 'undefined' ? useEffect : useLayoutEffect;
