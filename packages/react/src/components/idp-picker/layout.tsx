import type { ReactNode } from 'react';
import { Picker } from '../../parts/picker';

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

/** The parts as the ready-made components arrange them. */
export const Layout = ({ header = <Picker.Title />, footer, notListed }: Slots): ReactNode => (
  <>
    {header}
    <Picker.Notice />
    <Picker.Continue />
    <Picker.Shortlist />
    <Picker.Field />
    <Picker.Results />
    <Picker.Loading />
    <Picker.Failure />
    <Picker.ChooseAnother />
    <Picker.NotListed>{notListed}</Picker.NotListed>
    <Picker.Remember />
    {footer}
  </>
);
