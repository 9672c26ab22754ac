const LOOPBACK = /^http:\/\/(localhost|127(\.\d+){3}|\[::1\])(:\d+)?(\/|$)/i;

/**
 * The address of a logo where it may be used, else undefined. Plain http is for loopback and for the origin
 * of `base`. Without a `base`, a path is left for the page to resolve.
 */
export function safeLogoUrl(url: string, base?: string): string | undefined {
  if (/^https:\/\/[^/]/i.test(url) || LOOPBACK.test(url)) return url;
  if (/^data:image\//i.test(url)) return /;base64,/i.test(url) ? url.replaceAll(' ', '') : url;
  try {
    const resolved = new URL(url, base);
    return resolved.protocol.startsWith('http') && resolved.origin === new URL(base ?? '').origin
      ? resolved.href
      : undefined;
  } catch {
    return /^\.{0,2}\/(?![/\\])/.test(url) ? url : undefined;
  }
}

export const isLoopback = (url: string): boolean => LOOPBACK.test(url);
