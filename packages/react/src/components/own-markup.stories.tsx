import type { Match } from '@idphint/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useId, type ReactNode } from 'react';
import { expect, fn, waitFor } from 'storybook/test';
import { IdpPicker, useIdpPicker, type IdpPickerProps, type Row, type UseIdpPickerOptions } from '../index';
import { LAKE, link, memoryWith, OASIS, PEAK, providers } from '../testing/providers';

/** What Tailwind makes of this file's classes; see `.storybook/main.ts`. */
declare const TAILWIND_UTILITIES: string;

const ITEM =
  'box-border block w-full cursor-pointer border-0 bg-transparent font-[inherit] text-base rounded-lg px-3 py-2 text-start hover:bg-slate-100 data-highlighted:bg-indigo-600 data-highlighted:text-white';
const HEADING = 'm-0 px-3 pt-3 pb-1 text-xs font-semibold text-slate-600 uppercase';

const Lines = ({ row }: { row: Row }): ReactNode => (
  <>
    <span className="block font-medium" lang={row.name.lang}>
      {row.name.value}
    </span>{' '}
    <span className="block text-sm">{row.domain}</span>
  </>
);

/** A search in a design system's own markup. It uses nothing of the kit's stylesheet. */
function TailwindPicker(options: UseIdpPickerOptions): ReactNode {
  const picker = useIdpPicker(options);
  const label = useId();
  const offers = (name: 'remembered' | 'suggested', heading: string): ReactNode =>
    !picker.searching &&
    picker[name].length > 0 && (
      <div {...picker.getGroupProps(name)}>
        <p className={HEADING}>{heading}</p>
        {picker[name].map((row) => (
          <button
            key={row.match.provider.id}
            type="button"
            {...picker.getOfferProps(row, { className: ITEM })}
          >
            <Lines row={row} />
          </button>
        ))}
      </div>
    );

  return (
    <div
      lang="en"
      dir="ltr"
      className="box-border w-full max-w-md rounded-2xl bg-white p-4 font-sans text-slate-900 shadow-lg"
    >
      <p id={label} className="m-0 pb-2 font-semibold">
        Where do you work or study?
      </p>
      <input
        {...picker.getInputProps({
          'aria-labelledby': label,
          className:
            'box-border w-full text-base rounded-lg border border-slate-500 px-3 py-2 outline-indigo-600 focus:outline-2',
        })}
      />
      {offers('remembered', 'Recently used')}
      {offers('suggested', 'Suggested')}
      {picker.absent && <p className="m-0 px-3 pt-3">We found no such institution.</p>}
      <ul {...picker.getListProps({ className: 'm-0 p-0 pt-2' })}>
        {picker.rows.map((row, index) => (
          <li key={row.match.provider.id} {...picker.getRowProps(index, { className: ITEM })}>
            {row.doubtful && <span className="block text-sm italic">Did you mean</span>} <Lines row={row} />
          </li>
        ))}
      </ul>
      <p role="status" className="sr-only">
        {picker.status}
      </p>
    </div>
  );
}

const meta = {
  title: 'useIdpPicker',
  component: TailwindPicker,
  args: { source: providers, location: link(), suggested: [OASIS], onSelect: fn() },
  argTypes: { location: { control: 'text' }, source: { control: false }, memory: { control: false } },
} satisfies Meta<typeof TailwindPicker>;
export default meta;

type Story = StoryObj<typeof meta>;

/** One test of the keys and the ARIA for both kinds of markup. It ends on a list of results, which axe then checks. */
const byKeyboard: Story['play'] = async ({ canvas, userEvent, args }) => {
  const box = canvas.getByRole('combobox');
  const active = (): Element | null =>
    document.getElementById(box.getAttribute('aria-activedescendant') ?? '');
  const reaches = (name: string) =>
    waitFor(() => expect(active()).toHaveTextContent(name), { timeout: 10_000 });
  const choices = (): string[] =>
    (args.onSelect as ReturnType<typeof fn<(match: Match) => void>>).mock.calls.map(
      ([match]) => match.provider.id,
    );

  await userEvent.tab();
  await expect(box).toHaveFocus();
  for (const name of ['Lakeside', 'Oasis', 'Æbleby']) {
    await userEvent.keyboard('{ArrowDown}');
    await reaches(name);
  }

  await userEvent.keyboard('Highpeak Polytechnic');
  await waitFor(() => expect(canvas.getByRole('status')).toHaveTextContent(/Highpeak/), { timeout: 10_000 });
  await userEvent.keyboard('{Enter}');
  await expect([active(), choices()]).toEqual([null, []]);
  await userEvent.keyboard('{Escape}');
  await expect(box).toHaveValue('');

  await userEvent.keyboard('highpeak');
  await reaches('Highpeak');
  await expect(canvas.getByRole('option', { selected: true })).toBe(active());
  await expect(box).toHaveAttribute('aria-controls', canvas.getByRole('listbox').id);
  await userEvent.keyboard('{Enter}');
  await waitFor(() => expect(choices()).toEqual([PEAK]));
};

export const TailwindMarkup: Story = {
  args: { memory: memoryWith(LAKE) },
  render: (args) => (
    <>
      <style>{TAILWIND_UTILITIES}</style>
      <TailwindPicker {...args} />
    </>
  ),
  play: byKeyboard,
};

/** The ready-made picker passes the same test. */
export const TheParts: Story = {
  args: { memory: memoryWith(LAKE) },
  render: (args) => <IdpPicker {...(args as IdpPickerProps)} />,
  play: byKeyboard,
};
