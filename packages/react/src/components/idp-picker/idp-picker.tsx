import { forwardRef } from 'react';
import { Root, type PickerRootProps } from '../../parts/root';
import { Layout, type Slots } from './layout';

export interface IdpPickerProps extends Omit<PickerRootProps, 'children'>, Slots {}

/** The whole question "where are you from?": it follows a link's hint, and offers a search without one. */
export const IdpPicker = forwardRef<HTMLDivElement, IdpPickerProps>(function IdpPicker(
  { header, footer, notListed, ...props },
  ref,
) {
  return (
    <Root {...props} ref={ref}>
      <Layout {...{ header, footer, notListed }} />
    </Root>
  );
});
