import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { autoLocale } from '../../auto-locale';
import { DiscoveryService, IdpPicker } from '../../index';
import { alwaysFails, LAKE, link, memoryWith, OASIS, PEAK, providers, PROXY } from '../../testing/providers';
import { feedOf, sourceWith } from '../../testing/sources';

function show(props = {}, Component = IdpPicker) {
  const onSelect = vi.fn();
  render(<Component source={providers} location={link()} onSelect={onSelect} {...props} />);
  return () => onSelect.mock.calls.map(([match]) => match.provider.id);
}

const box = () => screen.getByRole('combobox');
const button = (name) => screen.getByRole('button', { name });
const says = (text) => waitFor(() => expect(screen.getByRole('status')).toHaveTextContent(text));
const precedes = (a, b) => !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);
const alternatives = () => screen.getByRole('group', { name: 'Other ways to sign in' });
const schools = (count, more) =>
  Array.from({ length: count }, (_, i) => ({ id: `urn:${i}`, name: `School ${i + 100}`, ...more }));

describe('an institution that is not there', () => {
  test('is said to be so, with the advice, and a near one is a guess that Enter does not take by itself', async () => {
    const chosen = show({ notListed: <a href="/guest">Ask for a guest login</a> });
    await userEvent.type(box(), 'Lakeside Polytechnic');
    await screen.findByText('No institution matches your search.');
    expect(screen.getByRole('link')).toBeVisible();
    expect(screen.getByText('Institutions with similar names')).toBeVisible();
    expect(screen.getByRole('option', { selected: false })).toHaveAccessibleDescription(/similar names/);
    await says(
      'No institution matches your search. Institutions with similar names: Lakeside University. Ask for a guest login',
    );

    await userEvent.keyboard('{Enter}');
    expect(chosen()).toEqual([]);
    await userEvent.keyboard('{ArrowDown}{Enter}');
    expect(chosen()).toEqual([LAKE]);
  });

  test('brings the alternatives forward, which until then follow the results', async () => {
    const chosen = show({ alternatives: [PROXY] });
    await userEvent.type(box(), 'Lakeside');
    expect(precedes(await screen.findByRole('option', { selected: true }), alternatives())).toBe(true);
    await userEvent.keyboard(' Polytechnic');
    await says('Other ways to sign in: Science Commons.');
    expect(precedes(alternatives(), screen.getByRole('option'))).toBe(true);
    await userEvent.click(within(alternatives()).getByRole('button'));
    expect(chosen()).toEqual([PROXY]);
  });
});

describe('an institution that the service does not accept', () => {
  const refusing = { unavailable: 'explain', filter: { exclude: { id: LAKE } } };

  test('is marked, and says so when she tries it', async () => {
    const chosen = show(refusing);
    await userEvent.type(box(), 'lakes');
    const option = await screen.findByRole('option', { name: /Lakes.*Not accepted here/ });
    expect(option).toHaveAttribute('aria-disabled', 'true');
    await userEvent.click(option);
    await says('This service does not accept Lakeside University.');
    expect(document.querySelector('.idphint-not-accepted')).toHaveTextContent('does not accept Lakeside');
    expect(chosen()).toEqual([]);
  });

  test("gets the deployer's own sentence where a link names it", async () => {
    show({ ...refusing, location: link(LAKE), messages: { notAccepted: '{name} has no licence.' } });
    await says('Lakeside University has no licence.');
    expect(box()).toBeVisible();
  });

  const RETURN = 'https://wiki.example/Login';
  function askFor(strict) {
    const fallback_handler = { profile: 'href', handler: 'https://wiki.example/access' };
    const profiles = { members: { strict, entity: [{ entity_id: PEAK }], fallback_handler } };
    return {
      source: { providers, services: [{ id: 'urn:wiki', returnUrls: [RETURN], profiles }] },
      location: '?entityID=urn:wiki&trustProfile=members',
      unavailable: 'explain',
      defaultQuery: 'lakes',
      navigate: vi.fn(),
    };
  }

  test("has a strict profile's help link", async () => {
    const chosen = show(askFor(true), DiscoveryService);
    await userEvent.click(await screen.findByRole('option'));
    expect(
      within(document.querySelector('.idphint-not-accepted')).getByRole('link', {
        name: 'How to get access',
      }),
    ).toHaveAttribute('href', 'https://wiki.example/access');
    expect(chosen()).toEqual([]);
  });

  test('has a warning, and can be chosen, where the profile is not strict', async () => {
    const chosen = show(askFor(false), DiscoveryService);
    await userEvent.click(await screen.findByRole('option', { name: /May not be accepted here/ }));
    expect(chosen()).toEqual([LAKE]);
  });
});

