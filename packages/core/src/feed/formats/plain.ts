import type { Draft } from '../collector';
import { asArray, cleanText, isObject, type Json } from '../values';
import { byLanguage, type EntryReader } from './format';

// The hand-typed list: the model's own fields, with `name` and `logo` as short forms.

/** People also write "SAML 2.0", "OpenID Connect" and "OAuth2". */
const protocolOf = (text: string): string | undefined =>
  /^saml/i.test(text) ? 'saml' : /^(oidc|openid|oauth)/i.test(text) ? 'oidc' : undefined;

const expand = (entry: Json): Draft => ({
  ...entry,
  protocol: protocolOf(cleanText(entry.protocol)),
  names: [...(isObject(entry.name) ? byLanguage(entry.name) : asArray(entry.name)), ...asArray(entry.names)],
  logos: [...asArray(entry.logo), ...asArray(entry.logos)],
});

export const readPlainProvider: EntryReader = (entry, feed) => feed.provider(expand(entry));

export const readPlainService: EntryReader = (entry, feed) => feed.service(expand(entry));
