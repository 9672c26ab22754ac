import type { ReactNode } from 'react';
import { phraseOf, Sentence } from '../i18n/phrase';
import { PLAIN } from '../shell/dom';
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
function reveal(inner: HTMLElement | null): void {
  const part: Partial<Element> | null | undefined =
    inner?.closest('.idphint:focus-within') && inner.parentElement;
  part?.scrollIntoView?.({ block: 'nearest' });
}

export const NotAccepted = createPart(
  'p',
  'not-accepted',
  ({ refused, helpUrl }) => !!refused && { refused, helpUrl },
  ({ refused, helpUrl }, tools) => ({
    children: (
      <span key={refused.match.provider.id} ref={reveal} className={PLAIN}>
        <Sentence phrase={phraseOf(tools.messages.notAccepted, refused, tools)} /> {helpLink(helpUrl, tools)}
      </span>
    ),
  }),
);
