import href from '../shadow.css?url';

/** The styles as a file, for an older browser on a page that allows no inline ones. */
export const link = (): HTMLLinkElement =>
  Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
