import { useMemo } from 'react';

/** Keeps the first value for as long as its key stays, so that inline options cause no work. */
export const useStable = <T>(value: T, key = JSON.stringify(value)): T =>
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the value
  useMemo(() => value, [key]);
