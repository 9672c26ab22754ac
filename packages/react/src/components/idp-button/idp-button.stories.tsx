import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { IdpButton } from '../../index';
import { LAKE, link, memoryWith, PEAK, providers } from '../../testing/providers';

const meta = {
  title: 'IdpButton',
  component: IdpButton,
  args: { source: providers, location: link(), memory: false, onSelect: fn() },
  argTypes: { location: { control: 'text' }, source: { control: false } },
} satisfies Meta<typeof IdpButton>;
export default meta;

type Story = StoryObj<typeof meta>;

export const FirstVisit: Story = {};

export const Hinted: Story = {
  args: { location: link(PEAK) },
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getAllByRole('button')[0] as HTMLElement);
    await expect(args.onSelect).toHaveBeenCalledOnce();
  },
};

export const Remembered: Story = { args: { memory: memoryWith(LAKE) } };

export const Open: Story = {
  tags: ['!autodocs'],
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    await expect(await canvas.findByRole('combobox')).toHaveFocus();
  },
};

export const ChosenInTheDialog: Story = {
  tags: ['!autodocs'],
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('button'));
    await userEvent.click((await canvas.findAllByRole('option'))[0] as HTMLElement);
    await waitFor(() => expect(canvas.getByRole('button')).toHaveFocus());
    await expect(args.onSelect).toHaveBeenCalledOnce();
  },
};
