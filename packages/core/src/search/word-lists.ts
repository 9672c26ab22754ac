/** Function words. They hardly count in a search, and acronyms usually skip them. */
export const SMALL_WORDS =
  'of the and for in at on de del della degli di da do dos das des du d l la le les el et e y i en fur fuer und der zu van voor og och v w na';

/** They mark an entry as a part or a copy of an institution, which ranks after the institution itself. */
export const SIDE_WORDS =
  'test testing dev development staging uat qa demo old legacy guest guests alumni library libraries bibliothek universitatsbibliothek bibliotheque biblioteca knihovna hospital hospitals klinikum universitatsklinikum hopital';

/** A part of a host name that says nothing about its owner. */
export const SERVER_LABEL =
  /^(?:(?:www|idp|sso|login|auth|shib|shibboleth|saml|adfs|fs|sts|id|aai|cas)\d*(?:-|$))+$/;
