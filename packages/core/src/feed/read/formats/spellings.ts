import { BY_STEM, stemOf, type Field } from './plain';

// What people and their scripts call the model's fields. Letter case, plural and separators do not matter.

/** `type` is a role or a protocol. An organisation's name counts after the entry's own. */
export type Meaning = Field | 'type' | 'organization' | 'extraProviders' | 'remark';

const SPELLINGS: Partial<Record<Meaning, string>> = {
  id: 'entity_id issuer org_id idp_entity_id idp_id identifier',
  names: 'display_name title label idp_name friendly_name',
  organization: `organization organisation organization_name organisation_name organization_display_name
    organisation_display_name org_name institution institution_name`,
  logos: 'logo_uri logo_url icon icon_uri icon_url image image_url',
  hidden: 'hide is_hidden hide_from_discovery',
  type: 'type role',
  domains: 'scope domain_hint',
  keywords: 'keyword_list tag',
  country: 'country_code',
  memberCategories: 'entity_category',
  supportedCategories: 'entity_category_support',
  assurance: 'assurance_certification',
  registrars: 'registration_authority',
  aliases: 'acronym abbreviation nickname short_name alt_name alternative_name other_name aka',
  weight: 'priority prominence',
  city: 'town locality',
  mailDomains: 'email_domain',
  returnUrls: 'return_uri return_address discovery_response',
  extraProviders: 'extra_md',
  remark: 'note comment remark',
};

const MEANINGS = new Map<string, Meaning>(BY_STEM);
for (const [meaning, words] of Object.entries(SPELLINGS)) {
  for (const word of words.split(/\s+/)) MEANINGS.set(stemOf(word), meaning as Meaning);
}

export interface Spelling {
  meaning: Meaning | undefined;
  /** The language in a key such as `name_de` or `display_name#de`. */
  lang?: string;
}

function read(key: string): Spelling {
  const meaning = MEANINGS.get(stemOf(key));
  // JSON has no comments, so people write them as fields: "_why", "//" or "$schema".
  if (/^[_/#$]/.test(key)) return { meaning: 'remark' };
  if (meaning) return { meaning };
  const [, base = '', lang] = /^(.{1,40}?)[#:@._-](?!id$)([a-z]{2}(?:[_-][a-z]{2,4})?)$/i.exec(key) ?? [];
  const translated = MEANINGS.get(stemOf(base));
  const isTranslated = translated === 'names' || translated === 'organization';
  return isTranslated ? { meaning: translated, lang } : { meaning: undefined };
}

/** A list has a few dozen keys, and repeats them in each entry. */
const MAX_KNOWN_KEYS = 1000;
const known = new Map<string, Spelling>();

export function spellingOf(key: string): Spelling {
  let spelling = known.get(key);
  if (!spelling) {
    spelling = read(key);
    if (known.size < MAX_KNOWN_KEYS && key.length < 100) known.set(key, spelling);
  }
  return spelling;
}
