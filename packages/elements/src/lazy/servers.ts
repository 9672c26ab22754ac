import { mdqSource, openIdFederationSource, type Source } from '@idphint/core';

/** The sources that ask a server. Few pages use one, so they load on demand. */
export const SERVER_SOURCES = {
  mdq: (url: string): Source => mdqSource(url),
  'mdq-json': (url: string): Source => mdqSource(url, { format: 'json' }),
  'openid-federation': (url: string): Source => openIdFederationSource(url),
};
