import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { promisify } from 'node:util';
import { createGunzip } from 'node:zlib';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';

/** The JSON of a dump, which is a zip as published, or its JSON file, plain or gzipped. The bytes tell which. */
export async function openDump(file: string): Promise<Readable> {
  const magic = await firstBytes(file);
  if (magic === 'PK') return openZip(file);
  if (magic !== '\x1f\x8b') return createReadStream(file);
  // A fault of either stream reaches whoever reads the last.
  return pipeline(createReadStream(file), createGunzip(), () => undefined);
}

async function firstBytes(file: string): Promise<string> {
  const handle = await open(file);
  try {
    const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0);
    return buffer.toString('latin1');
  } finally {
    await handle.close();
  }
}

async function openZip(file: string): Promise<Readable> {
  const zip = await promisify<string, Options, ZipFile>(yauzl.open)(file, { autoClose: false });
  try {
    const entries = await new Promise<Entry[]>((resolve, reject) => {
      const all: Entry[] = [];
      zip.on('entry', (entry: Entry) => all.push(entry));
      zip.on('end', () => resolve(all));
      zip.on('error', reject);
    });
    // Dumps of 2024 and 2025 hold both schemas. A Mac adds a shadow of each file under __MACOSX.
    const json = entries.filter(({ fileName }) => /^(?!__MACOSX).*\.json$/i.test(fileName));
    const entry = json.find(({ fileName }) => fileName.includes('schema_v2')) ?? json[0];
    if (!entry) throw new Error('the zip holds no JSON file');
    return await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
  } finally {
    // The file stays open until the stream has ended.
    zip.close();
  }
}
