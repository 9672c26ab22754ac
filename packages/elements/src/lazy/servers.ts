import { mdqSource, openIdFederationSource, type RequestOptions, type Source } from '@idphint/core';

/** The sources that ask a server. Few pages use one, so they load on demand. */
export const SERVER_SOURCES = {
  mdq: (url: string, options: RequestOptions): Source => mdqSource(url, options),
  'mdq-json': (url: string, options: RequestOptions): Source =>
    mdqSource(url, { ...options, format: 'json' }),
  'openid-federation': (url: string, options: RequestOptions): Source => openIdFederationSource(url, options),
};
