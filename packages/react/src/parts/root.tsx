import { forwardRef, useEffect, useId, useMemo, useRef, useState } from 'react';
import { prepareFormats } from '../i18n/intl';
import { flag, mergeRefs } from '../shell/dom';
import { Frame, type DivProps } from '../shell/frame';
import { useLook } from '../shell/look';
import { sortProps, type KitProps } from '../shell/props';
import { Shell } from '../shell/shell';
import { Store, useSlice } from '../store/store';
import { WiringContext, type Wiring } from './context';
import { Status } from './status';

export interface PickerRootProps extends KitProps, Omit<DivProps, keyof KitProps> {}

export const Root = forwardRef<HTMLDivElement, PickerRootProps>(function Root(props, ref) {
  const { options, look, element } = sortProps(props);
  return (
    <Shell look={look} onError={options.onError}>
      <Store options={options}>
        <PickerFrame {...element} ref={ref} />
      </Store>
    </Shell>
  );
});

const FIRST_CONTROL = '.idphint-input, .idphint-primary, button.idphint-item';

/** The element around the parts, with the live region. `takesFocus` is for a dialog that has just given it the focus. */
export const PickerFrame = forwardRef<HTMLDivElement, DivProps & { takesFocus?: boolean }>(
  function PickerFrame({ children, takesFocus = false, ...props }, ref) {
    const { view, busy, held } = useSlice(({ view, busy, held }) => ({ view, busy: !!busy, held }));
    const { lang } = useLook();
    const id = useId();
    const element = useRef<HTMLDivElement>(null);
    const refs = useMemo(() => mergeRefs(ref, element), [ref]);
    const [said, announce] = useState<{ text: string }>();
    const [holdsFocus, setHoldsFocus] = useState(takesFocus);

    const [wiring] = useState<Wiring>(() => ({
      id,
      announce: (text) => announce({ text }),
      keepFocus() {
        element.current?.focus({ preventScroll: true });
        setHoldsFocus(true);
      },
    }));

    // The frame holds the focus while the next view loads, then hands it to that view's first control.
    useEffect(() => {
      const frame = element.current;
      if (!frame || !holdsFocus || view === 'loading') return;
      setHoldsFocus(false);
      if ((frame.getRootNode() as Document).activeElement === frame)
        frame.querySelector<HTMLElement>(FIRST_CONTROL)?.focus();
    }, [holdsFocus, view]);

    useEffect(() => {
      if (view === 'search') prepareFormats(lang);
    }, [view, lang]);

    if (view === 'hidden') return null;
    return (
      <WiringContext.Provider value={wiring}>
        <Frame
          kind="picker"
          tabIndex={-1}
          data-view={view}
          data-busy={flag(busy)}
          data-held={flag(held)}
          {...props}
          ref={refs}
        >
          {children}
          <Status said={said} />
        </Frame>
      </WiringContext.Provider>
    );
  },
);
