import type { Draft } from './collector';
import { asArray, cleanText } from './values';

export interface Attribute {
  name?: unknown;
  values?: unknown;
}

/** The entity attributes that the model keeps, as SAML metadata and DiscoFeed name them. */
export function fromAttributes(attributes: readonly Attribute[]): Draft {
  const values = (name: string): unknown[] =>
    attributes.flatMap((attribute) => (cleanText(attribute.name) === name ? asArray(attribute.values) : []));
  return {
    categories: values('http://macedir.org/entity-category'),
    supports: values('http://macedir.org/entity-category-support'),
    assurance: values('urn:oasis:names:tc:SAML:attribute:assurance-certification'),
  };
}
