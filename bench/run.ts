import { cpus } from 'node:os';
import { benchBrowser } from './browser';
import { benchCompile } from './compile';
import { benchFeeds } from './feeds';
import { benchSearch } from './search';

const PARTS: Record<string, () => unknown> = {
  search: benchSearch,
  feeds: benchFeeds,
  compile: benchCompile,
  browser: benchBrowser,
};

const wanted = process.argv.slice(2).filter((arg) => arg !== '--');
const unknown = wanted.find((name) => !(name in PARTS));
if (unknown)
  throw new Error(`No benchmark is called "${unknown}". There are: ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model ?? 'unknown'}`);
for (const [name, run] of Object.entries(PARTS)) if (!wanted.length || wanted.includes(name)) await run();