describe('browsing', () => {
  const focused = () => document.activeElement;
  async function browse(props) {
    const chosen = show({ browse: true, country: 'OM', ...props });
    await userEvent.click(button('Browse by country'));
    await screen.findByRole('button', { name: /^Oman/ });
    return chosen;
  }

  test('lists her own country first, and leads to a login by the keyboard alone', async () => {
    const chosen = await browse();
    const countries = within(screen.getByRole('list', { name: 'Browse by country' })).getAllByRole('button');
    expect(countries.map(({ textContent }) => textContent)).toEqual([
      'Oman 1',
      'Austria 1',
      'Denmark 1',
      'Switzerland 1',
      'International and other 1',
    ]);
    await userEvent.keyboard('{Tab}{End}{ArrowUp}');
    expect(focused()).toHaveTextContent('Switzerland');
    await userEvent.keyboard('au{Enter}{ArrowDown}{Enter}');
    expect(chosen()).toEqual([PEAK]);
  });

  test('draws a large country a part at a time, and goes on at the first new row', async () => {
    await browse({ source: schools(60, { country: 'OM' }) });
    await userEvent.click(button(/^Oman/));
    expect(screen.getAllByText(/^School/)).toHaveLength(50);
    await userEvent.click(screen.getByText('Show more'));
    expect(focused()).toHaveTextContent('School 150');
    await says('Showing 60 of 60');
  });

  test('closes on Escape, and gives the focus back', async () => {
    await browse();
    await userEvent.keyboard('{Tab}{Escape}');
    expect(focused()).toBe(screen.getByRole('button', { name: 'Browse by country', expanded: false }));
  });
});

test('the arrow keys reach the remembered and the suggested under an empty box', async () => {
  const chosen = show({ memory: memoryWith(LAKE), suggested: [OASIS] });
  await userEvent.type(box(), '{ArrowDown}{ArrowDown}');
  expect(box()).toHaveAttribute('aria-activedescendant', button(/^Oasis/).id);
  expect([...document.querySelectorAll('[data-highlighted]')]).toEqual([button(/^Oasis/)]);
  await userEvent.keyboard('{ArrowUp}{Enter}');
  expect(chosen()).toEqual([LAKE]);
});

describe('the live region', () => {
  test.each([
    [link(), 'Ready to search.'],
    [link(LAKE), 'Continue with Lakeside University'],
  ])('follows "Loading…" at %s with "%s"', async (location, text) => {
    let arrive;
    const source = sourceWith({ list: () => new Promise((resolve) => (arrive = resolve)) });
    show({ source, location, autoContinue: false });
    await says('Loading…');
    arrive(feedOf());
    await says(text);
  });

  test('tells of a failure to load', async () => {
    show({ source: alwaysFails, onError: vi.fn() });
    await says('could not be loaded');
  });

  test('tells what "Show more" has done', async () => {
    show({ source: schools(22), defaultQuery: 'school' });
    await says('22 institutions found');
    await userEvent.click(button('Show more'));
    await says('Showing 16 of 22');
  });
});

describe('a discovery page', () => {
  const asked = {
    location: '?entityID=urn:wiki&return=https://wiki.example/',
    allowReturn: ['https://wiki.example/'],
  };

  test('says what to type, and what is remembered', async () => {
    show(asked, DiscoveryService);
    expect(await screen.findByRole('combobox')).toHaveAccessibleDescription(/name of your university/);
    expect(screen.getByText(/Only the institution is kept/)).toBeVisible();
  });

  test('says so where the browser blocks its storage', async () => {
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new Error('blocked');
    });
    show(asked, DiscoveryService);
    expect(await screen.findByText(/does not allow your choice to be remembered/)).toBeVisible();
    expect(screen.queryByText(/Only the institution is kept/)).toBeNull();
  });
});

test("names follow the page's language where there is no locale for it", async () => {
  document.documentElement.lang = 'et-EE';
  onTestFinished(() => document.documentElement.removeAttribute('lang'));
  show({
    locale: autoLocale,
    source: [{ id: LAKE, name: { en: 'Lakeside University', et: 'Järve Ülikool' } }],
  });
  expect(await screen.findByText('Järve Ülikool')).toHaveAttribute('lang', 'et');
  expect(screen.getByRole('heading', { name: 'Choose your institution' }).closest('[lang]').lang).toBe('en');
});

test("a result's logo is asked for only once the typing pauses", async () => {
  const source = ['Lakeside', 'Lapland'].map((name) => ({
    id: `urn:${name}`,
    name,
    logo: `https://logos.example/${name}`,
  }));
  show({ source, defaultQuery: 'la' });
  await screen.findAllByRole('option');
  expect(document.querySelector('img')).toBeNull();
  await waitFor(() => expect(document.querySelectorAll('img')).toHaveLength(2));
});
