import { Remember } from './remember';
import { Browse } from './browse/browse';
import { Alternatives, Remembered, Shortlist, Suggested } from './choices';
import { ChooseAnother, Continue } from './hinted';
import { Failure, Loading, Notice, NotListed, Title } from './messages';
import { NotAccepted } from './not-accepted';
import { Root } from './root';
import { RowContent } from './row';
import { Empty, List, More, Results } from './results';
import { Field, Input } from './search-box';

/**
 * The parts of `IdpPicker`, to arrange and style freely. Each draws one element, only in the states that it
 * is for, and passes its ref and props to that element. Children replace a part's own content.
 */
export const Picker = {
  /** Holds the state and the live region. It takes every option of `IdpPicker`. */
  Root,
  /** The heading, of level 2 unless `aria-level` says otherwise. */
  Title,
  /** One sentence on an unknown hint, a source that partly failed, missing code, or a failed `onSelect`. */
  Notice,
  /** Shown while there is nothing to show yet. */
  Loading,
  /** Says that loading failed, with a retry. */
  Failure,
  /** For one trusted hint: the provider, and "Continue with …". */
  Continue,
  /** For several trusted hints: a button for each, in the link's order. */
  Shortlist,
  /** Leaves the hinted providers for the search. */
  ChooseAnother,
  /** `Input` with a visible label and an icon. */
  Field,
  /** The search box, a combobox. */
  Input,
  /** `Empty`, `NotAccepted`, `Remembered`, `Suggested`, `List`, `More` and `Alternatives`. */
  Results,
  /** The person's last choices, each with a button that removes it. */
  Remembered,
  /** The `suggested` providers that are not remembered. */
  Suggested,
  /** The listbox: the search's results, or the rest of a small feed. */
  List,
  /** How many results are not drawn, and a button that draws more. */
  More,
  /** Says that a search found no sure result. */
  Empty,
  /** Says that the service does not accept the institution that a link has named, or that the person has tried. */
  NotAccepted,
  /** The `alternatives`, which stay while the person types. */
  Alternatives,
  /** With `browse`: a button that opens the list by country, and that list. */
  Browse,
  /** "My institution is not listed". Its children are the advice, and it opens when a search finds nothing. */
  NotListed,
  /** The checkbox with which a person declines to be remembered. With `skipDays`, a second one follows it. */
  Remember,
  /** A row's logo, name and details, for use in `renderRow`. Its children follow them. */
  Row: RowContent,
};
