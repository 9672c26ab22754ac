import { readFeed } from '@idphint/core';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from './command';

/** Every file of a compiled folder, less what `status.json` says of the run itself. */
export function publishedIn(dir) {
  const files = filesIn(dir);
  const status = { ...JSON.parse(files['status.json']), lastRun: undefined, warnings: undefined };
  return { ...files, 'status.json': status };
}

/** The providers, the services and the status of a compiled folder. */
export async function feedIn(dir) {
  const read = async (list) =>
    (await readFeed(readFileSync(join(dir, `${list}.json`)), { extraProviders: true }))[list];
  const status = JSON.parse(readFileSync(join(dir, 'status.json'), 'utf8'));
  return { providers: await read('providers'), services: await read('services'), status };
}

/** Gives a function that writes text or bytes, or anything else as JSON, to a new path from `scratch`. */
export const fileWriter = (scratch) => (content, name) => {
  const path = scratch(name);
  const isData = typeof content === 'string' || content instanceof Uint8Array;
  writeFileSync(path, isData ? content : JSON.stringify(content));
  return path;
};

export const idsOf = (entities) => entities.map(({ id }) => id);
