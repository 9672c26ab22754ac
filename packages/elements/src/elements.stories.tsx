import '@idphint/elements';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { createElement, type ReactNode } from 'react';
import { expect, fn, waitFor } from 'storybook/test';
import { LAKE, link, OASIS, providers } from '../../react/src/testing/providers';
import type { Settings } from './settings';

interface Args extends Omit<Settings, 'locale'> {
  tag: 'idp-picker' | 'idp-button' | 'idp-discovery';
  /** The toolbar's language. */
  locale?: { lang: string };
  children?: ReactNode;
}

const Element = ({ tag, locale, ...settings }: Args): ReactNode =>
  createElement(tag, { ...settings, lang: locale?.lang, style: { inlineSize: 'min(100%, 28em)' } });

const meta = {
  title: 'Custom elements',
  render: (args) => <Element {...args} />,
  args: { tag: 'idp-picker', source: providers, location: link(), memory: false },
  argTypes: { location: { control: 'text' }, source: { control: false }, children: { control: false } },
  play: async ({ canvasElement }) => {
    await controlIn(canvasElement, '.idphint:not([hidden]) :is(input, button)');
  },
} satisfies Meta<Args>;
export default meta;

type Story = StoryObj<Meta<Args>>;

const controlIn = (canvas: HTMLElement, selector: string): Promise<HTMLElement> =>
  waitFor(() => {
    const root = canvas.querySelector('idp-picker, idp-button, idp-discovery')?.shadowRoot;
    const control = root?.querySelector<HTMLElement>(selector);
    if (!control) throw new Error(`Nothing matches ${selector} yet.`);
    return control;
  });

export const Picker: Story = { args: { suggested: [OASIS] } };

export const Hinted: Story = {
  args: { location: link(LAKE), autoContinue: false },
  async play({ canvasElement, userEvent }) {
    const onSelect = fn();
    canvasElement.addEventListener('idp-select', onSelect);
    await userEvent.click(await controlIn(canvasElement, '.idphint-primary'));
    await expect(onSelect).toHaveBeenCalledOnce();
  },
};

export const WithSlots: Story = {
  args: {
    children: [
      <strong key="header" slot="header">
        Sign in to the Team Wiki
      </strong>,
      <a key="advice" slot="not-listed" href="#guest">
        Use a guest account
      </a>,
      <small key="footer" slot="footer">
        The wiki learns your name and e-mail address.
      </small>,
    ],
  },
};

export const Button: Story = { args: { tag: 'idp-button', location: link(OASIS) } };

export const Discovery: Story = {
  args: {
    tag: 'idp-discovery',
    location: 'https://discovery.example/?entityID=urn:wiki',
    services: [{ id: 'urn:wiki', name: 'Team Wiki', returnUrls: ['https://wiki.example/Login'] }],
    navigate: fn(),
  },
};
