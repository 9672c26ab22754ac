/** The part of a search text that counts, and that may go to a server: of an e-mail address, only the domain. */
export function shareableQuery(text: string): string {
  const query = text
    .slice(0, 200)
    .replace(/[\uff20\ufe6b]/g, '@')
    .replace(/\p{Cs}/gu, '');
  const at = query.lastIndexOf('@');
  return (at < 0 ? query : query.slice(at + 1).replace('>', '')).trim();
}
