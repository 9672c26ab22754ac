import { IdpHintError } from '../../note';

export function limit(max: number, name: string): (value: number) => void {
  return (value) => {
    if (value > max) throw new IdpHintError('feed-limit', `The feed is over the limit of ${name}.`);
  };
}

export const checkSize = /* @__PURE__ */ limit(268_435_456, '256 MB');
export const checkEntityCount = /* @__PURE__ */ limit(100_000, '100,000 entities');
