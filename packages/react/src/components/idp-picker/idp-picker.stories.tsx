import { mergeSources } from '@idphint/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { inventProviders } from '../../../../../bench/generate';
import { IdpPicker, Picker } from '../../index';
import {
  alwaysFails,
  chain,
  LAKE,
  link,
  memoryWith,
  neverLoads,
  OASIS,
  PEAK,
  providers,
  PROXY,
} from '../../testing/providers';

const meta = {
  title: 'IdpPicker',
  component: IdpPicker,
  args: { source: providers, location: link(), memory: false, onSelect: fn(), onError: fn() },
  argTypes: {
    location: { control: 'text' },
    source: { control: false },
    memory: { control: false },
    locale: { control: false },
  },
} satisfies Meta<typeof IdpPicker>;
export default meta;

type Story = StoryObj<typeof meta>;

const selected = (id: string): unknown =>
  expect.objectContaining({ provider: expect.objectContaining({ id }) as unknown });
const manyProviders = inventProviders(6000);

/** A link without a hint. A small feed is simply listed. */
export const NoHint: Story = {};

/** Type any link into the `location` control. The ids are `https://idp.lakeside.example/saml`, `https://login.highpeak.example`, `urn:example:oasis` and `https://proxy.commons.example`. */
export const TryALink: Story = {
  args: { location: link(OASIS, LAKE), autoContinue: false },
  parameters: { controls: { include: ['location', 'autoContinue', 'allowOthers'] } },
};

export const OneHintContinuing: Story = {
  args: { location: link(LAKE), onSelect: fn(() => new Promise(() => undefined)) },
  play: ({ args }) => waitFor(() => expect(args.onSelect).toHaveBeenCalledOnce()),
};

/** With `autoContinue={false}`, and also after Back or a bounce. */
export const OneHintWithButton: Story = { args: { location: link(LAKE), autoContinue: false } };

export const ChainedHint: Story = { args: { location: link(chain(PROXY, PEAK)), autoContinue: false } };

export const SeveralHints: Story = { args: { location: link(PEAK, LAKE, chain(PROXY, OASIS)) } };

export const SeveralHintsAndNoOthers: Story = { args: { location: link(PEAK, LAKE), allowOthers: false } };

export const ChoosingAnother: Story = {
  args: SeveralHints.args,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getAllByRole('button').at(-1) as HTMLElement);
    await expect(canvas.getByRole('combobox')).toHaveFocus();
  },
};

export const UnknownHint: Story = { args: { location: link('https://stranger.example') } };

export const RememberedAndSuggested: Story = {
  args: { memory: memoryWith(LAKE, chain(PROXY, PEAK)), suggested: [LAKE, OASIS] },
};

/** "Hochgipfel" is in the German name, so that name is shown too. */
export const Searching: Story = {
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByRole('combobox'), 'hochgip');
    await expect(await canvas.findByRole('option', { selected: true })).toHaveTextContent('Hochgipfel');
    await userEvent.keyboard('{Enter}');
    await expect(args.onSelect).toHaveBeenCalledWith(selected(PEAK));
  },
};

export const NoResults: Story = {
  args: { defaultQuery: 'xyzzy', memory: memoryWith() },
  play: ({ canvas }) => waitFor(() => expect(canvas.getByRole('group')).toHaveAttribute('open')),
};

export const SixThousandProviders: Story = {
  render: (args) => <IdpPicker {...args} source={manyProviders} />,
  args: { memory: memoryWith() },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('combobox'), 'univ mar');
    await waitFor(() => expect(canvas.getAllByRole('option')).toHaveLength(8), { timeout: 10_000 });
  },
};

export const Loading: Story = { args: { source: neverLoads, location: link(LAKE) } };

/** Without a hint, a person can type while the list is on its way. */
export const LoadingWithoutHint: Story = { args: { source: neverLoads } };

export const LoadingFailed: Story = {
  args: { source: alwaysFails },
  play: async ({ canvas }) => expect(await canvas.findByRole('alert')).toBeVisible(),
};

export const OneSourceFailed: Story = {
  args: { source: mergeSources([alwaysFails, providers.slice(0, 2)]) },
  play: async ({ canvas }) => expect(await canvas.findByRole('button')).toBeVisible(),
};

export const SigningInFailed: Story = {
  args: {
    location: link(LAKE),
    onSelect: fn(() => Promise.reject(new Error('The provider is out of reach.'))),
  },
  play: async ({ canvas }) => expect(await canvas.findByRole('alert')).toBeVisible(),
};

export const WithoutLogos: Story = { args: { logos: false } };

export const Slots: Story = {
  args: {
    defaultQuery: 'science',
    header: <Picker.Title>Sign in to Lab Notebook</Picker.Title>,
    renderRow: (row) => (
      <Picker.Row row={row}>{row.match.provider.id === PROXY && <small>Guests</small>}</Picker.Row>
    ),
    notListed: <a href="#guest">Create a guest account</a>,
    footer: <small>Run by the Example Federation.</small>,
  },
};
