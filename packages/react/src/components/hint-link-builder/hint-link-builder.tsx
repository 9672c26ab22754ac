import { addHints, type Provider, type SourceInput } from '@idphint/core';
import { forwardRef, useId, useState, type ReactNode } from 'react';
import { en } from '../../locales/en';
import { PLAIN } from '../../shell/dom';
import { Frame, type DivProps } from '../../shell/frame';
import { useLook } from '../../shell/look';
import { sortProps, type KitProps, type StoreProps } from '../../shell/props';
import { Shell } from '../../shell/shell';
import { LinkOutput } from './link-output';
import { ProviderChooser } from './provider-chooser';

type SharedProps = Pick<
  KitProps,
  'source' | 'filter' | 'country' | 'locale' | 'messages' | 'logos' | 'colorScheme' | 'isolate' | 'onError'
>;

interface FormProps {
  /**
   * The service's URL at first.
   * @default ''
   */
  defaultUrl?: string;
  /**
   * Where the proxies come from, or `false` to offer none. `filter` does not apply to a source given here.
   * @default source
   */
  proxySource?: SourceInput | false;
  /**
   * The parameter to write.
   * @default 'idphint'
   */
  param?: string;
}

export interface HintLinkBuilderProps
  extends SharedProps, FormProps, Omit<DivProps, 'children' | keyof KitProps> {}

/** A form with which a community manager makes a hinted link, without knowing how one is encoded. */
export const HintLinkBuilder = forwardRef<HTMLDivElement, HintLinkBuilderProps>(function HintLinkBuilder(
  { defaultUrl, proxySource, param, ...props },
  ref,
) {
  const { options, look, element } = sortProps(props);
  return (
    <Shell look={look} english={en} onError={options.onError}>
      <Frame kind="builder" {...element} ref={ref}>
        <Form {...{ options, defaultUrl, proxySource, param }} />
      </Frame>
    </Shell>
  );
});

function Form({
  options,
  defaultUrl = '',
  proxySource,
  param,
}: FormProps & { options: StoreProps }): ReactNode {
  const { messages } = useLook();
  const id = useId();
  const [url, setUrl] = useState(defaultUrl);
  const [touched, setTouched] = useState(false);
  const [providers, setProviders] = useState<Provider[]>([]);
  const [proxies, setProxies] = useState<Provider[]>([]);

  const isValid = /^https?:\/\/[^\s/?#]\S*$/i.test(url.trim());
  const showInvalid = !isValid && !!url && (touched || providers.length > 0);
  const { link, problem } = isValid ? writeLink(url.trim(), providers, proxies[0], param) : {};

  return (
    <>
      <div className={PLAIN}>
        <label className="idphint-label" htmlFor={id}>
          {messages.linkUrl}
        </label>
        <input
          id={id}
          className="idphint-text"
          type="url"
          dir="ltr"
          placeholder="https://"
          value={url}
          aria-invalid={showInvalid || undefined}
          aria-describedby={showInvalid ? `${id}invalid` : undefined}
          onChange={(event) => setUrl(event.target.value)}
          onBlur={() => setTouched(true)}
        />
      </div>
      {showInvalid && <Problem id={`${id}invalid`}>{messages.linkUrlInvalid}</Problem>}
      <ProviderChooser
        options={options}
        label={messages.linkProviders}
        chosen={providers}
        onChange={setProviders}
      />
      {proxySource !== false && (
        <ProviderChooser
          options={proxySource ? { ...options, source: proxySource, filter: undefined } : options}
          label={messages.linkProxy}
          chosen={proxies}
          onChange={(list) => setProxies(list.slice(-1))}
        />
      )}
      {problem && (
        <Problem>
          {messages.linkFailed}{' '}
          <bdi className={PLAIN} lang="en">
            {problem}
          </bdi>
        </Problem>
      )}
      {link && <LinkOutput link={link} />}
    </>
  );
}

function writeLink(
  url: string,
  providers: Provider[],
  proxy: Provider | undefined,
  param?: string,
): { link?: string; problem?: string } {
  const homes = providers.map(({ id }) => ({ id, next: [] }));
  const hints = proxy ? [{ id: proxy.id, next: homes }] : homes;
  try {
    return hints.length ? { link: addHints(url, hints, { param }) } : {};
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

const Problem = (props: { id?: string; children: ReactNode }): ReactNode => (
  <p role="alert" className="idphint-notice" data-notice="invalid" {...props} />
);
