import {
  discoveryResponseUrl,
  discoveryServiceId,
  displayName,
  readDiscoveryRequest,
  requestAllows,
} from '@idphint/core';
import type { DiscoveryRequest, Filter, Note, ServiceInput } from '@idphint/core';
import { forwardRef, useEffect, useMemo, useRef, type ReactNode } from 'react';
import { useLocation } from './data/use-location';
import { useLookup } from './data/use-lookup';
import { useSource } from './data/use-source';
import { useStable } from './data/use-stable';
import { fill, NameText, resolveLocale } from './i18n/format';
import type { Messages } from './i18n/locale';
import { IdpPicker, type IdpPickerProps } from './idp-picker';
import { Logo } from './picker/logo';
import { withoutOptions, type PickerOptions } from './picker/options';
import { classes } from './picker/part';
import { HEADING } from './picker/parts/messages';
import { Picker } from './picker/picker';
import { useKnownChoice } from './picker/state/use-known-choice';
import { useReports } from './picker/state/use-reports';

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
  { allowReturn, services = [], header = <Picker.Title />, footer, notListed, ...props },
  ref,
) {
  const locale = resolveLocale(props);
  const { messages, lang } = locale;
  const url = useLocation(props.location);
  const source = useSource(props.source);
  const listed = useSource({ providers: [], services }).feed?.services ?? [];

  const id = url === undefined ? undefined : discoveryServiceId(url);
  const lookup = useLookup(source, id && !listed.some((service) => service.id === id) ? [id] : []);
  const result = readDiscoveryRequest(url ?? '', {
    allowReturn,
    services: [...listed, ...(lookup.feed?.services ?? [])],
  });
  const request = useStable(result.ok ? result.request : undefined);
  const filter = useRequestFilter(request, props.filter);

  const pending = url === undefined || lookup.pending;
  // A service that could not be looked up is not known to be a stranger.
  const failed = !!lookup.error || !!lookup.feed?.notes.some((note) => note.code === 'source-incomplete');
  const problem = result.ok || pending || failed ? undefined : result.problem;
  useReports(props, problem ? [problem] : [], result.ok ? null : lookup.error);

  if (request) {
    const options = { ...props, filter, serviceId: request.serviceId };
    if (request.passive) return <PassiveAnswer request={request} options={options} />;
    const { service } = request;
    return (
      <IdpPicker
        // A source that can only be searched has no list in which the request's own providers would show.
        suggested={source.list ? undefined : request.providerIds}
        {...options}
        {...{ ref, footer, notListed }}
        handoff={(match, context) => discoveryResponseUrl(request, match, context)}
        header={
          <div className="idphint-header">
            {header}
            {service && (
              <p className="idphint-service">
                {props.logos !== false && service.logos.length > 0 && <Logo entity={service} lang={lang} />}
                <span>
                  {fill(messages.forService, { name: <NameText name={displayName(service, lang)} /> })}
                </span>
              </p>
            )}
          </div>
        }
      />
    );
  }

  if (pending && (url === undefined || /[?&]isPassive=(true|1)\b/.test(url))) return null;
  const { className, ...rest } = withoutOptions(props);
  return (
    <div
      lang={lang}
      dir={locale.dir}
      data-view={pending ? 'loading' : problem ? 'refused' : 'error'}
      data-color-scheme={props.colorScheme}
      {...rest}
      ref={ref}
      className={classes('idphint idphint-picker', className)}
    >
      {problem ? (
        <Refusal problem={problem} messages={messages} />
      ) : pending ? (
        <p role="status" className="idphint-loading">
          {messages.loading}
        </p>
      ) : (
        <div className="idphint-failure">
          <p role="alert">{messages.loadFailed}</p>
          <button type="button" className="idphint-primary" onClick={lookup.retry}>
            {messages.retry}
          </button>
        </div>
      )}
      {footer}
    </div>
  );
});

const useRequestFilter = (request: DiscoveryRequest | undefined, filter?: Filter): Filter =>
  useMemo(
    () => [filter ?? {}, (provider) => !!request && requestAllows(request, provider)],
    [filter, request],
  );

function Refusal({ problem, messages }: { problem: Note; messages: Messages }): ReactNode {
  return (
    <>
      <div className="idphint-title" {...HEADING}>
        {messages.refusedTitle}
      </div>
      <p role="alert">{messages.refusedHelp}</p>
      <details className="idphint-problem">
        <summary>{messages.refusedDetails}</summary>
        <div lang="en" dir="ltr">
          {problem.code}: {problem.message}
        </div>
      </details>
    </>
  );
}

/** Draws nothing, and answers once the hinted or remembered provider is known, or known to be missing. */
function PassiveAnswer({ request, options }: { request: DiscoveryRequest; options: PickerOptions }): null {
  const { match, settled } = useKnownChoice(options);
  const answered = useRef<DiscoveryRequest>(undefined);
  useEffect(() => {
    if (!settled || answered.current?.returnUrl === request.returnUrl) return;
    answered.current = request;
    // Back must not stop on a page that only sends the person forward again.
    const { navigate = (to: string) => location.replace(to), onNote } = options;
    navigate(discoveryResponseUrl(request, match, { onNote }));
  });
  return null;
}
