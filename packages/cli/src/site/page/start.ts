// The site's first script. It answers a hinted link by itself. For anyone else it starts every download at once.

import { compiledSource, createMemory, discoveryServiceId, type Source } from '@idphint/core';
import { answerHint } from './answer-hint';
import { fetchWithHeadStart, withHeadStart } from './head-start';
import { storedLanguage } from './language';
import { loginHandoff } from './login-handoff';
import { preload, purposeOf, readSettings, type Purpose } from './settings';

/** A page that is still here after this long shows the picker, since its login may never load. */
const LEAVING_MS = 8000;

const settings = readSettings();
const { picker } = settings;
const source = withHeadStart(compiledSource(new URL('feed', location.href), { fetch: fetchWithHeadStart }));

/** Asks for what the picker is about to ask for. Whoever has something on offer needs no list. */
function startDownloads({ lookup, outline }: Source): void {
  const serviceId = discoveryServiceId(location.href);
  const remembered = createMemory({ rememberDays: picker.rememberDays }).list();
  const offered = [...new Set([...remembered.map(({ id }) => id), ...(picker.suggested ?? [])])];
  if (serviceId) void lookup?.([serviceId]);
  if (offered.length) {
    void lookup?.(offered);
    return;
  }
  void outline?.();
  preload(settings, ['search']);
}

async function showViews(purpose: Purpose): Promise<void> {
  const language = storedLanguage() ?? navigator.language.replace(/-.*/, '');
  preload(settings, ['views', language]);
  if (purpose !== 'about') startDownloads(source);
  try {
    const { show } = await import('./views');
    show(purpose, { ...picker, source, handoff: loginHandoff(picker) });
  } catch (error) {
    const notice = Object.assign(document.createElement('p'), { className: 'card', role: 'alert' });
    notice.textContent = 'A part of this page did not load. Please load it again.';
    document.querySelector('main')?.replaceChildren(notice);
    throw error;
  }
}

/** Resolves when Back has brought the page out of the browser's cache, or it has not left after all. */
const staying = (): Promise<void> =>
  new Promise((resolve) => {
    setTimeout(resolve, LEAVING_MS);
    addEventListener('pageshow', ({ persisted }) => {
      if (persisted) resolve();
    });
  });

async function start(): Promise<void> {
  const purpose = purposeOf(settings);
  if (purpose !== 'about' && (await answerHint(purpose, picker, source))) await staying();
  await showViews(purpose);
}

void start();
