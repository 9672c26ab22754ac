import type { Note } from '../../note';

/** A note where the `validUntil` of a compiled file has passed, and else none. */
export const expiryNotes = (validUntil: unknown): Note[] =>
  typeof validUntil === 'string' && Date.parse(validUntil) < Date.now()
    ? [{ code: 'feed-expired', message: `The feed expired at ${validUntil}.` }]
    : [];
