import type { Filter } from '../../feed/model/filter';
import type { Handoff } from '../../handoff/handoffs';
import type { Match } from '../../hint/resolve';
import type { Memory } from '../../memory/memory';
import type { Note } from '../../note';
import type { SourceInput } from '../../source/source';
import type { FeedCache } from '../runtime/cache';
import type { LocationInput } from '../runtime/location';
import type { Discovery } from './asking';

export interface PickerOptions {
  /** A feed's URL, a list of providers, or a source from `@idphint/core`. */
  source: SourceInput;
  /**
   * The URL to read hints from. Pass your router's location to follow it in browsers without the Navigation
   * API, and the request's URL to resolve on a server.
   * @default the page's own
   */
  location?: LocationInput;
  /**
   * Which providers are trusted. It governs hints, search, suggestions and remembered choices alike.
   * @default all of the source
   */
  filter?: Filter;
  /**
   * The parameters that hold hints, most preferred first.
   * @default ['aarc_idp_hint', 'idphint']
   */
  params?: readonly string[];
  /**
   * More parameters whose value is a URL that may hold the hint, such as Django's `next`.
   * @default none but `return` and `target_link_uri`
   */
  lookInside?: readonly string[];
  /**
   * Starts the login. It runs before `handoff`, and cancels that by returning `false`. If it throws or
   * rejects, the picker says so and allows another try.
   */
  onSelect?: (match: Match) => unknown;
  /** Gives the URL that continues the login, such as `shibboleth()`. The picker goes there. */
  handoff?: Handoff;
  /**
   * Goes to a handoff's URL.
   * @default location.assign
   */
  navigate?: (url: string) => void;
  /**
   * Whether one trusted hint continues without a click. It does so once: after Back or a bounce, and where
   * `sessionStorage` is blocked, the person gets the button. `false` also keeps a page from skipping.
   * @default true
   */
  autoContinue?: boolean;
  /**
   * Whether a source with just one trusted, listed provider continues as a hint to that provider would. A
   * link with `idphint_ask=1` never does.
   * @default false
   */
  continueIfOnly?: boolean;
  /**
   * Offers "Go straight there next time", which then holds for this many days. A link with a hint or with
   * `idphint_ask=1` never skips.
   * @default not offered
   */
  skipDays?: number;
  /**
   * Whether a person may leave the hinted providers for the full search.
   * @default true
   */
  allowOthers?: boolean;
  /** The ids of providers to offer under an empty search box. */
  suggested?: readonly string[];
  /** The ids of other ways in, such as a guest login. They stay on offer while the person types. */
  alternatives?: readonly string[];
  /**
   * What becomes of a listed provider that the filter or the service excludes. With `explain` it is found and
   * marked, and cannot be chosen.
   * @default 'hide'
   */
  unavailable?: 'hide' | 'explain';
  /**
   * Offers a list of all providers by country.
   * @default false
   */
  browse?: boolean;
  /**
   * Where a person has found her provider by her e-mail address, passes that address on as `login_hint`, if the
   * handoff has such a parameter. It is never stored.
   * @default false
   */
  passLoginHint?: boolean;
  /**
   * Where choices are remembered, from `createMemory`; or `false` for nowhere.
   * @default localStorage
   */
  memory?: Memory | false;
  /**
   * A choice is forgotten when it has not been used for this many days. A `memory` of your own takes this
   * option itself.
   * @default never
   */
  rememberDays?: number;
  /** The id of the service that people sign in to. Choices made for it come first. */
  serviceId?: string;
  /**
   * The person's country as ISO 3166-1 alpha-2, which orders results that fit equally well; or `false` for none.
   * @default guessed from the time zone
   */
  country?: string | false;
  /**
   * How many results are drawn at first, and added by "Show more".
   * @default 8
   */
  pageSize?: number;
  /** The search text, to control it. It may follow `onQueryChange` a moment later, as a router's does. */
  query?: string;
  /**
   * The search text at first.
   * @default ''
   */
  defaultQuery?: string;
  /** Hears of each change to the search text. */
  onQueryChange?: (query: string) => void;
  /** Hears what was repaired, dropped or doubtful in the link, the feed and the handoff. */
  onNote?: (note: Note) => void;
  /**
   * Hears why loading, `onSelect` or the picker itself failed. The person sees a plain sentence.
   * @default console.error
   */
  onError?: (error: unknown) => void;
  /**
   * The language of names and of their order: a BCP 47 tag, or a locale of `@idphint/react`.
   * @default 'en'
   */
  locale?: string | { lang: string };
  /**
   * Starts as a button does: it loads only the hinted or remembered provider, and never continues by itself.
   * `expand` opens the picker.
   * @default false
   */
  collapsible?: boolean;
  /** From `answerDiscovery`: answers the discovery request in the location, in place of a `handoff`. */
  discovery?: Discovery;
  /**
   * Keeps what the source has answered.
   * @default one for the page, which keeps a feed while a picker uses it
   */
  cache?: FeedCache;
}
