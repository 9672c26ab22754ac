import { fromAttributes, type Attribute } from '../attributes';
import type { Collector } from '../collector';
import { cleanText, splitKeywords, type Json } from '../values';

/** What was found under one role descriptor. */
export interface Role {
  names: Json[];
  logos: Json[];
  keywords: string[];
  serviceNames: Json[];
  responses: { url: string | undefined; isDefault: boolean | undefined; index: number }[];
}

/** What an entity takes over from the groups around it. */
export interface Inherited {
  attributes: Attribute[];
  registrar?: string | undefined;
  expired?: boolean;
}

/** What was found under one EntityDescriptor. */
export interface SamlEntity extends Inherited {
  id: string | undefined;
  idp?: Role;
  sp?: Role;
  domains: string[];
  organizationDisplayNames: Json[];
  organizationNames: Json[];
}

export const newEntity = (
  id: string | undefined,
  { attributes, registrar, expired }: Inherited,
): SamlEntity => ({
  id,
  attributes,
  registrar,
  expired,
  domains: [],
  organizationNames: [],
  organizationDisplayNames: [],
});

export const newRole = (): Role => ({ names: [], logos: [], keywords: [], serviceNames: [], responses: [] });

export function collectEntity(entity: SamlEntity, feed: Collector): void {
  const { id, idp, sp } = entity;
  const names = (role: Role): Json[] | undefined =>
    [role.names, role.serviceNames, entity.organizationDisplayNames, entity.organizationNames].find((list) =>
      list.some((name) => cleanText(name.value)),
    );
  if (idp) {
    feed.provider({
      id,
      protocol: 'saml',
      names: names(idp),
      logos: idp.logos,
      keywords: splitKeywords(idp.keywords),
      domains: entity.domains,
      registrars: entity.registrar,
      ...fromAttributes(entity.attributes),
    });
  }
  if (sp) {
    // SAML's default endpoint: the one marked so, else one that is not marked otherwise.
    const rank = (isDefault: boolean | undefined): number =>
      isDefault ? 0 : isDefault === undefined ? 1 : 2;
    sp.responses.sort((a, b) => rank(a.isDefault) - rank(b.isDefault) || a.index - b.index);
    feed.service({ id, names: names(sp), logos: sp.logos, returnUrls: sp.responses.map(({ url }) => url) });
  }
}
