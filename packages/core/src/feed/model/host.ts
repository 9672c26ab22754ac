/** The host in an id, for display and search only. InCommon's URNs end in a domain. */
export const hostOf = (id: string): string | undefined =>
  (/^https?:\/\/(?:[^/?#@]*@)?([^/?#:]+)/i.exec(id) ??
    /^urn:.*:([a-z\d-]+(?:\.[a-z\d-]+)+)$/i.exec(id))?.[1]?.toLowerCase();

/** The name of an entry that has none. */
export const fallbackName = (id: string): string => hostOf(id) ?? id;
