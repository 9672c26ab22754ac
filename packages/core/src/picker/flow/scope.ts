import { filterProviders } from '../../feed/model/filter';
import type { Feed, Provider } from '../../feed/model/model';
import type { Source } from '../../source/source';
import type { Asking, RequestStep } from '../model/asking';
import type { PickerOptions } from '../model/options';
import type { Person } from '../model/person';
import type { Row } from '../model/state';
import { memo } from '../runtime/memo';
import type { Runtime } from '../runtime/runtime';
import { createTrust, NONE } from './trust';

export interface Input {
  options: PickerOptions;
  source: Source;
  url: string;
  person: Person;
  /** The URL has moved on to another route of the app, whose link is not meant for this picker. */
  isElsewhere: boolean;
}

/** What every step works on. */
export interface Scope extends Input {
  asking: Asking;
  serviceId: string | undefined;
  lang: string;
  /** A feed's providers after the filter. Everything that a person can sign in with passes through here. */
  trusted: (feed: Feed | undefined) => Provider[];
  /** Those, and with `unavailable: 'explain'` also the ones that the filter excludes. */
  findable: (feed: Feed | undefined) => Provider[];
  /** Undefined for a provider that the service accepts without reserve. */
  admissionOf: (provider: Provider) => Row['admission'];
}

export const pageSizeOf = ({ options }: Scope): number => options.pageSize ?? 8;

export const countryFor = ({ options: { country = 'auto' } }: Scope): string | undefined =>
  country || undefined;

/** The step that finds out who is asking, and so whom to trust. A discovery request narrows the filter. */
export function scopeStep(runtime: Runtime): (input: Input) => Scope {
  const trust = createTrust();
  const langOf = memo(usableLanguage);
  let checkRequest: RequestStep | undefined;

  function askingOf({ options: { discovery, filter }, source, url }: Input): Asking {
    if (!discovery) return { status: 'direct', filter };
    checkRequest ??= discovery.createStep(runtime);
    return checkRequest(discovery, filter, source, url);
  }

  return (input) => {
    const { serviceId, locale = 'en', unavailable } = input.options;
    const asking = askingOf(input);
    const whole = (feed: Feed | undefined): Feed | undefined => feed && (asking.extend?.(feed) ?? feed);
    const trusted: Scope['trusted'] = (feed) => trust(whole(feed), asking.filter);
    const explains = unavailable === 'explain';
    return {
      ...input,
      asking,
      serviceId: asking.request?.serviceId ?? serviceId,
      lang: langOf(typeof locale === 'string' ? locale : locale.lang),
      trusted,
      findable: explains ? (feed) => whole(feed)?.providers ?? NONE : trusted,
      admissionOf(provider) {
        if (explains && !filterProviders([provider], asking.filter).length) return 'refused';
        return asking.prefers?.(provider) === false ? 'warned' : undefined;
      },
    };
  };
}

/** A tag that `Intl` would throw on only costs the order of names. */
function usableLanguage(given: string): string {
  try {
    const tag = given.replaceAll('_', '-');
    Intl.getCanonicalLocales(tag);
    return tag;
  } catch {
    return 'en';
  }
}
