import { SaxesParser } from 'saxes';
import { IdpHintError, quote } from '../../note';
import type { Collector } from '../collector';
import { checkDepth } from '../limits';
import { cleanFlag } from '../values';
import { meaningsIn, type Attributes, type Meaning, type Open } from './saml-elements';
import { collectEntity, newEntity, newRole, type Inherited, type Role, type SamlEntity } from './saml-entity';

const CHARACTERS_PER_STEP = 65_536;

/** Streams SAML metadata, an aggregate or a single entity, into the collector. */
export function* readSaml(xml: string, feed: Collector, skipExpired = false): Generator<void> {
  const parser = new SaxesParser();
  const open: Open[] = [];
  const meaningOf = meaningsIn(open);
  const scopes: Inherited[] = [];
  let ignored = 0;
  let entity: SamlEntity | undefined;
  let role: Role | undefined;
  let values: string[] = [];
  let text = '';

  function enterScope(attributes: Attributes): Inherited {
    const outer = scopes.at(-1);
    const until = attributes.validUntil?.trim() ?? '';
    // A time without a zone is UTC in SAML, and local in JavaScript.
    const passed = Date.parse(/T[\d:.]+$/.test(until) ? `${until}Z` : until) < Date.now();
    if (passed && !outer) feed.note('feed-expired', `The feed expired on ${until} (validUntil).`);
    else if (passed && !outer?.expired) {
      const name = quote(attributes.entityID ?? attributes.Name ?? 'A group');
      feed.note('entry-expired', `${name} expired on ${until} (validUntil).`);
    }
    return {
      registrar: outer?.registrar,
      attributes: [...(outer?.attributes ?? [])],
      expired: passed || outer?.expired,
    };
  }

  function start(meaning: Meaning, attributes: Attributes): void {
    const scope = scopes.at(-1);
    if (meaning === 'group') scopes.push(enterScope(attributes));
    else if (meaning === 'entity') {
      feed.count();
      entity = newEntity(attributes.entityID, enterScope(attributes));
      scopes.push(entity);
    } else if (entity && (meaning === 'idp' || meaning === 'sp')) role = entity[meaning] ??= newRole();
    else if (scope && meaning === 'registration') scope.registrar = attributes.registrationAuthority;
    else if (meaning === 'attribute')
      scope?.attributes.push({ name: attributes.Name, values: (values = []) });
    else if (meaning === 'response') {
      const { Location: url, isDefault, index } = attributes;
      const marked = isDefault === undefined ? undefined : cleanFlag(isDefault);
      role?.responses.push({ url, isDefault: marked, index: Number(index) || 0 });
    }
  }

  function end({ meaning, attributes }: Open): void {
    const lang = attributes['xml:lang'];
    switch (meaning) {
      case 'entity':
        if (entity && !(skipExpired && entity.expired)) collectEntity(entity, feed);
        return void scopes.pop();
      case 'group':
        return void scopes.pop();
      case 'name':
        return void role?.names.push({ value: text, lang });
      case 'serviceName':
        return void role?.serviceNames.push({ value: text, lang });
      case 'logo':
        return void role?.logos.push({ url: text, lang, width: attributes.width, height: attributes.height });
      case 'keywords':
        return void role?.keywords.push(text);
      case 'attributeValue':
        return void values.push(text);
      case 'domain':
        if (!cleanFlag(attributes.regexp)) entity?.domains.push(text);
        return;
      case 'organizationName':
      case 'organizationDisplayName':
        return void entity?.[`${meaning}s`].push({ value: text, lang });
    }
  }

  const addText = (chunk: string): void => {
    if (!ignored) text += chunk;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    checkDepth(open.length + ignored + 1);
    const meaning = ignored ? undefined : meaningOf(tag.name, tag.attributes);
    if (meaning) {
      text = '';
      start(meaning, tag.attributes);
      open.push({ meaning, attributes: tag.attributes });
    } else if (open.length) ignored++;
    else {
      const message = `The feed is XML but not SAML 2.0 metadata: its root is ${quote(tag.name)}.`;
      throw new IdpHintError('feed-unknown-format', message);
    }
  });
  parser.on('closetag', () => {
    const closed = ignored ? undefined : open.pop();
    if (closed) end(closed);
    else ignored--;
  });
  parser.on('doctype', () => {
    throw new IdpHintError(
      'feed-doctype',
      'The feed has a DOCTYPE, which metadata never needs. It is refused.',
    );
  });
  parser.on('error', ({ message }) => {
    throw new IdpHintError('feed-malformed', `The feed is cut off or is not well-formed XML: ${message}`);
  });
  for (let at = 0; at < xml.length; at += CHARACTERS_PER_STEP) {
    parser.write(xml.slice(at, at + CHARACTERS_PER_STEP));
    yield;
  }
  parser.close();
}
