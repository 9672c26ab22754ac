import { memo, type ReactNode } from 'react';
import { PLAIN } from './dom';

const PATHS = {
  search: 'm21 21-5-5m2-5.5a7.5 7.5 0 1 1-15 0 7.5 7.5 0 0 1 15 0',
  close: 'm6 6 12 12M18 6 6 18',
  forward: 'm9 5 7 7-7 7',
  institution: 'M3 9.5 12 4l9 5.5ZM3 20h18M6 13v4m6-4v4m6-4v4',
};

export const Icon = memo(function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg
      className="idphint-icon"
      data-icon={name}
      aria-hidden
      viewBox="0 0 24 24"
      width="18"
      height="18"
      fill="none"
      stroke="currentColor"
      strokeWidth="2"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path className={PLAIN} d={PATHS[name]} />
    </svg>
  );
});
