import type { Source } from '@idphint/core';
import { useFeed, useList, type FeedState } from './use-feed';
import { useState } from 'react';

/** A feed that has these ids if the source has them: a look-up where it can, else its list. */
export function useLookup(source: Source, ids: readonly string[]): FeedState {
  const wanted = ids.length > 0;
  // Forgetting one choice must not look the others up again, so only a new id asks anew.
  const [asked, setAsked] = useState(ids);
  if (ids.some((id) => !asked.includes(id))) setAsked(ids);

  const lookup = useFeed(source, ['lookup', asked], wanted && !!source.lookup, () => source.lookup?.(asked));
  const list = useList(source, wanted && !source.lookup);
  return source.lookup ? lookup : list;
}
