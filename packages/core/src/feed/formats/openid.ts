import { asArray, cleanText, isObject, type Json } from '../values';
import type { EntryReader } from './format';

/** The values of a claim and of its translations, such as `display_name#de`. */
const translated = (info: Json, claim: string): Json[] =>
  Object.entries(info).flatMap(([key, value]) => {
    const [name, lang] = key.split('#');
    return name === claim ? { value, lang } : [];
  });

function describe(id: unknown, info: Json) {
  const names = translated(info, 'display_name');
  return {
    id,
    protocol: 'oidc',
    names: names.length ? names : translated(info, 'organization_name'),
    logos: translated(info, 'logo_uri'),
    keywords: translated(info, 'keywords').flatMap(({ value }) => value),
  };
}

/** An OpenID provider's /.well-known/openid-configuration. */
export const readOidcConfiguration: EntryReader = (entry, feed) =>
  cleanText(entry.issuer).includes('{')
    ? feed.skip("its issuer is a template; use one tenant's document")
    : feed.provider(describe(entry.issuer, entry));

/** One entity of an OpenID Federation collection. Without types, it is what the collection was asked for. */
export const readCollectionEntry: EntryReader = (entry, feed) => {
  const infos = isObject(entry.ui_infos) ? entry.ui_infos : {};
  const types = [...asArray(entry.entity_types), ...Object.keys(infos)];
  const role = (type: string): ReturnType<typeof describe> =>
    describe(entry.entity_id, [infos[type], infos.federation_entity].find(isObject) ?? {});
  if (!types.length || types.includes('openid_provider')) feed.provider(role('openid_provider'));
  if (types.includes('openid_relying_party')) feed.service(role('openid_relying_party'));
};
