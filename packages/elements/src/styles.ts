import { onDemand } from './on-demand';
import styles from './shadow.css?inline';

let sheet: CSSStyleSheet | undefined;

/** Gives a shadow root the kit's styles, unless it has them. A move to another document takes adopted ones away. */
export function addStyles(root: ShadowRoot): void {
  if (root.querySelector('style') || adopt(root)) return;
  const style = Object.assign(document.createElement('style'), { textContent: styles });
  root.append(style);
  // A Content Security Policy has refused it, but may allow a file.
  if (!style.sheet) void onDemand(import('./lazy/stylesheet')).then(({ link }) => root.append(link()));
}

/** Every policy allows an adopted sheet. Safari has them since 16.4, and Firefox since 101. */
function adopt(root: ShadowRoot): boolean {
  try {
    sheet ??= new CSSStyleSheet();
    if (!sheet.cssRules.length) sheet.replaceSync(styles);
    if (!root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    return true;
  } catch {
    return false;
  }
}
