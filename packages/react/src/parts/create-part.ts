import type { PickerState } from '@idphint/core/picker';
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
import { classes, mergeRefs } from '../shell/dom';
import { useSlice } from '../store/store';
import { useTools, type Tools } from './context';

type Tag = keyof JSX.IntrinsicElements;
type Props = Record<string, unknown>;
type Handler = (event: SyntheticEvent) => void;

export type Part<T extends Tag> = ForwardRefExoticComponent<
  ComponentPropsWithoutRef<T> & { ref?: Ref<ComponentRef<T>> }
>;

/**
 * Makes a part: one element with the class `idphint-<name>`. `select` takes from the state what the part draws,
 * or gives false where it draws nothing. `draw` makes the element's props of that.
 */
export function createPart<T extends Tag, Slice extends object>(
  tag: T,
  name: string,
  select: (state: PickerState) => Slice | false,
  draw: (slice: Slice, tools: Tools) => ComponentProps<T> & Record<`data-${string}`, string | undefined>,
): Part<T> {
  const Component = forwardRef<unknown, Props>(function Part(theirs, ref) {
    const tools = useTools();
    const slice = useSlice(select, tag === 'input' ? 'draft' : 'picker');
    if (!slice) return null;
    const ours = draw(slice, tools) as Props;
    return createElement(tag, {
      ...mergeProps(ours, theirs),
      className: classes(`idphint-${name}`, theirs.className as string | undefined),
      ref: ours.ref ? mergeRefs(ref, ours.ref as Ref<unknown>) : ref,
    });
  });
  Component.displayName = `Picker(${name})`;
  return Component;
}

/** The user's props and children win. Their handlers run first, and cancel ours with `preventDefault`. */
function mergeProps(ours: Props, theirs: Props): Props {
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
