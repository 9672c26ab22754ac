import type { Picker } from '@idphint/core/picker';
import { createContext, useContext } from 'react';
import { useLook, type Look } from '../shell/look';
import { usePicker } from '../store/store';

/** What the parts of one root share. It never changes, so it redraws none of them. */
export interface Wiring {
  /** The start of the ids by which the input names the list and its options. */
  id: string;
  /** Says something through the live region. */
  announce: (text: string) => void;
  /** For a control that is about to vanish: moves the focus to what the picker shows next. */
  keepFocus: () => void;
}

export const WiringContext = createContext<Wiring | undefined>(undefined);

/** All that a part draws with, besides its slice of the state. */
export interface Tools extends Look, Wiring {
  picker: Picker;
}

export function useTools(): Tools {
  return { picker: usePicker(), ...useLook(), ...(useContext(WiringContext) as Wiring) };
}
