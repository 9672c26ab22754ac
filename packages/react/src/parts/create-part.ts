import type { PickerState } from '@idphint/core/picker';
import { createElement, forwardRef } from 'react';
import type { ComponentPropsWithoutRef, ComponentRef, ForwardRefExoticComponent, JSX, Ref } from 'react';
import { classes } from '../shell/dom';
import { useSlice } from '../store/store';
import { useTools, type Tools } from './context';
import { mergeProps, type Props } from './merge-props';

type Tag = keyof JSX.IntrinsicElements;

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
  draw: (
    slice: Slice,
    tools: Tools,
  ) => ComponentPropsWithoutRef<T> & Record<`data-${string}`, string | undefined>,
): Part<T> {
  const Component = forwardRef<unknown, Props>(function Part(theirs, ref) {
    const tools = useTools();
    const slice = useSlice(select);
    if (!slice) return null;
    const ours = draw(slice, tools) as Props;
    return createElement(tag, {
      ...mergeProps(ours, theirs),
      className: classes(`idphint-${name}`, theirs.className as string | undefined),
      ref,
    });
  });
  Component.displayName = `Picker(${name})`;
  return Component;
}
