import { describe, expect, test } from 'vitest';
import { LAKE, providers } from '../packages/react/src/testing/providers';
import { withBrowser } from './support/browser';
import { KITS, withKit } from './support/kits';

// The components inside the menus and modals of other frameworks.

const open = withBrowser();
const source = '/feed.json';

const FRAMEWORKS = {
  bootstrap: {
    styles: 'bootstrap/dist/css/bootstrap.min.css',
    scripts: ['bootstrap/dist/js/bootstrap.bundle.min.js'],
  },
  foundation: {
    styles: 'foundation-sites/dist/css/foundation.min.css',
    scripts: ['jquery/dist/jquery.min.js', 'foundation-sites/dist/js/foundation.min.js'],
  },
};

/** Each makes a popup of `#root`, which `#toggle` opens. They run in the page. */
const POPUPS = {
  'a Bootstrap dropdown': {
    ...FRAMEWORKS.bootstrap,
    make(root, toggle) {
      root.className = 'dropdown-menu';
      toggle.dataset.bsToggle = 'dropdown';
    },
  },
  'a Bootstrap modal': {
    ...FRAMEWORKS.bootstrap,
    make(root, toggle) {
      Object.assign(root, { className: 'modal', tabIndex: -1 });
      root.querySelector('section').className = 'modal-dialog modal-content pe-auto';
      Object.assign(toggle.dataset, { bsToggle: 'modal', bsTarget: '#root' });
    },
  },
  'a Foundation dropdown': {
    ...FRAMEWORKS.foundation,
    make(root, toggle) {
      root.className = 'dropdown-pane';
      toggle.dataset.toggle = 'root';
      void new window.Foundation.Dropdown(window.$(root), { closeOnClick: true });
    },
  },
  'a Foundation modal': {
    ...FRAMEWORKS.foundation,
    make(root, toggle) {
      root.className = 'reveal';
      // Foundation needs what jQuery 4 has dropped.
      window.$.fn.sort = Array.prototype.sort;
      const modal = new window.Foundation.Reveal(window.$(root));
      toggle.onclick = () => modal.open();
    },
  },
  'a native dialog': {
    scripts: [],
    make(root, toggle) {
      const dialog = document.body.appendChild(document.createElement('dialog'));
      dialog.append(root);
      toggle.onclick = () => dialog.showModal();
    },
  },
};

const box = (page) => page.getByRole('combobox');
const opener = (page) => page.getByRole('button', { name: 'Access through your institution' });
const ourDialog = (page) => page.locator('.idphint-dialog');

describe.each(KITS)('%s', (kit) => {
  const site = withKit(kit, open, providers);

  async function show(component) {
    const page = await site.show({ component, source, memory: false });
    await page.locator('.idphint').waitFor();
    await page.evaluate(() => {
      document.getElementById('root').insertAdjacentHTML('beforebegin', '<button id="toggle">Menu</button>');
    });
    return page;
  }

  async function showInside({ styles, scripts, make }, component) {
    const page = await show(component);
    if (styles) await page.addStyleTag({ path: `node_modules/${styles}` });
    for (const script of scripts) await page.addScriptTag({ path: `node_modules/${script}` });
    await page.evaluate(`({ ${make} }).make(root, toggle)`);
    await page.locator('#toggle').click();
    return page;
  }

  describe.each(Object.entries(POPUPS))('in %s', (_, popup) => {
    test("the button's dialog is seen, takes two Escapes for itself, and signs in", async () => {
      const page = await showInside(popup, 'button');
      await opener(page).click();
      await box(page).click();
      await page.keyboard.type('lake');
      await page.keyboard.press('Escape');
      await expect.poll(() => box(page).inputValue()).toBe('');
      await page.keyboard.press('Escape');
      await ourDialog(page).waitFor({ state: 'detached' });

      await opener(page).click();
      await page.getByRole('option', { name: /Lakeside/ }).click();
      await expect.poll(() => page.evaluate(() => window.chosen)).toEqual([LAKE]);
    });

    test("the Escape that clears the picker's box is its own, and the next one is the page's", async () => {
      const page = await showInside(popup, 'picker');
      await box(page).fill('lake');
      await page.keyboard.press('Escape');
      await expect.poll(() => box(page).inputValue()).toBe('');
      expect(await box(page).isVisible()).toBe(true);
      await page.keyboard.press('Escape');
      await box(page).waitFor({ state: 'hidden' });
    });
  });

  test.each([
    ['hides', () => (document.querySelector('section').hidden = true)],
    ['moves', () => document.querySelector('h1').before(document.querySelector('section'))],
  ])(
    'a page that %s the button with its dialog open stays usable, and so does the button',
    async (_, act) => {
      const page = await show('button');
      await opener(page).click();
      await box(page).waitFor();
      await page.evaluate(act);
      await ourDialog(page).waitFor({ state: 'detached' });
      await page.locator('#toggle').click();

      await page.evaluate(() => (document.querySelector('section').hidden = false));
      await opener(page).click();
      expect(await ourDialog(page).evaluate((dialog) => dialog.matches(':modal'))).toBe(true);
    },
  );

  test('an Escape with which an input method drops a word closes nothing', async () => {
    const page = await showInside(POPUPS['a Bootstrap modal'], 'button');
    await opener(page).click();
    await box(page).fill('lake');
    await box(page).dispatchEvent('keydown', { key: 'Escape', isComposing: true });
    expect([await box(page).inputValue(), await box(page).isVisible()]).toEqual(['lake', true]);
  });
});
