import { asArray, cleanText, type Json } from '../model/values';

/** The values of the entity attributes that the model keeps. */
export type AttributeValues = Record<'categories' | 'supports' | 'assurance', unknown[]>;

const FIELDS = new Map<string, keyof AttributeValues>([
  ['http://macedir.org/entity-category', 'categories'],
  ['http://macedir.org/entity-category-support', 'supports'],
  ['urn:oasis:names:tc:SAML:attribute:assurance-certification', 'assurance'],
]);

/** The field for an entity attribute, as SAML metadata and DiscoFeed name it. */
export const fieldOfAttribute = (name: unknown): keyof AttributeValues | undefined =>
  FIELDS.get(cleanText(name));

export const noAttributes = (): AttributeValues => ({ categories: [], supports: [], assurance: [] });

export function fromAttributes(attributes: readonly Json[]): AttributeValues {
  const found = noAttributes();
  for (const { name, values } of attributes) {
    const field = fieldOfAttribute(name);
    if (!field) continue;
    for (const value of asArray(values)) found[field].push(value);
  }
  return found;
}
