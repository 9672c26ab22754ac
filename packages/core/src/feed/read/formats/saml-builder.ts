import { quote } from '../../../note';
import { fieldOfAttribute, noAttributes } from '../attributes';
import { limit } from '../../model/limits';
import type { SamlFacts } from '../read-types';
import type { RemarkingCollector } from '../remarks';
import { cleanFlag } from '../../model/fields';
import { cleanId } from '../../model/values';
import { readDate } from './saml-date';
import type { Attributes, Open } from './saml-elements';
import { collectEntity, newEntity, newRole, type Role, type SamlEntity, type Scope } from './saml-entity';

// Each provider gets a copy of its groups' values, so a small document could stand for a huge feed.
const checkInheritedValues = limit(1_000_000, '1,000,000 values that providers take over from their groups');
const checkInheritedText = limit(64 * 2 ** 20, '64 MB of values that providers take over from their groups');

/** Builds entities from the elements that have a meaning, and hands each to the collector. */
export class SamlBuilder {
  readonly facts: SamlFacts = {};
  private readonly feed: RemarkingCollector;
  private readonly skipExpired: boolean;
  /** The open groups, and the open entity. */
  private readonly scopes: Scope[] = [];
  private readonly inherited = { values: 0, characters: 0 };
  private entity: SamlEntity | undefined;
  private role: Role | undefined;
  /** Where the values of the open attribute go, if the model keeps it. */
  private values: unknown[] | undefined;

  constructor(feed: RemarkingCollector, skipExpired: boolean) {
    this.feed = feed;
    this.skipExpired = skipExpired;
  }

  /** False for an element that is to be passed over, with all that it holds. */
  start({ meaning, attributes }: Open): boolean {
    const scope = this.scopes.at(-1);
    switch (meaning) {
      case 'group': {
        const { Name: name, validUntil = '' } = attributes;
        if (!scope) this.facts.aggregate = { name, validUntil: readDate(validUntil) };
        this.scopes.push({
          attributes: noAttributes(),
          expired: this.isExpired(attributes, name ?? 'A group'),
        });
        break;
      }
      case 'entity':
        this.feed.count();
        this.entity = newEntity(attributes.entityID, this.isExpired(attributes, attributes.entityID ?? ''));
        this.scopes.push(this.entity);
        break;
      case 'idp':
      case 'sp':
        return this.startRole(meaning, attributes);
      case 'publication':
        if (this.facts.aggregate && this.scopes.length === 1)
          this.facts.aggregate.created = readDate(attributes.creationInstant ?? '');
        break;
      case 'registration':
        if (scope) scope.registrar = attributes.registrationAuthority;
        break;
      case 'attribute': {
        const field = fieldOfAttribute(attributes.Name);
        this.values = field && scope?.attributes[field];
        break;
      }
      case 'response':
        this.role?.responses.push(attributes);
    }
    return true;
  }

  end({ meaning, attributes }: Open, text: string): void {
    const { entity, role } = this;
    const lang = attributes['xml:lang'];
    switch (meaning) {
      case 'entity':
        this.scopes.pop();
        if (entity) this.collect(entity);
        break;
      case 'group':
        this.scopes.pop();
        break;
      case 'name':
        role?.names.push({ value: text, lang });
        break;
      case 'serviceName':
        role?.serviceNames.push({ value: text, lang });
        break;
      case 'logo':
        role?.logos.push({ url: text, lang, width: attributes.width, height: attributes.height });
        break;
      case 'keywords':
        role?.keywords.push(text);
        break;
      case 'attributeValue':
        this.values?.push(text);
        break;
      case 'domain':
        if (!cleanFlag(attributes.regexp)) entity?.domains.push(text);
        break;
      case 'organizationName':
      case 'organizationDisplayName':
        entity?.[`${meaning}s`].push({ value: text, lang });
    }
  }

  private startRole(kind: 'idp' | 'sp', attributes: Attributes): boolean {
    const { entity } = this;
    if (!entity) return false;
    const part = kind === 'idp' ? 'The provider role of ' : 'The service role of ';
    if (this.isExpired(attributes, entity.id ?? '', part) && this.skipExpired) {
      entity.lostRole = true;
      return false;
    }
    entity[kind] ??= newRole();
    this.role = entity[kind];
    this.role.protocols.push(attributes.protocolSupportEnumeration ?? '');
    return true;
  }

  /** Only the outermost element that is out of date gets a note. */
  private isExpired({ validUntil }: Attributes, name: string, part = ''): boolean {
    const outer = this.scopes.at(-1);
    if (outer?.expired) return true;
    if (validUntil === undefined) return false;
    const until = readDate(validUntil);
    if (until !== undefined && until > Date.now()) return false;
    const fault =
      until === undefined
        ? `has the validUntil ${quote(validUntil)}, which is no date.`
        : `expired on ${validUntil.trim()} (validUntil).`;
    if (outer)
      this.feed.note(until === undefined ? 'entry-date' : 'entry-expired', `${part}${quote(name)} ${fault}`);
    else this.feed.note(until === undefined ? 'feed-date' : 'feed-expired', `The feed ${fault}`);
    return true;
  }

  private collect(entity: SamlEntity): void {
    if (entity.lostRole) {
      this.facts.expiredIds ??= [];
      this.facts.expiredIds.push(cleanId(entity.id));
    }
    if (entity.idp) this.inherit(entity);
    collectEntity(entity, this.feed);
  }

  /** Gives an entity the attributes of all its groups, and the registrar of the nearest that has one. */
  private inherit(entity: SamlEntity): void {
    for (const { attributes, registrar } of [...this.scopes].reverse()) {
      if (entity.registrar === undefined && registrar !== undefined) {
        this.countInherited([registrar]);
        entity.registrar = registrar;
      }
      for (const field of ['categories', 'supports', 'assurance'] as const) {
        if (!attributes[field].length) continue;
        this.countInherited(attributes[field]);
        entity.attributes[field] = attributes[field].concat(entity.attributes[field]);
      }
    }
  }

  private countInherited(values: readonly unknown[]): void {
    this.inherited.values += values.length;
    for (const value of values) this.inherited.characters += String(value).length;
    checkInheritedValues(this.inherited.values);
    checkInheritedText(this.inherited.characters);
  }
}
