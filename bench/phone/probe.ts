/**
 * Runs in every page, ours and the baselines alike. `shown` and `rowDrawn` resolve at the end of the first frame that
 * has what they look for. For each key, `keys` has the time from its press, its wait in the queue included, to the
 * end of the next frame, and to the end of the frame that has its rows.
 */
export const PROBE = `{
  const scope = () => document.querySelector('idp-picker, idp-discovery')?.shadowRoot ?? document;
  const afterFrame = (action) => requestAnimationFrame(() => setTimeout(action));
  const CHANGES = { subtree: true, childList: true, characterData: true };

  window.shown = (selector) => new Promise((resolve) => {
    (function look() {
      const element = scope().querySelector(selector);
      if (!element?.checkVisibility()) return requestAnimationFrame(look);
      if (selector === 'input') element.focus();
      setTimeout(() => resolve(performance.now()));
    })();
  });

  window.rowDrawn = (names, patience) => new Promise((resolve) => {
    const isRight = ({ textContent }) => names.some((name) => textContent.includes(name));
    const watcher = new MutationObserver(() => {
      if (![...scope().querySelectorAll('li')].some(isRight)) return;
      watcher.disconnect();
      afterFrame(() => resolve(performance.now()));
    });
    watcher.observe(scope(), CHANGES);
    setTimeout(resolve, patience, Infinity);
  });

  window.keys = [];
  let latest;
  // A space may leave the rows as they are. A logo that arrives after it is not that key's answer.
  const changesRows = ({ target }) => {
    const element = target.closest ? target : target.parentElement;
    return element?.closest('ul') && !element.closest('.idphint-logo');
  };
  const rowWatcher = new MutationObserver((changes) => {
    const key = latest;
    if (!changes.some(changesRows)) return;
    afterFrame(() => (key.rowsMs ??= performance.now() - key.pressed));
  });
  window.watchKeys = () => {
    rowWatcher.observe(scope(), CHANGES);
    addEventListener('keydown', ({ timeStamp }) => {
      const key = (latest = { pressed: timeStamp });
      afterFrame(() => keys.push(Object.assign(key, { ms: performance.now() - timeStamp, hasRows: !!scope().querySelector('li') })));
    }, true);
    latest = {};
  };
}`;
