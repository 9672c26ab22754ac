import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = process.env.IDPHINT_CORPUS;
if (!root || !existsSync(join(root, 'feeds.expected.json')))
  throw new Error('Set IDPHINT_CORPUS to the folder of the corpus.');

export const pathOf = (name) => join(root, name);
export const jsonOf = (name) => JSON.parse(readFileSync(pathOf(name), 'utf8'));
export const EDUGAIN = pathOf('feeds/discojuice-edugain.json');
