import { addHints, type Provider, type SourceInput } from '@idphint/core';
import { forwardRef, useId, useRef, useState, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { resolveLocale } from './i18n/format';
import { withoutOptions, type PickerOptions } from './picker/options';
import { classes } from './picker/part';
import { ProviderChooser } from './provider-chooser';

type SharedOptions = Pick<
  PickerOptions,
  'source' | 'filter' | 'locale' | 'messages' | 'logos' | 'colorScheme'
>;

export interface HintLinkBuilderProps
  extends SharedOptions, Omit<ComponentPropsWithoutRef<'div'>, 'children' | keyof PickerOptions> {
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

/** A form with which a community manager makes a hinted link, without knowing how one is encoded. */
export const HintLinkBuilder = forwardRef<HTMLDivElement, HintLinkBuilderProps>(function HintLinkBuilder(
  { defaultUrl = '', proxySource, param, className, ...props },
  ref,
) {
  const { source, filter, locale, logos, colorScheme } = props;
  const { lang, dir, messages } = resolveLocale(props);
  const shared = { source, filter, locale, messages, logos, colorScheme };
  const id = useId();
  const output = useRef<HTMLTextAreaElement>(null);
  const [url, setUrl] = useState(defaultUrl);
  const [touched, setTouched] = useState(false);
  const [providers, setProviders] = useState<Provider[]>([]);
  const [proxies, setProxies] = useState<Provider[]>([]);
  const [copied, setCopied] = useState<string>();

  const isValid = /^https?:\/\/[^\s/?#]\S*$/i.test(url.trim());
  const showInvalid = !isValid && !!url && (touched || providers.length > 0);
  const { link, problem } = isValid ? writeLink(url.trim(), providers, proxies[0], param) : {};

  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      // Plain http has no clipboard. Selected, the link is one key press from copied.
      output.current?.focus();
      output.current?.select();
    }
  }

  return (
    <div
      lang={lang}
      dir={dir}
      data-color-scheme={colorScheme}
      {...withoutOptions(props)}
      ref={ref}
      className={classes('idphint idphint-builder', className)}
    >
      <div>
        <label className="idphint-label" htmlFor={`${id}url`}>
          {messages.linkUrl}
        </label>
        <input
          id={`${id}url`}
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
        options={shared}
        label={messages.linkProviders}
        chosen={providers}
        onChange={setProviders}
      />
      {proxySource !== false && (
        <ProviderChooser
          options={proxySource ? { ...shared, source: proxySource, filter: undefined } : shared}
          label={messages.linkProxy}
          chosen={proxies}
          onChange={(list) => setProxies(list.slice(-1))}
        />
      )}
      {problem && (
        <Problem>
          {messages.linkFailed} <bdi lang="en">{problem}</bdi>
        </Problem>
      )}
      {link && (
        <>
          <div>
            <label className="idphint-label" htmlFor={`${id}link`}>
              {messages.linkResult}
            </label>
            <textarea
              id={`${id}link`}
              ref={output}
              className="idphint-text"
              dir="ltr"
              rows={4}
              readOnly
              value={link}
            />
          </div>
          <button
            type="button"
            className="idphint-primary"
            aria-live="polite"
            onClick={() => void copy(link)}
          >
            {copied === link ? messages.copied : messages.copy}
          </button>
        </>
      )}
    </div>
  );
});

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
