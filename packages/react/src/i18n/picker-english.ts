import type { Locale, Messages } from './locale';

/** The English that the parts draw. The other components bring the rest, so a page with only a picker loads none of it. */
export const PICKER_ENGLISH = {
  title: 'Choose your institution',
  searchLabel: 'Institution name or e-mail address',
  loading: 'Loading…',
  loadFailed: 'The list of institutions could not be loaded.',
  partlyLoaded: 'Some institutions could not be loaded.',
  retry: 'Try again',
  unknownHint: 'The institution in your link is not available here, so please choose yours below.',
  continueWith: 'Continue with {name}',
  continuing: 'Taking you to {name}…',
  chooseAnother: 'Choose another institution',
  via: '{name} via {proxy}',
  selectFailed: 'Signing in could not be started. Please try again.',
  remembered: 'Recently used',
  suggested: 'Suggested',
  all: 'Other institutions',
  results: { one: '{count} institution found', other: '{count} institutions found' },
  more: { one: '{count} more result', other: '{count} more results' },
  showMore: 'Show more',
  noResults: 'No institution matches your search.',
  notListed: 'My institution is not listed',
  notListedHelp:
    'Try its full name, its city or its web address. If it is still missing, ask the help desk of this service.',
  remember: 'Remember my choice',
  remove: 'Remove {name}',
  removed: '{name} removed',
  looking: 'Looking for your institution…',
  skip: 'Go straight there next time',
  crashed: 'Something went wrong.',
  codeMissing: 'A part of this page did not load.',
  reload: 'Reload the page',
  guesses: 'Institutions with similar names',
  shown: 'Showing {count} of {total}',
  ready: 'Ready to search.',
  storageBlocked: 'This browser does not allow your choice to be remembered.',
  notAccepted: 'This service does not accept {name}.',
  notAcceptedMark: 'Not accepted here',
  warnedMark: 'May not be accepted here',
  accessHelp: 'How to get access',
  alternatives: 'Other ways to sign in',
  browse: 'Browse by country',
  noCountry: 'International and other',
} satisfies Partial<Messages>;

/** As a locale, which each component completes with its own texts. */
export const PICKER_LOCALE: Locale = { lang: 'en', dir: 'ltr', messages: PICKER_ENGLISH as Messages };
