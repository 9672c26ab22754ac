const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Function words. They hardly count in a search, and acronyms usually skip them. */
export const SMALL_WORDS = /* @__PURE__ */ words(
  'of the and for in at on de del della degli di da do dos das des du d l la le les el et e y i en fur fuer und der zu van voor og och v w na',
);

/** Mark an entry as a part or a copy of an institution, which ranks after the institution itself. */
export const SIDE_WORDS = /* @__PURE__ */ words(
  'test testing dev development staging uat qa demo old legacy guest guests alumni library libraries bibliothek universitatsbibliothek bibliotheque biblioteca knihovna hospital hospitals klinikum universitatsklinikum hopital',
);

/** Parts of a host name that say nothing about its owner. */
export const SERVER_LABELS = /* @__PURE__ */ words(
  'www idp sso login auth shib shibboleth saml adfs fs sts id aai cas',
);
