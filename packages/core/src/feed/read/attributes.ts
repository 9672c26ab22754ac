import { asArray, cleanText, type Json } from '../model/values';

/** The values of the entity attributes that the model keeps. */
export type AttributeValues = Record<
  'memberCategories' | 'supportedCategories' | 'assurance' | 'encodedProfiles',
  unknown[]
>;

const FIELDS = new Map<string, keyof AttributeValues>([
  ['http://macedir.org/entity-category', 'memberCategories'],
  ['http://macedir.org/entity-category-support', 'supportedCategories'],
  ['urn:oasis:names:tc:SAML:attribute:assurance-certification', 'assurance'],
  ['https://refeds.org/entity-selection-profile', 'encodedProfiles'],
]);

/** The field for an entity attribute, as SAML metadata and DiscoFeed name it. */
export const fieldOfAttribute = (name: unknown): keyof AttributeValues | undefined =>
  FIELDS.get(cleanText(name));

export const noAttributes = (): AttributeValues => ({
  memberCategories: [],
  supportedCategories: [],
  assurance: [],
  encodedProfiles: [],
});

export function fromAttributes(attributes: readonly Json[]): AttributeValues {
  const found = noAttributes();
  for (const { name, values } of attributes) {
    const field = fieldOfAttribute(name);
    if (!field) continue;
    for (const value of asArray(values)) found[field].push(value);
  }
  return found;
}
