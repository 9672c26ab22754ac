import type { ReactNode } from 'react';

export const Snippet = ({ caption, children }: { caption: string; children: string }): ReactNode => (
  <figure className="snippet">
    <figcaption>{caption}</figcaption>
    <pre>{children}</pre>
  </figure>
);
