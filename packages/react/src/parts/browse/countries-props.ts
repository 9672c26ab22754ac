import type { Match } from '@idphint/core';
import type { Browsing } from '@idphint/core/picker';
import type { numbersOf, regionsOf } from '../../i18n/intl';
import type { fill, plural } from '../../i18n/phrase';
import type { useEscape } from '../../shell/use-escape';
import type { choiceButton } from '../choices';
import type { Tools } from '../context';
import type { choiceProps } from '../getters';

export interface CountriesProps {
  browsing: Browsing;
  busy: Match | undefined;
  tools: Tools;
  /**
   * The list imports none of these itself. Bundlers put a module that a lazy chunk shares into a file of its own,
   * which every page would pay for, with or without the list.
   */
  kit: {
    choiceButton: typeof choiceButton;
    choiceProps: typeof choiceProps;
    fill: typeof fill;
    numbersOf: typeof numbersOf;
    plural: typeof plural;
    regionsOf: typeof regionsOf;
    useEscape: typeof useEscape;
  };
}
