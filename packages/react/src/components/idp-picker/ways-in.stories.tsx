import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { inventProviders } from '../../../../../bench/generate';
import { IdpPicker } from '../../index';
import { LAKE, link, memoryWith, OASIS, PEAK, providers, PROXY } from '../../testing/providers';

const meta = {
  title: 'IdpPicker/Ways in',
  component: IdpPicker,
  args: { source: providers, location: link(), memory: false, onSelect: fn(), onError: fn() },
  argTypes: { location: { control: 'text' }, source: { control: false }, memory: { control: false } },
} satisfies Meta<typeof IdpPicker>;
export default meta;

type Story = StoryObj<typeof meta>;

const drawn =
  (selector: string): Story['play'] =>
  ({ canvasElement }) =>
    waitFor(() => expect(canvasElement.querySelector(selector)).toBeVisible(), { timeout: 10_000 });

/** No result accounts for what was typed. None is highlighted, and Enter takes none. */
export const Absent: Story = {
  args: { defaultQuery: 'Lakeside Polytechnic' },
  async play(context) {
    await drawn('.idphint-empty ~ * [data-doubtful]')?.(context);
    await context.userEvent.type(context.canvas.getByRole('combobox'), '{Enter}');
    await expect(context.args.onSelect).not.toHaveBeenCalled();
  },
};

/** Down and Enter are a returning person's whole login. */
export const ArrowKeyOnARememberedChoice: Story = {
  args: { memory: memoryWith(LAKE), suggested: [OASIS] },
  async play(context) {
    await context.userEvent.type(context.canvas.getByRole('combobox'), '{ArrowDown}');
    await drawn('.idphint-remembered [data-highlighted]')?.(context);
  },
};

/** They stay while the person types. */
export const Alternatives: Story = {
  args: { alternatives: [PROXY], defaultQuery: 'univ' },
  play: drawn('.idphint-list:not([hidden]) ~ .idphint-alternatives'),
};

export const AlternativesWhenAbsent: Story = {
  args: { ...Absent.args, alternatives: [PROXY] },
  play: drawn('.idphint-alternatives[data-forward]'),
};

/** With `unavailable="explain"`, what the filter excludes is found and marked. */
export const NotAccepted: Story = {
  args: { unavailable: 'explain', filter: { exclude: { id: LAKE } }, defaultQuery: 'university' },
  play: drawn('[data-admission=refused]'),
};

export const NotAcceptedHint: Story = {
  args: {
    unavailable: 'explain',
    filter: { exclude: { id: PEAK } },
    location: link(PEAK),
    alternatives: [PROXY],
  },
  play: drawn('.idphint-not-accepted'),
};

export const Browsing: Story = {
  render: (args) => <IdpPicker {...args} source={manyProviders} />,
  args: { browse: true, country: 'CH' },
  async play(context) {
    const { canvasElement, userEvent } = context;
    await userEvent.click(canvasElement.querySelector('.idphint-browse button') as Element);
    await drawn('.idphint-country')?.(context);
    await userEvent.click(canvasElement.querySelector('.idphint-country') as Element);
    await drawn('.idphint-browse .idphint-item')?.(context);
  },
};

const manyProviders = [...providers, ...inventProviders(600)];
