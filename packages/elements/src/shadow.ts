import styles from '@idphint/react/styles.css?inline';

const HOST_STYLES = `
  :host { display: flex; align-items: start }
  :host(idp-button) { display: inline-flex }
  :host([hidden]) { display: none }
  .idphint ::slotted(a) { color: var(--_accent) }`;

let sheet: CSSStyleSheet | undefined;

/** A shadow root with the kit's styles. They are adopted, which a Content Security Policy allows. */
export function attachStyledShadow(element: Element): ShadowRoot {
  const root = element.attachShadow({ mode: 'open' });
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(styles + HOST_STYLES);
  }
  root.adoptedStyleSheets = [sheet];
  return root;
}
