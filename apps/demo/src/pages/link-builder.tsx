import { HintLinkBuilder } from '@idphint/react';
import type { ReactNode } from 'react';
import type { PageProps } from '../app';

export const LinkBuilder = ({ kit }: PageProps): ReactNode => (
  <div className="stage">
    <HintLinkBuilder {...kit} defaultUrl={`${location.origin}/login`} />
  </div>
);
