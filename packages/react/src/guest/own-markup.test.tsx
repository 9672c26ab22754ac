import { IdpPicker, Picker, useIdpPicker, usePickerState } from '@idphint/react';
import { de } from '@idphint/react/locales/de';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { LAKE, memoryWith, OASIS, PEAK, providers } from '../testing/providers';

function Own({ drawsOffers, inputProps, ...options }) {
  const picker = useIdpPicker({ source: providers, ...options });
  return (
    <>
      <input {...picker.getInputProps(inputProps)} />
      {drawsOffers && (
        <div {...picker.getGroupProps('remembered')}>
          {picker.remembered.map((row) => (
            <button key={row.match.provider.id} {...picker.getOfferProps(row)}>
              {row.name.value}
            </button>
          ))}
        </div>
      )}
      <div {...picker.getListProps()}>
        {picker.rows.map((row, index) => (
          <div key={row.match.provider.id} {...picker.getRowProps(index)}>
            {row.name.value}
          </div>
        ))}
      </div>
      <p role="status">{picker.status}</p>
    </>
  );
}
const Ready = (props) => <IdpPicker source={providers} {...props} />;
const box = () => screen.getByRole('combobox');
const idsIn = (onSelect) => onSelect.mock.calls.map(([{ provider }]) => provider.id);

describe.each(Object.entries({ IdpPicker: Ready, useIdpPicker: Own }))(
  'the controlled box of %s',
  (_, Login) => {
    function App({ delay, change = (text) => text, onSelect = vi.fn() }) {
      const [query, setQuery] = useState('');
      const onQueryChange = (text) =>
        delay ? setTimeout(setQuery, delay, change(text)) : setQuery(change(text));
      return <Login {...{ query, onQueryChange, onSelect }} />;
    }

    test.each([0, 40])('keeps its caret where the text comes back after %i ms', async (delay) => {
      render(<App delay={delay} />);
      await userEvent.type(box(), 'ford{Home}ox');
      expect([box().value, box().selectionStart]).toEqual(['oxford', 2]);
      await screen.findByText(/No institution/);
      expect([box().value, box().selectionStart]).toEqual(['oxford', 2]);
    });

    test('shows what the app makes of a text', async () => {
      render(<App change={(text) => text.toUpperCase()} />);
      await userEvent.type(box(), 'oasis');
      expect(box()).toHaveValue('OASIS');
    });

    test('gives up a letter that the app refuses', async () => {
      render(<App change={(text) => text.slice(0, 3)} />);
      await userEvent.type(box(), 'oasis');
      await waitFor(() => expect(box()).toHaveValue('oas'));
    });

    test('takes no row of an earlier text on Enter', async () => {
      const onSelect = vi.fn();
      render(<App delay={300} onSelect={onSelect} />);
      await userEvent.type(box(), 'lakeside');
      await screen.findByRole('option', { selected: true });
      await userEvent.tripleClick(box());
      await userEvent.paste('oasis');
      await userEvent.keyboard('{Enter}');
      await waitFor(() => expect(idsIn(onSelect)).toEqual([OASIS]));
    });
  },
);

describe('useIdpPicker', () => {
  test('searches, tells of it in the locale, and signs in', async () => {
    const onSelect = vi.fn();
    render(<Own locale={de} onSelect={onSelect} />);
    await userEvent.type(screen.getByRole('combobox', { name: de.messages.searchLabel }), 'hochgipfel');
    expect(await screen.findByRole('option', { selected: true })).toHaveTextContent('Technische Hochschule');
    expect(screen.getByRole('status')).toHaveTextContent(/^1 /);
    await userEvent.keyboard('{Enter}');
    expect(idsIn(onSelect)).toEqual([PEAK]);
  });

  test('lets a handler of your own run first, and cancel ours', async () => {
    const onSelect = vi.fn();
    const onKeyDown = (event) => event.key === 'Enter' && event.preventDefault();
    render(<Own onSelect={onSelect} inputProps={{ onKeyDown, placeholder: 'Campus' }} />);
    await userEvent.type(screen.getByPlaceholderText('Campus'), '{ArrowDown}{Enter}');
    expect([screen.getAllByRole('option', { selected: true }).length, idsIn(onSelect)]).toEqual([1, []]);
  });

  test.each([
    [true, LAKE],
    [false, 'https://sso.aebleby.example'],
  ])('reaches a remembered row by arrow key only where it is drawn (%s)', async (drawsOffers, id) => {
    const onSelect = vi.fn();
    render(<Own memory={memoryWith(LAKE)} {...{ drawsOffers, onSelect }} />);
    await userEvent.type(box(), '{ArrowDown}');
    expect(document.getElementById(box().getAttribute('aria-activedescendant'))).toHaveAttribute(
      'data-highlighted',
    );
    await userEvent.keyboard('{Enter}');
    expect(idsIn(onSelect)).toEqual([id]);
  });

  test.each([
    ['Swiss German', []],
    [{ ...de, lang: 'Swiss German' }, ['option-invalid']],
  ])('works with a locale that is no language', (locale, reported) => {
    const onError = vi.fn();
    render(<Own locale={locale} onSelect={vi.fn()} onError={onError} />);
    expect(screen.getAllByRole('option')).toHaveLength(5);
    expect(onError.mock.calls.map(([{ code }]) => code)).toEqual(reported);
  });
});

test('usePickerState redraws only for what it selects, also where a selector makes new values', async () => {
  const drawn = vi.fn();
  function View() {
    drawn();
    return usePickerState((state) => state.view);
  }
  function Names() {
    const { names } = usePickerState(({ rows }) => ({ names: rows.map(({ name }) => name.value) }));
    return <output>{names.join()}</output>;
  }
  render(
    <Picker.Root source={providers} onSelect={vi.fn()}>
      <Picker.Input />
      <View />
      <Names />
    </Picker.Root>,
  );
  drawn.mockClear();
  await userEvent.type(box(), 'oasis');
  await screen.findByText('Oasis University of Science', { selector: 'output' });
  expect(drawn).not.toHaveBeenCalled();
});
