import { compiledSource, type SourceInput } from '@idphint/core';
import type { Locale } from '@idphint/react';
import { COMPILED_FEED, OWN_FEED, type DemoConfig } from './config';

/** What every component of the kit gets. */
interface Kit {
  source: SourceInput;
  locale?: Locale;
  colorScheme: 'auto' | 'light' | 'dark';
}

export interface PageProps {
  config: DemoConfig;
  kit: Kit;
}

const compiled = compiledSource(COMPILED_FEED);

export const sourceOf = ({ feed }: DemoConfig): SourceInput => (feed ? OWN_FEED : compiled);

/** The providers to offer under an empty search box. A real feed has none that stand out. */
export const suggestedIn = ({ feed, first, second }: DemoConfig): string[] => (feed ? [] : [first, second]);
