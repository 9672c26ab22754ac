import { forwardRef, type ReactNode } from 'react';
import type { PickerRootProps } from './picker/parts/root';
import { Picker } from './picker/picker';

interface PickerSlots {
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

export interface IdpPickerProps extends Omit<PickerRootProps, 'children'>, PickerSlots {}

/** The whole question "where are you from?": it follows a link's hint, and offers a search without one. */
export const IdpPicker = forwardRef<HTMLDivElement, IdpPickerProps>(function IdpPicker(
  { header = <Picker.Title />, footer, notListed, ...props },
  ref,
) {
  return (
    <Picker.Root {...props} ref={ref}>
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
    </Picker.Root>
  );
});
