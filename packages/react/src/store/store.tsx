import type { Picker, PickerOptions } from '@idphint/core/picker';
import { createContext, useContext, type ReactNode } from 'react';
import { useLook } from '../shell/look';
import { SupplyContext } from './supply';
import { useSelection, useStore, type Selector } from './use-store';

const StoreContext = createContext<Picker | undefined>(undefined);

export function Store({ options, children }: { options: PickerOptions; children: ReactNode }): ReactNode {
  const picker = useStore(useContext(SupplyContext), { ...options, locale: useLook().namesLang });
  return <StoreContext.Provider value={picker}>{children}</StoreContext.Provider>;
}

export function usePicker(): Picker {
  const picker = useContext(StoreContext);
  if (!picker) throw new Error('idphint: put Picker parts inside <Picker.Root>.');
  return picker;
}

/**
 * Some of the picker's state, or what is made of it, for a component inside `Picker.Root`. The component is redrawn
 * only when the result changes, or one of its fields.
 */
export const useSlice = <T,>(select: Selector<T>): T => useSelection(usePicker(), select);
