import type { Draft } from '../collector';
import { asArray, cleanText, isObject, type Json } from '../../model/values';
import type { Format, Roles } from './format';

/** The values of a claim and of its translations, such as `display_name#de`. Servers send null for none. */
const translated = (info: Json, claim: string): Json[] =>
  Object.entries(info).flatMap(([key, value]) => {
    const [name, lang] = key.split('#');
    return name === claim && (Array.isArray(value) || cleanText(value)) ? { value, lang } : [];
  });

/** Each field comes from the first of `infos` that has it. */
function describe(id: unknown, infos: readonly Json[]): Draft {
  const first = (claim: string): Json[] | undefined =>
    infos.map((info) => translated(info, claim)).find((values) => values.length);
  return {
    id,
    protocol: 'oidc',
    names: first('display_name') ?? first('organization_name'),
    logos: first('logo_uri'),
    keywords: first('keywords')?.flatMap(({ value }) => value),
  };
}

/** An OpenID provider's /.well-known/openid-configuration. */
export const oidcConfiguration: Format = {
  idKeys: ['issuer'],
  fields: new Set(['issuer', 'display_name', 'organization_name', 'logo_uri', 'keywords']),
  read: (entry) => ({ provider: describe(entry.issuer, [entry]) }),
};

/** One entity of an OpenID Federation collection. Without types, it is what the collection was asked for. */
export const collectionEntity: Format = {
  idKeys: ['entity_id'],
  fields: new Set(['entity_id', 'entity_types', 'ui_infos']),
  read(entry) {
    const infos = isObject(entry.ui_infos) ? entry.ui_infos : {};
    const described = Object.keys(infos).filter((type) => isObject(infos[type]));
    const types = [...asArray(entry.entity_types), ...described];
    const role = (type: string): Draft =>
      describe(entry.entity_id, [infos[type], infos.federation_entity].filter(isObject));
    const roles: Roles = {};
    if (!types.length || types.includes('openid_provider')) roles.provider = role('openid_provider');
    if (types.includes('openid_relying_party')) roles.service = role('openid_relying_party');
    return roles;
  },
};

/** The query parameter that asks for the page after this one. Draft 00 had other names for both. */
export function cursorOf(page: Json): Record<string, string> | undefined {
  const [next, older] = [page.next, page.next_entity_id].map((cursor) =>
    typeof cursor === 'string' ? cursor : cleanText(cursor),
  );
  if (next) return { from: next };
  return older ? { from_entity_id: older } : undefined;
}
