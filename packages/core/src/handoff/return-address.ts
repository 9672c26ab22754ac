// Only the plainest form is accepted. Browsers repair backslashes, white space, user info and dot segments
// in ways that servers do not share, so an address that needs any repair is refused.
const PLAIN_ADDRESS = /^(https?:\/\/(?:[\w.-]+|\[[\da-f:]+\])(?::\d{1,5})?)(\/[^?#\\]*)?(?:[?#]|$)/i;

/** Scheme, host, port and path as one comparable text; undefined for what is no plain web address. */
function endpointOf(address: string): string | undefined {
  const [, authority, path = '/'] = PLAIN_ADDRESS.exec(address) ?? [];
  if (!authority || /[\p{Cc}\p{Cs}]/u.test(address) || /\s|\/(\.|%2e){1,2}(\/|$)/i.test(path))
    return undefined;
  try {
    return new URL(authority).origin + path;
  } catch {
    return undefined;
  }
}

/** Whether an address is one of `allowed`, whatever its query. A path there is on the origin of `pageUrl`. */
export function isAllowedReturn(address: string, allowed: readonly string[], pageUrl?: string): boolean {
  const origin = PLAIN_ADDRESS.exec(pageUrl ?? '')?.[1] ?? '';
  const endpoint = endpointOf(address);
  return (
    !!endpoint &&
    allowed.some((entry) => endpointOf(/^\/(?!\/)/.test(entry) ? origin + entry : entry) === endpoint)
  );
}
