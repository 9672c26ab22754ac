import { addHints } from '@idphint/core';
import { describe, expect, test } from 'vitest';
import { inventProviders } from '../../bench/generate';
import { chain, LAKE, link, OASIS, PEAK, providers, PROXY } from '../../packages/react/src/testing/providers';
import { textOf, withBrowser } from '../support/browser';
import { KITS, remembering, withKit } from '../support/kits';

const TEST_SERVER = 'https://idp-acc.summit.example/saml';
const LIVE_SERVER = 'https://idp.summit.example/saml';
const namesakes = [TEST_SERVER, LIVE_SERVER].map((id) => ({ id, name: 'Summit Institute' }));
const hubMembers = ['Gulu', 'Kabale', 'Lira', 'Muni'].map((place) => ({
  id: `https://idp.hub.example/saml/${place.toLowerCase()}`,
  name: `${place} Academy`,
}));
const RETURN = 'https://wiki.example/Login';
const REQUEST = `https://ds.example/?${new URLSearchParams({ entityID: 'urn:wiki', return: RETURN })}`;
const feed = {
  providers: [...providers, ...namesakes, ...hubMembers, ...inventProviders(60)],
  services: [{ id: 'urn:wiki', name: 'Team Wiki', returnUrls: [RETURN] }],
};
const source = '/feed.json';
const compiled = { source: '/feed', sourceType: 'compiled' };

const open = withBrowser();
const box = (page) => page.getByRole('combobox').first();
const chosen = (page) => page.evaluate(() => window.chosen);
const errors = (page) => page.evaluate(() => window.errors);
const highlighted = (page) => page.getByRole('option', { selected: true });
async function search(page, text) {
  await box(page).fill(text);
  await highlighted(page).waitFor();
}

/** Does to every text what a browser's translation does, even where the page asks it not to. */
const translate = (page) =>
  page.evaluate(() => {
    function visit(node) {
      for (const child of [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])]) {
        if (child.nodeType === Node.TEXT_NODE) {
          child.replaceWith(Object.assign(document.createElement('font'), { textContent: child.data }));
        } else if (child.localName !== 'font') visit(child);
      }
    }
    visit(document.body);
  });

