import { createElement, forwardRef } from 'react';
import type {
  ComponentProps,
  ComponentPropsWithoutRef,
  ComponentRef,
  ForwardRefExoticComponent,
  JSX,
  Ref,
  SyntheticEvent,
} from 'react';
import { usePicker, type PickerContextValue } from './context';

type Tag = keyof JSX.IntrinsicElements;
type Handler = (event: SyntheticEvent) => void;
type OwnProps<T extends Tag> = ComponentProps<T> & Record<`data-${string}`, string | undefined>;

export type Part<T extends Tag> = ForwardRefExoticComponent<
  ComponentPropsWithoutRef<T> & { ref?: Ref<ComponentRef<T>> }
>;

/** For `data-*` states: a false one has no attribute. */
export const flag = (on: unknown): '' | undefined => (on ? '' : undefined);

export const classes = (own: string, theirs?: string): string => (theirs ? `${own} ${theirs}` : own);

export const mergeRefs =
  <T>(...refs: (Ref<T> | undefined)[]) =>
  (node: T | null): void => {
    for (const ref of refs) {
      if (typeof ref === 'function') ref(node);
      else if (ref) (ref as { current: T | null }).current = node;
    }
  };

/**
 * Makes a part: one element with the class `idphint-<name>`, or nothing where `draw` gives nothing. The
 * user's props and children win. Their handlers run first, and cancel ours with `preventDefault`.
 */
export function createPart<T extends Tag>(
  tag: T,
  name: string,
  draw: (picker: PickerContextValue) => OwnProps<T> | false | undefined,
): Part<T> {
  const Component = forwardRef<unknown, Record<string, unknown>>(function Part(theirs, ref) {
    const ours = draw(usePicker()) as Record<string, unknown> | false | undefined;
    if (!ours) return null;
    const props = { ...ours };
    for (const [key, value] of Object.entries(theirs)) {
      const own = ours[key] as Handler | undefined;
      if (value === undefined) continue;
      props[key] =
        /^on[A-Z]/.test(key) && own
          ? (event: SyntheticEvent) => {
              (value as Handler | null)?.(event);
              if (!event.defaultPrevented) own(event);
            }
          : value;
    }
    props.className = classes(`idphint-${name}`, theirs.className as string | undefined);
    props.ref = ours.ref ? mergeRefs(ref, ours.ref as Ref<unknown>) : ref;
    return createElement(tag, props);
  });
  Component.displayName = `Picker(${name})`;
  return Component;
}
