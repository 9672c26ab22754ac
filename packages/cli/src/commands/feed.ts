import { compileFeed, filterProviders, type Note } from '@idphint/core';
import { parseArgs } from 'node:util';
import { Failure, usageError } from '../failure';
import { FILTER_OPTIONS, filterFrom } from '../feed/filter-flags';
import { loadSources } from '../feed/load';
import { extractLogos } from '../feed/logos';
import { publish } from '../feed/publish';
import { readKeys } from '../signature/keys';
import { counted, progress } from '../terminal';
import type { Command } from './command';

const OPTIONS = {
  out: { type: 'string' },
  cert: { type: 'string', multiple: true },
  'no-verify': { type: 'boolean' },
  'allow-sha1': { type: 'boolean' },
  'allow-expired': { type: 'boolean' },
  encoding: { type: 'string' },
  timeout: { type: 'string', default: '60' },
  ...FILTER_OPTIONS,
} as const;

export const feed: Command = {
  summary: 'Verify metadata and compile it to static files',
  help: `Usage: idphint feed SOURCE... --out DIR [options]

Compiles metadata, from files or URLs in any supported format, to files for any static host. A page reads
them with compiledSource(). On any failure the earlier output stays, and the exit code is not 0.

Options:
  --out DIR           Where to write. Files that this command did not write are left alone.
  --cert FILE         Verify XML signatures with this certificate's key. Repeat it during a key rollover.
                      Every SOURCE must then be signed, except one whose name ends in .json.
  --no-verify         Take XML from a URL without checking a signature
  --allow-sha1        Accept SHA-1 in a signature
  --allow-expired     Accept metadata whose validUntil has passed
  --encoding NAME     The encoding of files that are not Unicode, such as windows-1250
  --timeout SECONDS   How long a server may stay silent (default: 60)
  --json              Print the summary as JSON, with every note

Filters on providers, each repeatable. One is kept if it meets every kind of --include and no --exclude.
  --include-id ID             --exclude-id ID
  --include-protocol NAME     --exclude-protocol NAME     saml or oidc
  --include-registrar URI     --exclude-registrar URI
  --include-category URI      --exclude-category URI
  --include-assurance URI     --exclude-assurance URI
  --include-country CODE      --exclude-country CODE
                              --exclude-hidden            out of reach of hints too

Examples:
  idphint feed https://federation.example/metadata.xml --cert signer.crt --out public/feed
  idphint feed metadata.xml guests.json --include-assurance https://refeds.org/sirtfi --out public/feed`,

  async run(args) {
    const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
    const { out, cert, encoding } = values;
    const timeout = Number(values.timeout) * 1000;
    if (!positionals.length) throw usageError('At least one SOURCE is needed.');
    if (!out) throw usageError('--out DIR is needed.');
    if (cert && values['no-verify']) throw usageError('--cert and --no-verify contradict each other.');
    if (!(timeout > 0 && timeout < 2 ** 31))
      throw usageError(`--timeout takes seconds, not "${values.timeout}".`);
    const filter = filterFrom(values);

    const { feed: read, sources } = await loadSources(positionals, {
      verify: cert
        ? { keys: cert.flatMap(readKeys), allowSha1: !!values['allow-sha1'] }
        : values['no-verify']
          ? false
          : undefined,
      allowExpired: !!values['allow-expired'],
      encoding,
      timeout,
    });
    const providers = filterProviders(read.providers, filter);
    if (!providers.length) {
      const reason = read.providers.length
        ? `the filters exclude all ${read.providers.length}`
        : 'the sources have none';
      throw new Failure('no-providers', `The result has no providers: ${reason}. Nothing was written.`);
    }

    progress('Compiling');
    const logos = extractLogos({ ...read, providers });
    const files = await publish(
      out,
      new Map<string, string | Buffer>([...logos.files, ...compileFeed(logos.feed)]),
    );
    const { notes } = logos.feed;
    const kept = {
      providers: providers.length,
      hidden: providers.filter((provider) => provider.hidden).length,
      services: read.services.length,
      logos: logos.files.size,
      excluded: read.providers.length - providers.length,
      skipped: notes.filter(({ code }) => code === 'entry-skipped').length,
    };
    const lines = [
      ...sources.map(
        ({ name, verified }) => `Read ${name} (${verified ? 'signature verified' : 'not verified'})`,
      ),
      `Kept ${counted(kept.providers, 'provider')} (${kept.hidden} hidden), ${counted(kept.services, 'service')} and ${counted(kept.logos, 'logo file')}.`,
      `Excluded ${kept.excluded} by filter, and skipped ${kept.skipped} as unusable.`,
      ...sampleOf(notes),
      `${out}: ${counted(files.written, 'file')} written, ${files.unchanged} unchanged, ${files.removed} removed.`,
    ];
    return { text: lines.join('\n'), json: { out, sources, ...kept, files, notes } };
  },
};

const NOTES_PER_CODE = 3;

function sampleOf(notes: readonly Note[]): string[] {
  return [...new Set(notes.map((note) => note.code))].flatMap((code) => {
    const all = notes.filter((note) => note.code === code);
    const more = all.length - NOTES_PER_CODE;
    const shown = all.slice(0, NOTES_PER_CODE).map((note) => note.message);
    return [...shown, ...(more > 0 ? [`${more} more; --json lists them.`] : [])].map(
      (line) => `  ${code}: ${line}`,
    );
  });
}
