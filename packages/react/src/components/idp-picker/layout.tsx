import { useRef, type ReactNode } from 'react';
import { Picker } from '../../parts/picker';
import { useEscape } from '../../shell/use-escape';
import { usePicker } from '../../store/store';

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
      {slots.searchHelp}
      <Picker.Results />
      <Picker.Loading />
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
