import type { PickerOptions } from '../model/options';
import { page, routeOf } from '../runtime/location';
import type { Runtime } from '../runtime/runtime';
import { listen } from '../runtime/tasks';

const isLinkOrButton = (target: EventTarget): boolean =>
  /^(a|button)$/.test((target as Partial<Element>).localName ?? '');

/**
 * The step that tells whether the URL has moved on to another route. A router keeps the old route mounted while
 * the next one loads, and the old route's picker must not take the new one's link. A picker belongs to the route on
 * which it has started, or on which it was given another service.
 */
export function routeStep({ tasks }: Runtime): (options: PickerOptions, url: string) => boolean {
  let home: { route: string; serviceId: string | undefined } | undefined;
  let hasClicked = false;

  /** Whether the location may change before the app has drawn the new route. */
  function runsAhead({ location }: PickerOptions): boolean {
    // Most routers keep a state in each history entry. The others show by the click that they answer.
    if (location === undefined) return !!page.history?.state || hasClicked;
    // An app hands a location over as it draws, but for TanStack Router's, which is known by this field.
    return typeof location === 'object' && 'searchStr' in location;
  }

  return (options, url) => {
    const here = { route: routeOf(url), serviceId: options.serviceId };
    tasks.keep('route', () => {
      home = here;
      const stop = listen(['click'], (event) => {
        hasClicked ||= event.composedPath().some(isLinkOrButton);
      });
      return () => {
        home = undefined;
        stop();
      };
    });
    if (home && (!runsAhead(options) || home.serviceId !== here.serviceId)) home = here;
    return !!home && home.route !== here.route;
  };
}
