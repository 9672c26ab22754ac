import { readFeed } from '@idphint/core';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { headlessOptions } from '../../scripts/chromium';
import { listName, listText, rorFile, scaledListText } from '../data';
import { inScratch } from '../scratch';
import { hostFolder, writePages, writeSite } from './host';
import { benchFirstResult, benchRedirect, benchRows, benchTenfold } from './measures';

const MEASURES = { first: benchFirstResult, rows: benchRows, redirect: benchRedirect, tenfold: benchTenfold };

export const PHONE_SECTIONS = Object.keys(MEASURES);

/** Builds the pages once, and takes the measures that `sections` names on the slow phone. */
export const benchPhone = (sections: readonly string[]): Promise<void> =>
  inScratch(async (dir) => {
    console.log(`\nOn the slow phone, with ${listName}`);
    writeSite(dir, 'site', listText(), ...(rorFile ? ['--ror', rorFile] : []));
    if (sections.includes('tenfold')) {
      // ROR knows none of the copies, so the list that they are compared with goes without it too.
      writeSite(dir, 'onefold', listText());
      writeSite(dir, 'tenfold', scaledListText(10));
    }
    await writePages(dir, (await readFeed(listText())).providers);
    const { providers } = await readFeed(readFileSync(join(dir, 'site/feed/providers.json')));

    const host = await hostFolder(dir);
    const request = `?entityID=urn:service&return=${encodeURIComponent(`${host.origin}/next`)}`;
    const at = (name: string): string =>
      `${host.origin}/${name}${/^(site|\w+fold)\//.test(name) ? request : ''}`;
    const browser = await chromium.launch(headlessOptions());
    try {
      for (const [name, measure] of Object.entries(MEASURES)) {
        if (sections.includes(name)) await measure({ browser, at, providers });
      }
    } finally {
      await browser.close();
      host.close();
    }
  });
