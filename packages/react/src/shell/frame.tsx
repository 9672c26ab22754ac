import { forwardRef, useMemo, type ComponentPropsWithoutRef } from 'react';
import { classes, flag, mergeRefs } from './dom';
import { useLook } from './look';

export type DivProps = ComponentPropsWithoutRef<'div'>;

/** The outer element of a component. */
export const Frame = forwardRef<HTMLDivElement, DivProps & { kind: 'picker' | 'access' | 'builder' }>(
  function Frame({ kind, className, ...props }, ref) {
    const { lang, dir, colorScheme, isolate, placeAt, isPending } = useLook();
    const refs = useMemo(() => mergeRefs<HTMLDivElement>(ref, placeAt), [ref, placeAt]);
    return (
      <div
        lang={lang}
        dir={dir}
        hidden={isPending}
        data-color-scheme={colorScheme}
        data-isolate={flag(isolate)}
        {...props}
        ref={refs}
        className={classes(`idphint idphint-${kind}`, className)}
      />
    );
  },
);
