import { useRef, type ReactNode } from 'react';
import { Picker } from '../../parts/picker';
import { flag } from '../../shell/dom';
import { useEscape } from '../../shell/use-escape';
import { usePicker, useSlice } from '../../store/store';

export interface Slots {
  /**
   * Replaces the heading; `null` removes it.
   * @default <Picker.Title />
   */
  header?: ReactNode;
  /** Stands last. */
  footer?: ReactNode;
  /**
   * The advice under "My institution is not listed", such as a link to a guest login.
   * @default a sentence on other spellings and the service's help desk
   */
  notListed?: ReactNode;
}

interface LayoutProps extends Slots {
  /** The content of `Picker.Field`. */
  field?: ReactNode;
  /** Stand under the search box, and under the checkbox "Remember my choice". */
  searchHelp?: ReactNode;
  rememberHelp?: ReactNode;
}

/**
 * While the search box is empty, "Loading…" stands in it. Nothing would take the place of a line of its own, and what
 * follows would jump away from a finger.
 */
function Loading({ inBox = false }: { inBox?: boolean }): ReactNode {
  const isBoxEmpty = useSlice(({ view, inputValue }) => view === 'search' && !inputValue);
  return isBoxEmpty === inBox && <Picker.Loading data-in-box={flag(inBox)} />;
}

/** The parts as the ready-made components arrange them. */
export function Layout({ header = <Picker.Title />, ...slots }: LayoutProps): ReactNode {
  const picker = usePicker();
  const field = useRef<HTMLLabelElement>(null);
  useEscape(field, () => {
    const hasText = !!field.current?.querySelector('input')?.value;
    if (hasText) picker.setQuery('');
    return hasText;
  });

  return (
    <>
      {header}
      <Picker.Notice />
      <Picker.Continue />
      <Picker.Shortlist />
      <Picker.Field ref={field}>{slots.field}</Picker.Field>
      <Loading inBox />
      {slots.searchHelp}
      <Picker.Results />
      <Loading />
      <Picker.Failure />
      <Picker.ChooseAnother />
      <Picker.Browse />
      <Picker.NotListed>{slots.notListed}</Picker.NotListed>
      <Picker.Remember />
      {slots.rememberHelp}
      {slots.footer}
    </>
  );
}
