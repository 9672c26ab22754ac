import { displayName, type Provider } from '@idphint/core';
import { useRef, useState, type ReactNode } from 'react';
import { fillText, NameText, resolveLocale } from './i18n/format';
import { Icon } from './picker/icon';
import type { PickerOptions } from './picker/options';
import { Picker } from './picker/picker';

interface Props {
  options: PickerOptions;
  label: string;
  chosen: Provider[];
  onChange: (chosen: Provider[]) => void;
}

/** A search box that collects providers instead of signing in with one. */
export function ProviderChooser({ options, label, chosen, onChange }: Props): ReactNode {
  const { lang, messages } = resolveLocale(options);
  const [query, setQuery] = useState('');
  const root = useRef<HTMLDivElement>(null);
  const without = (provider: Provider): Provider[] => chosen.filter(({ id }) => id !== provider.id);
  const refocus = (): void => root.current?.querySelector('input')?.focus();
  return (
    <Picker.Root
      {...options}
      ref={root}
      messages={{ ...messages, searchLabel: label, continuing: '{name}' }}
      location=""
      memory={false}
      pageSize={5}
      query={query}
      onQueryChange={setQuery}
      onSelect={({ provider }) => {
        onChange([...without(provider), provider]);
        setQuery('');
        refocus();
      }}
    >
      <Picker.Field />
      <Picker.Notice />
      <Picker.Results />
      <Picker.Failure />
      {chosen.length > 0 && (
        <ul className="idphint-chips" aria-label={label}>
          {chosen.map((provider) => {
            const name = displayName(provider, lang);
            return (
              <li key={provider.id}>
                <NameText name={name} />
                <button
                  type="button"
                  className="idphint-remove"
                  aria-label={fillText(messages.remove, { name: name.value })}
                  onClick={() => {
                    onChange(without(provider));
                    refocus();
                  }}
                >
                  <Icon name="close" />
                </button>
              </li>
            );
          })}
        </ul>
      )}
    </Picker.Root>
  );
}
