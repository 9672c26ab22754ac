import { addHints } from '@idphint/core';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { DiscoveryService } from '../../index';
import { alwaysFails, LAKE, memoryWith, OASIS, PEAK, providers } from '../../testing/providers';
import { feedOf, listing, sourceWith } from '../../testing/sources';

const RETURN = 'https://wiki.example/Login?SAMLDS=1';
const services = [{ id: 'urn:wiki', name: 'Team Wiki', returnUrls: ['https://wiki.example/Login'] }];
const answer = (id, address = RETURN) => `${address}&entityID=${encodeURIComponent(id)}`;

function ask(params, props) {
  const navigate = vi.fn();
  const location = `https://ds.example/?${new URLSearchParams({ entityID: 'urn:wiki', return: RETURN, ...params })}`;
  const source = sourceWith({ list: listing({ providers, services }) });
  const view = render(
    <DiscoveryService source={source} location={location} navigate={navigate} onError={vi.fn()} {...props} />,
  );
  return {
    ...view,
    navigate,
    goesTo: (url) => waitFor(() => expect(navigate).toHaveBeenCalledExactlyOnceWith(url)),
  };
}

test('names the service from the metadata, and answers with the choice', async () => {
  const { goesTo } = ask();
  await userEvent.click(await screen.findByRole('option', { name: /Oasis/ }));
  expect(document.body).toHaveTextContent('to continue to Team Wiki');
  await goesTo(answer(OASIS));
});

test("never shows the URL's own word for the service", async () => {
  ask({ entityID: 'Your Bank' }, { allowReturn: ['https://wiki.example/Login'] });
  await screen.findAllByRole('option');
  expect(document.body.innerHTML).not.toContain('Bank');
});

test('follows a hint inside return, and looks the service up by id', async () => {
  const lookup = vi.fn(async () => feedOf({ providers, services }));
  const address = addHints(RETURN, [LAKE]);
  await ask({ return: address }, { source: sourceWith({ lookup }) }).goesTo(answer(LAKE, address));
  expect(lookup.mock.calls.map(([ids]) => ids)).toEqual([['urn:wiki'], [LAKE]]);
});

test("IDPList restricts hints, memory and the list, together with the deployer's filter", async () => {
  const params = { 'IDPList[0]': PEAK, 'IDPList[1]': OASIS, idphint: LAKE };
  const { navigate } = ask(params, {
    source: providers,
    services,
    memory: memoryWith(LAKE),
    filter: { exclude: { id: PEAK } },
  });
  expect(screen.getByRole('option')).toHaveTextContent('Oasis');
  expect(document.body).not.toHaveTextContent('Lakeside');
  expect(navigate).not.toHaveBeenCalled();
});

test.each([
  ['the hinted provider', { idphint: PEAK }, {}, answer(PEAK)],
  ['the remembered one', {}, {}, answer(LAKE)],
  ['none, where the remembered one is excluded', {}, { filter: { exclude: { id: LAKE } } }, RETURN],
  ['none, where nothing is remembered', {}, { memory: false }, RETURN],
  ['none, where the feed fails', {}, { source: alwaysFails, services }, RETURN],
])('a passive request shows nothing, and answers with %s', async (_, params, props, expected) => {
  const { container, goesTo } = ask({ isPassive: 'true', ...params }, { memory: memoryWith(LAKE), ...props });
  expect(container).toBeEmptyDOMElement();
  await goesTo(expected);
  expect(container).toBeEmptyDOMElement();
});

test.each(['true', 'false'])(
  'a strange return address gets an error page and no redirect (isPassive=%s)',
  async (isPassive) => {
    const { navigate } = ask({ return: 'https://stranger.example/', isPassive, idphint: LAKE });
    await screen.findByRole('heading', { name: 'This sign-in link does not work' });
    expect(screen.getByText(/return-refused.*stranger\.example/)).not.toBeVisible();
    expect([screen.queryByRole('link'), screen.queryByRole('combobox'), navigate.mock.calls]).toEqual([
      null,
      null,
      [],
    ]);
  },
);

test('a service that could not be looked up is a failure with a retry, not a refusal', async () => {
  ask(
    {},
    {
      source: sourceWith({ list: listing({ providers, services }).mockRejectedValueOnce(new Error('down')) }),
    },
  );
  await userEvent.click(await screen.findByRole('button', { name: 'Try again' }));
  expect(await screen.findByText('Team Wiki')).toBeVisible();
});
