import type { ReactNode } from 'react';
import { phraseOf, Sentence } from '../i18n/phrase';
import type { Look } from '../shell/look';
import { createPart } from './create-part';

/** Where the service's trust profile sends those whom it does not accept. */
export const helpLink = (helpUrl: string | undefined, { messages }: Look): ReactNode =>
  helpUrl && (
    <a className="idphint-help" href={helpUrl} rel="noreferrer">
      {messages.accessHelp}
    </a>
  );

/** On a phone, the row that she tried may be a screen away. A page that she has not turned to is not scrolled. */
function reveal(element: HTMLElement | null): void {
  if (element?.closest('.idphint:focus-within'))
    (element as Partial<Element>).scrollIntoView?.({ block: 'nearest' });
}

export const NotAccepted = createPart(
  'p',
  'not-accepted',
  ({ refused, helpUrl }) => !!refused && { refused, helpUrl },
  ({ refused, helpUrl }, tools) => ({
    key: refused.match.provider.id,
    ref: reveal,
    children: (
      <>
        <Sentence phrase={phraseOf(tools.messages.notAccepted, refused, tools)} /> {helpLink(helpUrl, tools)}
      </>
    ),
  }),
);
