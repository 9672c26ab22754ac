// xs:dateTime, and what people make of it: a space for the T, no seconds, or a day alone.
const DATE_TIME =
  /^(\d{4,})-(\d\d)-(\d\d)(?:[T ](\d\d):([0-5]\d)(?::([0-5]\d(?:\.\d+)?|60))?)? ?(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$/i;

const MINUTE = 60_000;

/**
 * A time of SAML metadata in milliseconds, or undefined for what is no date. `Date.parse` would take "7" and
 * 31 February, and read a time without a zone as local, where SAML means UTC.
 */
export function readDate(text: string): number | undefined {
  const match = DATE_TIME.exec(text.trim());
  if (!match) return undefined;
  const part = (group: number): number => Number(match[group] ?? 0);
  const date = new Date(0);
  date.setUTCFullYear(part(1), part(2) - 1, part(3));
  const sinceMidnight = (part(4) * 60 + part(5)) * MINUTE + Math.round(part(6) * 1000);
  if (date.getUTCMonth() !== part(2) - 1 || sinceMidnight > 24 * 60 * MINUTE) return undefined;
  const offset = (part(8) * 60 + part(9)) * MINUTE;
  return date.getTime() + sinceMidnight + (match[7] === '-' ? offset : -offset);
}
