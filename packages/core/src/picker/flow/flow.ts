import type { Hint } from '../../hint/hint';
import type { Match } from '../../hint/resolve';
import { knownChoice } from '../../memory/choices';
import type { Source } from '../../source/source';
import type { Attempts } from '../login/attempts';
import { guardKey } from '../login/loop-guard';
import type { PickerOptions } from '../options';
import type { Person } from '../person';
import type { Runtime } from '../runtime/runtime';
import { sureMatch } from '../sure-match';
import { linkStep, type Link } from './link';
import { listingStep, type Listing } from './listing';
import { offersStep, PENDING_OFFERS, type Offers } from './offers';
import { recallStep, type Recalled } from './recall';
import { requestStep, type Asking } from './request';
import { resultsStep, type Results } from './results';
import { createTrust, pageSizeOf, type Scope } from './scope';
import { asksAlways, onlyShortcut, skipShortcut, type Shortcut } from './shortcut';

/**
 * Where the link has led. `waiting`: its hints are being looked up, or that has failed. `hinted`: it names
 * trusted providers. `search`: it names none, or the person has passed them over. `collapsed`: a button or a
 * passive request wants the known provider, and nothing else.
 */
type Stage = 'waiting' | 'hinted' | 'search' | 'collapsed';

/** Everything that one pass of the flow has found out. */
export interface Facts {
  scope: Scope;
  asking: Asking;
  serviceId: string | undefined;
  link: Link;
  recalled: Recalled;
  stage: Stage;
  offers: Offers;
  listing: Listing;
  results: Results;
  shortcut: Shortcut | undefined;
  /** The match that continues by itself, if the loop guard lets it. */
  automatic: Match | undefined;
  /** The hinted provider, else the one that was used last. */
  known: Match | undefined;
}

export interface Input {
  options: PickerOptions;
  source: Source;
  url: string;
  person: Person;
}

/** Makes the function that takes a link from top to bottom. It runs again after every change. */
export function createFlow(runtime: Runtime, attempts: Attempts): (input: Input) => Facts {
  const trust = createTrust();
  const checkRequest = requestStep(runtime);
  const resolveLink = linkStep(runtime);
  const recall = recallStep(runtime);
  const loadOffers = offersStep(runtime);
  const loadListing = listingStep(runtime);
  const search = resultsStep(runtime);
  const skipOnArrival = keepFirst();

  return ({ options, source, url, person }) => {
    // 1. Who is asking? A discovery request narrows the filter. While its service is looked up, the steps
    //    below start their downloads, but nothing of theirs is shown or followed.
    const asking = checkRequest(options, source, url);
    const serviceId = asking.request?.serviceId ?? options.serviceId;
    const scope: Scope = {
      options,
      source,
      url,
      lang: langOf(options),
      trusted: (feed) => trust(feed, asking.filter),
    };

    // 2. Which trusted providers does the link name? One that is beyond doubt continues by itself.
    const link = resolveLink(scope);
    const stage = stageOf(link, asking, options, person);
    const mayContinue = options.autoContinue !== false && !options.collapsible;
    const hinted =
      mayContinue && stage === 'hinted' && link.resolution
        ? sureMatch(link.resolution, link.feed)
        : undefined;

    // 3. What is on offer besides: remembered choices and suggestions.
    const recalled = recall(options, serviceId);
    const skip = skipOnArrival(recalled.skip);
    const hasNoHint = stage === 'search' && link.resolution?.outcome === 'none' && !options.collapsible;
    const maySkip = hasNoHint && mayContinue && !!skip && !attempts.hasChosen && !asksAlways(url);
    const wantsKnown =
      (stage === 'collapsed' || !!options.collapsible) && link.resolution?.outcome !== 'single';
    const loaded = loadOffers(scope, {
      choices: stage === 'search' || wantsKnown ? (attempts.current?.before ?? recalled.choices) : [],
      suggested: stage === 'search' ? suggestionsOf(scope, asking) : [],
      skip: maySkip ? skip : undefined,
      // A page that is leaving by itself starts no download.
      hinted: isLeaving(hinted, serviceId, attempts) ? [] : link.matches,
    });
    // The service's name comes in above the offers, and must not push them from under a finger.
    const offers = asking.isNaming && source.lookup && stage === 'search' ? PENDING_OFFERS : loaded;

    // 4. The list and the search. Where providers can be looked up, whoever takes an offer never needs them.
    const { query, pages } = person.typing;
    const hasOffers =
      loaded.pending || !!loaded.skip || loaded.remembered.length + loaded.suggested.length > 0;
    const countsProviders = hasNoHint && !!options.continueIfOnly;
    const needsList = !source.lookup || !hasOffers || !!person.wantsList || !!query.trim() || countsProviders;
    const listing = loadListing(scope, stage === 'search' && needsList && asking.status !== 'refused');
    const results = search(scope, listing, stage === 'search' ? query : '', pages * pageSizeOf(scope));

    // 5. Is there a way past the search? A skip is tried once, and then leaves the search in its place.
    const isSkipOver = !!loaded.skip && !isLeaving(loaded.skip, serviceId, attempts);
    const skipping = maySkip && !isSkipOver ? skipShortcut(loaded) : undefined;
    const shortcut = skipping ?? (countsProviders ? onlyShortcut(scope, listing) : undefined);

    const automatic = mayContinue ? (hinted ?? shortcut?.match) : undefined;
    const known = link.resolution && knownChoice(link.resolution, offers.remembered);
    return {
      scope,
      asking,
      serviceId,
      link,
      recalled,
      stage,
      offers,
      listing,
      results,
      shortcut,
      automatic,
      known,
    };
  };
}

function stageOf(link: Link, asking: Asking, options: PickerOptions, person: Person): Stage {
  if (asking.request?.passive || (options.collapsible && !person.isExpanded)) return 'collapsed';
  if (link.key === person.passedOver) return 'search';
  if (!link.resolution) return 'waiting';
  return link.matches.length ? 'hinted' : 'search';
}

/** Whether a match is about to continue by itself, or its login is under way. */
export function isLeaving(
  match: Match | undefined,
  serviceId: string | undefined,
  attempts: Attempts,
): boolean {
  return !!match && (attempts.decided !== guardKey(match, serviceId) || !!attempts.current);
}

function langOf({ locale = 'en' }: PickerOptions): string {
  return (typeof locale === 'string' ? locale : locale.lang).replaceAll('_', '-');
}

/** A source that can only be searched has no list in which a request's own providers would show. */
function suggestionsOf({ options, source }: Scope, { request }: Asking): readonly string[] {
  return options.suggested ?? (source.list ? undefined : request?.providerIds) ?? [];
}

/** A skip counts only if it was there on arrival: one that is set in another tab must not send this one away. */
function keepFirst(): (skip: Hint | undefined) => Hint | undefined {
  let wasThere: boolean | undefined;
  return (skip) => {
    wasThere = (wasThere ?? true) && !!skip;
    return wasThere ? skip : undefined;
  };
}
