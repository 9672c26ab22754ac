// Makes today's Chromium lack what the oldest browsers of .browserslistrc lack.

/** For `addInitScript`. */
export function takeAwayNewFeatures() {
  const features = [
    [window, 'navigation', 'requestIdleCallback', 'scheduler', 'CompressionStream', 'DecompressionStream'],
    [Document.prototype, 'adoptedStyleSheets'],
    [ShadowRoot.prototype, 'adoptedStyleSheets'],
    [CSSStyleSheet.prototype, 'replace', 'replaceSync'],
    [Element.prototype, 'checkVisibility', 'moveBefore', 'role', 'ariaLabel'],
    [HTMLElement.prototype, 'inert', 'translate'],
    [PerformanceResourceTiming.prototype, 'transferSize'],
    [AbortSignal, 'any', 'timeout'],
    [AbortSignal.prototype, 'throwIfAborted'],
    [Array.prototype, 'toSorted', 'toReversed', 'toSpliced', 'with', 'findLast', 'findLastIndex'],
    [Object, 'groupBy'],
    [Map, 'groupBy'],
    [Promise, 'withResolvers'],
    [URL, 'canParse', 'parse'],
    [Intl, 'Segmenter'],
    [Intl.Locale.prototype, 'getTimeZones', 'timeZones'],
  ];
  for (const [owner, ...names] of features) for (const name of names) Reflect.deleteProperty(owner, name);
  window.CSSStyleSheet = new Proxy(CSSStyleSheet, {
    construct() {
      throw new TypeError('Illegal constructor');
    },
  });
}

/** Styles, or a script that holds them, in which the newer functions are unknown ones, in `@supports` too. */
export const withoutNewCss = (text) => text.replace(/\b(color-mix|light-dark)\(/g, 'unknown-$1(');
