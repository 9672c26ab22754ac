import { quote, type Note } from '../../note';
import { findJsonFault } from './json-fault';

// What an input is that is no feed, and what to give in its place. This loads only when one is refused. It
// shares no module with the readers, or a bundler would split each into a chunk that every page must fetch.

const LIST = 'a JSON list such as [{ "id": "https://idp.example/saml", "name": "Example" }]';

const TEXTS: [sign: RegExp, explanation: string][] = [
  // eslint-disable-next-line no-control-regex
  [/^\x1f/, 'it seems to be compressed with gzip; unpack it first, or give it to "idphint feed"'],
  // eslint-disable-next-line no-control-regex
  [/^PK\x03\x04/, `it is a zip archive or a spreadsheet; give the metadata inside it, or ${LIST}`],
  [
    /^<\?php|^\$metadata\[/,
    `it is a PHP file, such as SimpleSAMLphp's saml20-idp-remote.php; give the SAML metadata (XML) that it was made from, or ${LIST}`,
  ],
  [/^(```|~~~)/, 'it stands in a Markdown code fence; remove its first and last lines'],
  [/^-----BEGIN /, 'it is a certificate or a key; give the metadata that it signs'],
  [
    /^eyJ[\w-]+\.eyJ/,
    "it is a JWT, such as an OpenID Federation entity statement; give the federation's entity collection endpoint",
  ],
  [/^(---|- +[\w"]+:|\w+: *\r?\n +[\w-])/, `it seems to be YAML; convert it to ${LIST}`],
];

const unknownFormat = (reason: string): string => `The feed is in no known format: ${reason}.`;

/** For a text that starts like neither XML nor JSON. */
export function describeText(text: string): string {
  const head = text.slice(0, 2000);
  const start = `it starts with ${quote(head.slice(0, 20))}, not with XML or JSON`;
  if (/^(\/[/*]|#)/.test(head)) return unknownFormat(`${start}, which has no comments`);
  const [, explanation] = TEXTS.find(([sign]) => sign.test(head)) ?? [];
  if (explanation) return unknownFormat(explanation);
  return unknownFormat(isTable(head) ? `it seems to be a CSV table; convert it to ${LIST}` : start);
}

/** Two lines with the same separator, perhaps under a title. */
function isTable(head: string): boolean {
  const lines = head.split(/[\r\n]+/, 4);
  return [',', ';', '\t', '|'].some(
    (separator) => lines.filter((line) => line.includes(separator)).length > 1,
  );
}

/** For JSON in which no entry has an id. */
export function describeJson(document: unknown): string {
  const [first] = [document].flat();
  if (!first || typeof first !== 'object') return unknownFormat(`it has no entry with an id; give ${LIST}`);
  if (['realm', 'clientAuthenticatorType', 'providerId'].some((field) => field in first)) {
    return unknownFormat(
      `it is an export of Keycloak's settings. Give the metadata of the providers that the realm uses, or ${LIST}. ` +
        'To offer the realm itself, give its /.well-known/openid-configuration or its SAML descriptor',
    );
  }
  const fields = quote(Object.keys(first).join(', '));
  return unknownFormat(`it has no entry with an id, only the fields ${fields}; give ${LIST}`);
}

/** For a text that `JSON.parse` refused. */
export function describeJsonFault(text: string, notes: readonly Note[]): string {
  const { at, cause } = findJsonFault(text);
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
  const sentences = [`The feed is cut off or is not valid JSON: at ${place}, ${cause}.`];
  return [...sentences, ...notes.map((note) => note.message)].join(' ');
}
