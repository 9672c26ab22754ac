import { compiledSource, type SourceInput } from '@idphint/core';
import type { DiscoveryServiceProps, Locale } from '@idphint/react';
import { COMPILED_FEED, GUEST_ID, OWN_FEED, type DemoConfig } from './config';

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

/** How the operator has set up the discovery page, for every service alike. */
export const DISCOVERY_PROPS = {
  alternatives: [GUEST_ID],
  unavailable: 'explain',
  browse: true,
} satisfies Partial<DiscoveryServiceProps>;

/** The providers to offer under an empty search box. A real feed has none that stand out. */
export const suggestedIn = ({ feed, first, second }: DemoConfig): string[] => (feed ? [] : [first, second]);
