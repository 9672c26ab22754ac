import { IdpHintError, quote } from '../../../note';
import { checkDepth } from '../nesting';
import type { Facts } from '../read-types';
import type { RemarkingCollector } from '../remarks';
import { SamlBuilder } from './saml-builder';
import { meaningsIn, type Open } from './saml-elements';
import { SaxesParser } from './saxes';

const CHARACTERS_PER_STEP = 65_536;

/** Streams SAML metadata, an aggregate or a single entity, into the collector. */
export function* readSaml(
  whole: string,
  feed: RemarkingCollector,
  skipExpired = false,
): Generator<void, Facts> {
  const parser = new SaxesParser();
  const builder = new SamlBuilder(feed, skipExpired);
  const open: Open[] = [];
  const meaningOf = meaningsIn(open);
  /** How many of the elements that are open are passed over. */
  let ignored = 0;
  let text = '';

  // Blank lines before the declaration are not well-formed, but harm nobody.
  const xml = whole.trim();
  const linesBefore = whole.slice(0, whole.indexOf('<')).split('\n').length - 1;

  function addText(chunk: string): void {
    if (!ignored) text += chunk;
  }
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    checkDepth(open.length + ignored + 1);
    const meaning = ignored ? undefined : meaningOf(name, attributes);
    if (!meaning && !open.length) throw notMetadata(name);
    const element = meaning && { meaning, attributes };
    if (element && builder.start(element)) {
      text = '';
      open.push(element);
    } else ignored++;
  });
  parser.on('closetag', () => {
    const closed = ignored ? undefined : open.pop();
    if (closed) builder.end(closed, text);
    else ignored--;
  });
  parser.on('doctype', () => {
    throw new IdpHintError(
      'feed-doctype',
      'The feed has a DOCTYPE, which metadata never needs. It is refused.',
    );
  });
  parser.on('error', ({ message }) => {
    const fault = `at line ${parser.line + linesBefore}, column ${parser.column}, ${message.replace(/^\d+:\d+: /, '')}`;
    throw new IdpHintError('feed-malformed', `The feed is cut off or is not well-formed XML: ${fault}`);
  });
  for (let at = 0; at < xml.length; at += CHARACTERS_PER_STEP) {
    parser.write(xml.slice(at, at + CHARACTERS_PER_STEP));
    yield;
  }
  parser.close();
  return builder.facts;
}

function notMetadata(root: string): IdpHintError {
  const advice = /Descriptor$/.test(root)
    ? ' Check its namespace: urn:oasis:names:tc:SAML:2.0:metadata.'
    : '';
  return new IdpHintError(
    'feed-unknown-format',
    `The feed is XML but not SAML 2.0 metadata: its root is ${quote(root)}.${advice}`,
  );
}
