import { newProvider } from '../feed/compiled-table';
import type { Provider } from '../feed/model';

/** Engines compile code anew for each kind of text that it has not met. */
const NAMES = ['Lake Cloud-College (Aachen Road)', 'Université de l’Île, Zürich', 'Λίμνη 湖大学'];

/** A made-up list that is long enough to be sifted, and a text that finds one of it. */
export function rehearsalList(): { providers: Provider[]; query: string } {
  const providers = Array.from({ length: 600 }, (_, i) => {
    const value = i ? NAMES[i % NAMES.length]! : 'University of Summit';
    const provider = newProvider(`https://idp.site${i}.example/saml`, [{ value, lang: 'en' }]);
    // As a compiled feed has them, which also knows its hubs already.
    return Object.assign(provider, { protocol: 'saml', country: 'CH' }, i === 1 && { sharedHost: true });
  });
  return { providers, query: 'summit' };
}
