import { displayName, type Note, type ServiceInput } from '@idphint/core';
import { answerDiscovery } from '@idphint/core/picker';
import { forwardRef, type ReactNode } from 'react';
import { Sentence } from '../../i18n/phrase';
import { en } from '../../locales/en';
import { Logo } from '../../parts/logo';
import { HEADING, Title } from '../../parts/messages';
import { PickerFrame } from '../../parts/root';
import { PLAIN } from '../../shell/dom';
import { useLook } from '../../shell/look';
import { sortProps } from '../../shell/props';
import { Shell } from '../../shell/shell';
import { Store, useSlice } from '../../store/store';
import type { IdpPickerProps } from '../idp-picker/idp-picker';
import { Layout, type Slots } from '../idp-picker/layout';
import { EXPLANATIONS } from './explanations';

export interface DiscoveryServiceProps extends Omit<IdpPickerProps, 'handoff' | 'serviceId'> {
  /**
   * Return addresses that any request may use, compared on scheme, host, port and path. An entry that starts
   * with `/` is on this page's origin.
   * @default none: only the addresses that a service has registered
   */
  allowReturn?: readonly string[];
  /** Services that may ask, besides those in the source. */
  services?: readonly ServiceInput[];
}

/**
 * A whole discovery page, for the SAML discovery protocol and for mod_auth_openidc. It redirects only to an
 * address that is registered for the asking service or stands in `allowReturn`.
 */
export const DiscoveryService = forwardRef<HTMLDivElement, DiscoveryServiceProps>(function DiscoveryService(
  { allowReturn, services, header, footer, notListed, ...props },
  ref,
) {
  const { options, look, element } = sortProps(props);
  return (
    <Shell look={look} english={en} onError={options.onError}>
      <Store options={{ ...options, discovery: answerDiscovery({ allowReturn, services }) }}>
        <PickerFrame {...element} ref={ref}>
          <Content {...{ header, footer, notListed }} />
        </PickerFrame>
      </Store>
    </Shell>
  );
});

function Content({ header = <Title />, footer, notListed }: Slots): ReactNode {
  const { problem, service } = useSlice(({ problem, service }) => ({ problem, service }));
  const { messages, namesLang, logos } = useLook();
  if (problem) return <Refusal problem={problem} footer={footer} />;

  const withService = (
    <div className="idphint-header">
      {header}
      {service && (
        <p className="idphint-service">
          {logos !== false && service.logos.length > 0 && <Logo entity={service} lang={namesLang} />}
          <Sentence
            phrase={{ message: messages.forService, names: { name: displayName(service, namesLang) } }}
          />
        </p>
      )}
    </div>
  );
  return <Layout header={withService} {...{ footer, notListed }} {...EXPLANATIONS} />;
}

function Refusal({ problem, footer }: { problem: Note; footer: ReactNode }): ReactNode {
  const { messages } = useLook();
  return (
    <>
      <div className="idphint-title" {...HEADING}>
        {messages.refusedTitle}
      </div>
      <p role="alert" className={PLAIN}>
        {messages.refusedHelp}
      </p>
      <details className="idphint-problem">
        <summary className="idphint-summary">{messages.refusedDetails}</summary>
        <div className="idphint-advice" lang="en" dir="ltr" translate="no">
          {`${problem.code}: ${problem.message}`}
        </div>
      </details>
      {footer}
    </>
  );
}
