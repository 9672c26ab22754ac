import { newProvider } from '../feed/compiled/table';
import type { Provider } from '../feed/model/model';

/** A made-up list, and a text that finds one of it. */
export function rehearsalList(length: number): { providers: Provider[]; query: string } {
  const providers = Array.from({ length }, (_, i) => {
    const value = i ? 'Université du Lac' : 'University of Summit';
    // The country has the time zone looked up, and one known hub spares the look for others.
    return {
      ...newProvider(`https://idp.site${i}.example`, [{ value }]),
      country: 'CH',
      sharedHost: i === 1,
    };
  });
  return { providers, query: 'summit' };
}
