import { render as renderWithPreact } from 'preact';
import type { ReactNode } from 'react';
import './adapt-props';

/** Draws React's components, which this package builds on Preact. */
export const render = (content: ReactNode, root: ShadowRoot): void => renderWithPreact(content, root);
