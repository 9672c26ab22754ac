import { expect } from 'vitest';
import { startDesktop } from '../support/desktop';
import { serve } from '../support/http';
import { freeOrigin } from '../support/ports';

export const KEYS = { Tab: '\uE004', Enter: '\uE007', Escape: '\uE00C', Down: '\uE015' };

/** Runs in the page: the drawn elements that match, inside shadow roots too. */
function drawn(selector) {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      ...(element.matches(selector) && element.getClientRects().length ? [element] : []),
      ...(element.shadowRoot ? within(element.shadowRoot) : []),
    ]);
  return within(document);
}

/** Starts WebKitGTK on a desktop of its own. Playwright cannot drive that build, so this speaks WebDriver to it. */
export async function startWebKit(home, stopLater) {
  const desktop = await startDesktop(home, stopLater);
  Object.assign(desktop.env, {
    LANG: 'en_US.UTF-8',
    NO_AT_BRIDGE: '1',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  });
  // Whatever is not for loopback goes to a proxy of ours, which serves nothing.
  const sink = await serve(() => undefined);
  stopLater({ stop: sink.close });
  const { host } = new URL(sink.origin);
  const proxy = { proxyType: 'manual', httpProxy: host, sslProxy: host, noProxy: ['127.0.0.1'] };

  const origin = await freeOrigin();
  async function call(method, path, body) {
    const { value } = await (await fetch(origin + path, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${method} ${path}: ${value.error}. ${value.message}`);
    return value;
  }
  const driver = desktop.start('WebKitWebDriver', `--port=${new URL(origin).port}`);
  await driver.until(() => call('GET', '/status'));
  const { sessionId } = await call('POST', '/session', { capabilities: { alwaysMatch: { proxy } } });
  const command = (path, body) => call(body ? 'POST' : 'GET', `/session/${sessionId}/${path}`, body);
  stopLater({ stop: () => call('DELETE', `/session/${sessionId}`) });

  const execute = (script, ...args) => command('execute/sync', { script: `${drawn}\n${script}`, args });
  const act = (device) => command('actions', { actions: [{ id: device.type, ...device }] });
  const page = {
    goto: (url) => command('url', { url }),
    url: async () => new URL(await command('url')),
    evaluate: (run, ...args) => execute(`return (${run})(...arguments)`, ...args),
    /** The text of each drawn element that matches. */
    texts: (selector) =>
      execute(
        "return drawn(arguments[0]).map((one) => one.innerText.replace(/\\s+/g, ' ').trim())",
        selector,
      ),
    style: (selector, name) =>
      execute('return getComputedStyle(drawn(arguments[0])[0])[arguments[1]]', selector, name),
    waitFor: (selector) => expect.poll(() => page.texts(selector), { message: selector }).not.toEqual([]),
    async click(selector) {
      await page.waitFor(selector);
      const { x, y, width, height } = await execute(
        'return drawn(arguments[0])[0].getBoundingClientRect().toJSON()',
        selector,
      );
      const move = { type: 'pointerMove', x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
      const press = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      await act({ type: 'pointer', actions: [move, ...press] });
    },
    /** Types letters, and those of `KEYS`, where the focus is. */
    type: (text) =>
      act({
        type: 'key',
        actions: [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
      }),
    screenshot: async () => Buffer.from(await command('screenshot'), 'base64'),
  };
  return page;
}