describe.each(KITS)('%s', (kit) => {
  const site = withKit(kit, open, feed);
  const SEARCHES = {
    picker: {},
    button: { component: 'button' },
    discovery: { component: 'discovery', location: REQUEST },
    ...(kit === 'React' && { builder: { component: 'builder', proxySource: false } }),
  };
  async function showSearch(name, props, options) {
    const page = await site.show({ source, ...SEARCHES[name], ...props }, options);
    // With a remembered choice, the main button signs in and the link under it opens the dialog.
    if (name === 'button')
      await page.locator(options?.prepare ? '.idphint-link' : '.idphint-primary').click();
    await box(page).waitFor();
    return page;
  }

  describe('on a translated page', () => {
    test.each(Object.keys(SEARCHES))('the %s goes on searching, and shows no stale text', async (name) => {
      const page = await showSearch(name, {}, { prepare: remembering(PEAK) });
      const texts = ['u', 'un', 'univ', 'hochgip', 'high', 'lakes', 'lakeside u', 'see', 'oasis'];
      for (const text of texts) {
        await translate(page);
        await search(page, text);
        if (text === 'univ') {
          const before = await textOf(page.locator('.idphint-more'));
          await translate(page);
          await page.getByRole('button', { name: 'Show more' }).click();
          expect(await textOf(page.locator('.idphint-more'))).not.toBe(before);
        }
      }
      expect(await textOf(highlighted(page))).toContain('Oasis University of Science oasis.example · Oman');
      for (const text of ['qwxzj', '']) {
        await translate(page);
        await box(page).fill(text);
      }
      expect([await errors(page), await textOf(page.locator('h1'))]).toEqual([[], 'Host page']);
    });

    test.each(['picker', 'button'])('the %s follows the link from view to view', async (component) => {
      const page = await site.show({ component, source, autoContinue: false });
      for (const [hints, text] of [
        [[LAKE], / Lakeside University/],
        [[chain(PROXY, PEAK)], / Highpeak Institute of Technology via Science Commons/],
        [['urn:stranger'], /your institution/],
        [[OASIS], / Oasis University of Science/],
      ]) {
        await page.locator('.idphint').waitFor();
        await translate(page);
        await page.evaluate((url) => history.pushState(null, '', url), addHints('/login', hints));
        await expect.poll(() => textOf(page.locator('.idphint'))).toMatch(text);
      }
      expect(await errors(page)).toEqual([]);
    });

    test('labels may be translated, and names, initials and domains may not', async () => {
      const page = await site.show({ source, location: link(OASIS), autoContinue: false });
      const isTranslated = (text) =>
        page
          .getByText(text)
          .first()
          .evaluate((element) => element.translate);
      expect(
        await Promise.all([/^Continue with/, 'Choose another', 'Choose your'].map(isTranslated)),
      ).toEqual([true, true, true]);
      expect(await Promise.all([/^Oasis University/, /^OU$/, 'oasis.example'].map(isTranslated))).toEqual([
        false,
        false,
        false,
      ]);
    });
  });

  test.each(Object.keys(SEARCHES))(
    'an error inside the %s shows the failure view, and the page lives',
    async (name) => {
      const page = await showSearch(name);
      // Something else on the page has taken away an element that the kit is about to replace.
      await search(page, 'lakes');
      await page.evaluate(() => {
        const { createElement, createElementNS } = Document.prototype;
        const refusing = (create) =>
          function (...args) {
            if (window.broken && args.includes('mark')) throw new Error('broken');
            return create.apply(this, args);
          };
        Object.assign(Document.prototype, {
          createElement: refusing(createElement),
          createElementNS: refusing(createElementNS),
        });
        window.broken = true;
      });
      await box(page).fill('univ');
      expect(await textOf(page.getByRole('alert'))).toBe('Something went wrong.');
      expect([await errors(page), await textOf(page.locator('h1'))]).toEqual([['broken'], 'Host page']);
      await page.evaluate(() => (window.broken = false));
      await page.getByRole('button', { name: 'Try again' }).click();
      await page.locator('.idphint-input, [aria-haspopup]').first().waitFor();
    },
  );

  test('a filter that cannot be read trusts nobody, and says so', async () => {
    const page = await site.show({ source, filter: { exclude: { colour: 'red' } }, location: link(LAKE) });
    await page.getByRole('alert').waitFor();
    expect([await errors(page), await chosen(page)]).toEqual([['option-invalid'], []]);
  });

  describe('the pointer', () => {
    async function sweep(page) {
      await search(page, 'university');
      const { x, y, height } = await page.getByRole('listbox').boundingBox();
      await page.mouse.move(x + 50, y - 5);
      await page.mouse.move(x + 50, y + height + 10, { steps: 20 });
    }

    test.each(Object.keys(SEARCHES))('that has left the %s decides nothing', async (name) => {
      const page = await showSearch(name, {}, { viewport: { width: 800, height: 1100 } });
      await sweep(page);
      expect(await textOf(highlighted(page))).toBe(await textOf(page.getByRole('option').first()));
    });

    test("gives the highlight back to the keyboard's row, and holds it only while it moves", async () => {
      const page = await site.show({
        source: [LAKE, PEAK, OASIS].map((id, i) => ({ id, name: `School ${i}` })),
      });
      await search(page, 'school');
      await page.keyboard.press('ArrowDown');
      await page.getByRole('option').last().hover();
      expect(await textOf(highlighted(page))).toContain('School 2');
      await page.mouse.move(700, 5);
      expect(await textOf(highlighted(page))).toContain('School 1');
      await page.getByRole('option').last().hover();
      await page.keyboard.press('Backspace');
      await page.keyboard.press('Enter');
      expect(await chosen(page)).toEqual([LAKE]);
    });
  });

  test('Enter goes by the typed letters, even where no frame has been drawn since', async () => {
    const page = await showSearch('picker');
    await search(page, 'lakeside');
    await page.evaluate(() => (window.requestAnimationFrame = () => 0));
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type('oasis');
    expect(await box(page).inputValue()).toBe('oasis');
    await page.keyboard.press('Enter');
    expect(await chosen(page)).toEqual([OASIS]);
  });

  test.each(['picker', 'button', 'discovery'])(
    '%s: nothing moves under a finger when the list arrives',
    async (name) => {
      const release = site.delay(/outline/);
      const page = await showSearch(name, { ...compiled, browse: true });
      const loading = page.locator('.idphint-loading');
      const browse = page.getByRole('button', { name: 'Browse by country' });
      await browse.waitFor();
      expect(await textOf(loading)).toBe('Loading…');
      await box(page).click();
      const before = await browse.boundingBox();

      release();
      await loading.waitFor({ state: 'detached' });
      expect(await browse.boundingBox()).toEqual(before);
    },
  );

  describe('Enter before the results', () => {
    const SLOW = {
      'a slow list': [{ source }, /feed\.json/],
      'a compiled feed with a remembered choice': [compiled, /feed\/(?!ids)/],
      MDQ: [{ source: '/mdq', sourceType: 'mdq-json' }, /entities\/$/, JSON.stringify(providers)],
    };
    async function enterEarly(text, kind = 'a slow list', name = 'picker') {
      const [props, pattern, reply] = SLOW[kind];
      const release = site.delay(pattern, reply);
      const page = await showSearch(name, props, {
        prepare: props === compiled ? remembering(PEAK) : undefined,
      });
      await box(page).fill(text);
      await page.keyboard.press('Enter');
      expect(await textOf(page.locator('[data-held] .idphint-loading'))).toBe(
        'Looking for your institution…',
      );
      return { page, release };
    }

    test.each(Object.keys(SLOW))('is held for %s, and takes the only result', async (kind) => {
      const { page, release } = await enterEarly('kim@oasis.example', kind);
      expect(await chosen(page)).toEqual([]);
      release();
      await expect.poll(() => chosen(page)).toEqual([OASIS]);
    });

    test("is held in the button's dialog too", async () => {
      const { page, release } = await enterEarly('kim@oasis.example', 'a slow list', 'button');
      release();
      await expect.poll(() => chosen(page)).toEqual([OASIS]);
    });

    test('only shows the list where there are several', async () => {
      const { page, release } = await enterEarly('university');
      release();
      await highlighted(page).waitFor();
      expect([await chosen(page), await page.locator('[data-held]').count()]).toEqual([[], 0]);
    });

    test.each([
      ['a letter', (page) => page.keyboard.type('e')],
      ['an arrow key', (page) => page.keyboard.press('ArrowLeft')],
      ['Tab', (page) => page.keyboard.press('Tab')],
      ['a click elsewhere', (page) => page.locator('h1').click()],
    ])('lapses at %s', async (_, act) => {
      const { page, release } = await enterEarly('oasis univ scienc');
      await act(page);
      expect(await page.locator('[data-held]').count()).toBe(0);
      release();
      await highlighted(page).waitFor();
      expect([await chosen(page), await page.getByRole('option').count()]).toEqual([[], 1]);
    });
  });

  describe('after a deployment has removed', () => {
    const remove = (chunk) =>
      (site.intercept = ({ pathname }) => (chunk.test(pathname) ? { status: 404 } : undefined));

    test.each(Object.keys(SEARCHES))(
      'the search code, the %s still finds names, and offers a reload',
      async (name) => {
        remove(/\/search-/);
        const page = await showSearch(name);
        await search(page, 'AEBLEBY univ');
        expect(await textOf(page.locator('[data-notice=reload]'))).toBe(
          'A part of this page did not load. Reload the page',
        );
        await search(page, 'kim@mail.oasis.example');
        expect(await textOf(page.getByRole('listbox'))).toContain('Oasis');
        expect([await errors(page), await page.getByRole('alert').count()]).toEqual([['chunk-missing'], 0]);

        site.intercept = undefined;
        await Promise.all([
          page.waitForEvent('load'),
          page.getByRole('button', { name: 'Reload the page' }).click(),
        ]);
      },
    );

    test('the readers, the picker does not blame the list, and a reload helps', async () => {
      remove(/\/read-/);
      const page = await site.show({ source });
      expect(await textOf(page.getByRole('alert'))).toBe('A part of this page did not load.');
      site.intercept = undefined;
      await page.getByRole('button', { name: 'Reload the page' }).click();
      await search(page, 'oasis');
    });
  });

  describe('namesakes', () => {
    const details = (page) => page.locator('.idphint-detail').allInnerTexts();
    const HOSTS = ['idp.summit.example', 'idp-acc.summit.example'];

    test('show what differs, with the test server last, in a search and in a short feed', async () => {
      const page = await site.show({ source });
      await search(page, 'summit institute');
      expect((await details(page)).slice(0, 2)).toEqual(HOSTS);
      const short = await site.show({ source: namesakes });
      await expect.poll(() => details(short)).toEqual(HOSTS);
    });

    test('show it among hints and remembered choices too', async () => {
      const hinted = await site.show({ ...compiled, location: link(LIVE_SERVER, TEST_SERVER) });
      await expect.poll(() => details(hinted)).toEqual(HOSTS);
      const known = await site.show(compiled, { prepare: remembering(LIVE_SERVER, TEST_SERVER) });
      await expect.poll(() => details(known)).toEqual(HOSTS);
    });
  });

  test("a hub's domain is shown for none of its members, not even for one that is looked up alone", async () => {
    const page = await site.show(compiled, { prepare: remembering(hubMembers[0].id) });
    expect(await textOf(page.locator('.idphint-remembered .idphint-row-text'))).toBe('Gulu Academy');
    await search(page, 'kabale');
    expect(await textOf(highlighted(page).locator('.idphint-row-text'))).toBe('Kabale Academy');
  });

  test('the wanted page keeps the fragment that the browser carried to the login page', async () => {
    const path = `${addHints('/login?target=%2Fcourse%3Fid%3D6', [LAKE])}#part-3`;
    site.intercept = ({ pathname }) => (pathname.startsWith('/Shibboleth.sso') ? 'Login' : undefined);
    const page = await site.show({ source, handoff: 'shibboleth' }, { path });
    await page.waitForURL(/Shibboleth/);
    expect(new URL(page.url()).searchParams.get('target')).toBe(`${site.origin}/course?id=6#part-3`);
  });

  describe('Enter while a word is being composed', () => {
    const ANDROID =
      'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/130.0.0.0 Mobile Safari/537.36';
    test.each([
      ["is Go on Android's Latin keyboards", ANDROID, 'oasis', 13, [OASIS]],
      ["confirms the input method's text where that has the key", ANDROID, 'oasis', 229, []],
      ['confirms Japanese on Android', ANDROID, '高峰', 13, []],
      ['confirms Pinyin on a desktop', undefined, 'oasis', 13, []],
    ])('%s', async (_, userAgent, text, windowsVirtualKeyCode, expected) => {
      const page = await site.show({ source }, { userAgent });
      await box(page).focus();
      const session = await page.context().newCDPSession(page);
      await session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      await highlighted(page).waitFor();
      await session.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        windowsVirtualKeyCode,
      });
      expect(await chosen(page)).toEqual(expected);
    });
  });
});
