import type { PickerOptions } from '../model/options';
import { routeOf } from '../runtime/location';
import type { Runtime } from '../runtime/runtime';

/**
 * Whether a location changes as soon as a navigation starts. The page's own does, and so does TanStack Router's,
 * which is known by its `searchStr`. Any other is handed over by the app when it draws the new route.
 */
const runsAhead = ({ location }: PickerOptions): boolean =>
  location === undefined || (typeof location === 'object' && 'searchStr' in location);

/**
 * The step that tells whether the URL has moved on to another route. A router keeps the old route mounted while
 * the next one loads, and the old route's picker must not take the new one's link. A picker belongs to the route on
 * which it has started, or on which it was given another service.
 */
export function routeStep({ tasks }: Runtime): (options: PickerOptions, url: string) => boolean {
  let home: { route: string; serviceId: string | undefined } | undefined;
  return (options, url) => {
    const here = { route: routeOf(url), serviceId: options.serviceId };
    tasks.keep('route', () => {
      home = here;
      return () => (home = undefined);
    });
    if (home && (!runsAhead(options) || home.serviceId !== here.serviceId)) home = here;
    return !!home && home.route !== here.route;
  };
}
