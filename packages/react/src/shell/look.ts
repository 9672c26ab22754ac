import { createContext, useContext } from 'react';
import type { FullLocale } from '../i18n/locale';
import type { LookProps } from './props';

/** How the parts draw. */
export interface Look extends FullLocale, Omit<LookProps, 'locale' | 'messages'> {
  /** While the locale is being found: takes the outer element, which stays hidden until then. */
  placeAt?: (element: Element | null) => void;
  isPending: boolean;
}

export const LookContext = createContext<Look | undefined>(undefined);

export function useLook(): Look {
  const look = useContext(LookContext);
  if (!look) throw new Error('idphint: put Picker parts inside <Picker.Root>.');
  return look;
}
