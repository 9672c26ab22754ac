import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { Picker } from '../index';
import { LAKE, link, memoryWith, providers } from '../testing/providers';

const meta = {
  title: 'Picker parts',
  component: Picker.Root,
  args: { source: providers, location: link(), memory: false, onSelect: fn() },
  argTypes: { location: { control: 'text' }, source: { control: false } },
} satisfies Meta<typeof Picker.Root>;
export default meta;

type Story = StoryObj<typeof meta>;

/** Remembered choices above the search box, and nothing else around them. */
export const Rearranged: Story = {
  args: { memory: memoryWith(LAKE) },
  render: (args) => (
    <Picker.Root {...args}>
      <Picker.Remembered />
      <Picker.Continue />
      <Picker.Shortlist />
      <Picker.Field />
      <Picker.List />
      <Picker.Empty />
    </Picker.Root>
  ),
};

/** As it looks without the stylesheet. The page's own two rules hide the icons and make `[data-highlighted]` bold. */
export const Unstyled: Story = {
  args: { logos: false, renderRow: (row) => row.name.value },
  render: (args) => (
    <Picker.Root {...args} className="unstyled">
      <Picker.Title />
      <Picker.Input />
      <Picker.Results />
    </Picker.Root>
  ),
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByRole('combobox'), '{ArrowDown}{ArrowDown}{Enter}');
    await waitFor(() => expect(args.onSelect).toHaveBeenCalledOnce());
  },
};
