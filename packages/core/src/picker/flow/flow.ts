import type { Feed } from '../../feed/model/model';
import type { Match } from '../../hint/resolve';
import { knownChoice } from '../../memory/choices';
import type { Attempts } from '../login/attempts';
import type { Browsing } from '../model/state';
import type { Runtime } from '../runtime/runtime';
import { browsingStep } from './browsing';
import { linkStep, type Link } from './link';
import { listingStep, type Listing } from './listing';
import { offersStep, type Offers, type Wanted } from './offers';
import { recallStep, type Recalled } from './recall';
import { resultsStep, type Results } from './results';
import { pageSizeOf, scopeStep, type Input, type Scope } from './scope';
import { stageOf, type Stage } from './stage';

/** Everything that one pass of the flow has found out. */
export interface Facts {
  scope: Scope;
  link: Link;
  recalled: Recalled;
  stage: Stage;
  offers: Offers;
  listing: Listing;
  results: Results;
  browsing: { state?: Browsing; error?: Error };
  /** The hinted provider, else the one that was used last. */
  known: Match | undefined;
}

/** Makes the function that takes a link from top to bottom. It runs again after every change. */
export function createFlow(runtime: Runtime, attempts: Attempts): (input: Input) => Facts {
  const scopeOf = scopeStep(runtime);
  const resolveLink = linkStep(runtime);
  const recall = recallStep(runtime);
  const loadOffers = offersStep(runtime);
  const loadListing = listingStep(runtime);
  const search = resultsStep(runtime);
  const browse = browsingStep(runtime);

  return (input) => {
    // While a request's service is looked up, the steps below start their downloads, but nothing is followed.
    const scope = scopeOf(input);
    const link = resolveLink(scope);
    const recalled = recall(scope.options, scope.serviceId);
    const forSearch = wantedForSearch(scope, attempts.current?.before ?? recalled.choices);

    const skip = recalled.skipOnArrival;
    const stage = stageOf(scope, link, attempts, {
      loadSkip: skip && (() => loadOffers(scope, { ...forSearch, skip })),
      loadListing: () => loadListing(scope, true),
    });

    const offers = loadOffers(scope, wantedAt(stage, { scope, link, attempts, forSearch }));
    const listing = loadListing(scope, stage.name === 'search' && needsList(scope, offers));
    const { query, typing } = scope.person;
    const results = search(
      scope,
      listing,
      stage.name === 'search' ? query : '',
      typing.pages * pageSizeOf(scope),
    );
    const known = link.resolution && knownChoice(link.resolution, offers.remembered);
    return {
      scope,
      link,
      recalled,
      stage,
      offers,
      listing,
      results,
      browsing: browse(scope, listing),
      known,
    };
  };
}

function wantedForSearch({ options, source, asking }: Scope, choices: Wanted['choices']): Wanted {
  // A source that can only be searched has no list in which a request's own providers would show.
  const suggested = options.suggested ?? (source.list ? undefined : asking.request?.providerIds);
  return { choices, suggested, alternatives: options.alternatives };
}

/** What a stage shows besides the link's own providers. */
function wantedAt(
  stage: Stage,
  { scope, link, attempts, forSearch }: { scope: Scope; link: Link; attempts: Attempts; forSearch: Wanted },
): Wanted {
  if (stage.name === 'search' || stage.name === 'shortcut') return { ...forSearch, hinted: link.matches };
  // A page that is leaving by itself starts no download.
  if (stage.name === 'hinted' && attempts.isLeavingFor(stage.automatic, scope.serviceId)) return {};
  const namesLastChoice = stage.name === 'collapsed' || scope.options.collapsible;
  const choices = namesLastChoice && link.resolution?.outcome !== 'single' ? forSearch.choices : [];
  return { choices, hinted: link.matches };
}

/** Where providers can be looked up, whoever takes a remembered or suggested one never needs the list. */
function needsList({ source, person, asking }: Scope, offers: Offers): boolean {
  if (asking.status === 'refused') return false;
  if (!source.lookup || person.wantsList || person.typing.text.trim()) return true;
  return !offers.mayHaveRows;
}

/** Every feed that a pass has used. */
export const feedsOf = ({ link, listing, offers, results }: Facts): (Feed | undefined)[] => [
  link.feed,
  listing.feed,
  results.reply,
  ...offers.feeds,
];
