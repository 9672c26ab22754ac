import { displayName, type Provider } from '@idphint/core';
import { useRef, useState, type ReactNode } from 'react';
import { nameText, textOf } from '../../i18n/phrase';
import { Picker } from '../../parts/picker';
import { BUTTON, PLAIN } from '../../shell/dom';
import { Icon } from '../../shell/icon';
import { useLook } from '../../shell/look';
import type { StoreProps } from '../../shell/props';

interface Props {
  options: StoreProps;
  label: string;
  chosen: Provider[];
  onChange: (chosen: Provider[]) => void;
}

/** A search box that collects providers instead of signing in with one. */
export function ProviderChooser({ options, label, chosen, onChange }: Props): ReactNode {
  const { lang, namesLang, dir, messages, logos, colorScheme, isolate } = useLook();
  const [query, setQuery] = useState('');
  const root = useRef<HTMLDivElement>(null);
  const without = (provider: Provider): Provider[] => chosen.filter(({ id }) => id !== provider.id);
  function change(providers: Provider[]): void {
    onChange(providers);
    root.current?.querySelector('input')?.focus();
  }

  function chip(provider: Provider): ReactNode {
    const own = displayName(provider, namesLang);
    const hasNamesake = without(provider).some((other) => displayName(other, namesLang).value === own.value);
    const name = hasNamesake ? { ...own, value: `${own.value} (${provider.id})` } : own;
    const remove = textOf({ message: messages.remove, names: { name } });
    return (
      <li key={provider.id} className={PLAIN}>
        {nameText(name)}
        <button
          {...BUTTON}
          className="idphint-remove"
          aria-label={remove}
          onClick={() => change(without(provider))}
        >
          <Icon name="close" />
        </button>
      </li>
    );
  }

  return (
    <Picker.Root
      {...options}
      {...{ logos, colorScheme, isolate, query }}
      ref={root}
      locale={{ lang, namesLang, dir, messages: { ...messages, searchLabel: label, continuing: '{name}' } }}
      location=""
      memory={false}
      pageSize={5}
      onQueryChange={setQuery}
      onSelect={({ provider }) => {
        change([...without(provider), provider]);
        setQuery('');
      }}
    >
      <Picker.Field />
      <Picker.Notice />
      <Picker.Results />
      {query && <Picker.Loading />}
      <Picker.Failure />
      {chosen.length > 0 && (
        <ul className="idphint-chips" aria-label={label}>
          {chosen.map(chip)}
        </ul>
      )}
    </Picker.Root>
  );
}
