import { createContext, useContext, type RefObject } from 'react';
import { useLook, type Look } from '../shell/look';
import { useStores, type Stores } from '../store/store';

/** What the parts of one root share. It never changes, so it redraws none of them. */
export interface Wiring {
  /** The start of the ids by which the input names the list and its options. */
  id: string;
  /** The highlighted option, which the keyboard scrolls into view. */
  highlighted: RefObject<HTMLLIElement | null>;
  /** Says something through the live region. */
  announce: (text: string) => void;
  /** For a control that is about to vanish: moves the focus to what the picker shows next. */
  keepFocus: () => void;
}

export const WiringContext = createContext<Wiring | undefined>(undefined);

/** All that a part draws with, besides its slice of the state. */
export interface Tools extends Stores, Look, Wiring {}

export function useTools(): Tools {
  return { ...useStores(), ...useLook(), ...(useContext(WiringContext) as Wiring) };
}
