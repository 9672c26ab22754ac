import { createContext, useContext } from 'react';
import type { PickerState } from './state/use-picker-state';

export interface PickerContextValue extends PickerState {
  /** Says something through the live region. */
  announce: (text: string) => void;
  /** For a control that is about to vanish: moves the focus to what the picker shows next. */
  keepFocus: () => void;
}

export const PickerContext = createContext<PickerContextValue | undefined>(undefined);

export function usePicker(): PickerContextValue {
  const picker = useContext(PickerContext);
  if (!picker) throw new Error('idphint: put Picker parts inside <Picker.Root>.');
  return picker;
}
