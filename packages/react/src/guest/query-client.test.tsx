import { compiledSource, compileFeed, toSource, urlSource } from '@idphint/core';
import { IdpPicker, useIdpHint } from '@idphint/react';
import { prefetchPicker } from '@idphint/react/prefetch';
import { dehydrate, hydrate, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inventProviders } from '../../../../bench/generate';
import { chain, LAKE, link, PEAK, providers, PROXY } from '../testing/providers';
import { feedOf, listing, lookingUp, sourceWith } from '../testing/sources';

// The tests of this folder use public entry points alone, so that a redesign must pass them unchanged.

function Hook(props) {
  const { status, providers: found } = useIdpHint({ location: link(), ...props });
  return status === 'success' ? found.map(({ id, names }) => <p key={id}>{names[0].value}</p>) : status;
}
const Picker = (props) => <IdpPicker location={link()} onSelect={vi.fn()} onError={vi.fn()} {...props} />;

const inApp = (client, content) => <QueryClientProvider client={client}>{content}</QueryClientProvider>;
const showsTheList = () => screen.findByText('Lakeside University');

/** A client as it comes back from a server's HTML, or from storage. */
function restored(client, ageMs = 0) {
  const state = JSON.parse(JSON.stringify(structuredClone(dehydrate(client))));
  for (const query of state.queries) query.state.dataUpdatedAt -= ageMs;
  const copy = new QueryClient();
  hydrate(copy, state);
  return copy;
}

describe.each(Object.entries({ IdpPicker: Picker, useIdpHint: Hook }))('%s', (_, Login) => {
  const DEFAULTS = Object.entries({
    select: (data) => data.items,
    enabled: false,
    initialData: [],
    placeholderData: { items: [] },
    retryOnMount: false,
    refetchOnMount: false,
    retry: 9,
    throwOnError: true,
    suspense: true,
    staleTime: 'static',
    gcTime: 0,
    networkMode: 'online',
    notifyOnChangeProps: [],
    structuralSharing: () => 'junk',
    queryKeyHashFn: (key) => key.join('|'),
    persister: () => new Promise(() => undefined),
    behavior: { onFetch: (context) => (context.fetchFn = () => new Promise(() => undefined)) },
  });

  test.each(DEFAULTS)(
    "loads after an earlier failure, whatever the app's default %s is",
    async (name, value) => {
      const client = new QueryClient({ defaultOptions: { queries: { [name]: value } } });
      client.setQueryDefaults(['idphint'], { [name]: value });
      const source = sourceWith({ list: listing().mockRejectedValueOnce(new Error('down')) });
      const { unmount } = render(inApp(client, <Login source={source} />));
      await screen.findByText(/^error$|could not be loaded/, { ignore: '[role=status]' });
      unmount();
      render(inApp(client, <Login source={source} />));
      await showsTheList();
      expect(source.list).toHaveBeenCalledTimes(2);
    },
  );

  const METHODS = Object.entries({
    clear: (client) => client.clear(),
    removeQueries: (client) => client.removeQueries(),
    resetQueries: (client) => client.resetQueries(),
    cancelQueries: (client) => client.cancelQueries(),
    'cancelQueries without revert': (client) => client.cancelQueries({}, { revert: false }),
    'a silent cancelQueries': (client) => client.cancelQueries({}, { revert: false, silent: true }),
    invalidateQueries: (client) => client.invalidateQueries(),
    refetchQueries: (client) => client.refetchQueries(),
    setQueriesData: (client) => client.setQueriesData({}, null),
  });

  test.each(METHODS)('loads though the app calls %s during the download', async (_, call) => {
    let arrive;
    const arrived = new Promise((resolve) => (arrive = resolve));
    const [client, source] = [new QueryClient(), sourceWith({ list: vi.fn(() => arrived) })];
    render(inApp(client, <Login source={source} />));
    await waitFor(() => expect(source.list).toHaveBeenCalled());
    await act(async () => void call(client));
    arrive(feedOf());
    expect(await showsTheList()).toBeVisible();
  });

  test.each(METHODS)('keeps its list where the app calls %s afterwards', async (_, call) => {
    const client = new QueryClient();
    render(inApp(client, <Login source={sourceWith({ list: listing() })} />));
    await showsTheList();
    await act(async () => void call(client));
    expect(screen.getByText('Lakeside University')).toBeVisible();
  });

  test("uses an inline source's newest fetch, and a new one alone causes no request", async () => {
    const [client, tokens] = [new QueryClient(), []];
    const app = (token) => {
      const fetch = async () => (tokens.push(token), Response.json(providers));
      return inApp(client, <Login source={urlSource('/feed.json', { fetch })} />);
    };
    const { rerender } = render(app('old'));
    await showsTheList();
    rerender(app('new'));
    expect(tokens).toEqual(['old']);
    await act(() => client.invalidateQueries());
    expect(tokens).toEqual(['old', 'new']);
  });

  async function hydrates(html, app) {
    const [container, onRecoverableError] = [document.createElement('div'), vi.fn()];
    container.innerHTML = html;
    document.body.append(container);
    const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
    onTestFinished(() => (act(() => root.unmount()), container.remove()));
    await showsTheList();
    expect(onRecoverableError).not.toHaveBeenCalled();
  }

  test('hydrates over a cache that another picker has warmed', async () => {
    const [client, login] = [new QueryClient(), <Login source={sourceWith({ list: listing() })} />];
    const html = renderToString(inApp(new QueryClient(), login));
    const earlier = render(inApp(client, login));
    await showsTheList();
    earlier.unmount();
    await hydrates(html, inApp(client, login));
  });

  test('is drawn by a server that has prefetched, and hydrates without a second request', async () => {
    const options = {
      source: sourceWith({ list: listing(), lookup: lookingUp() }),
      location: link(LAKE, PEAK),
    };
    const server = new QueryClient();
    await prefetchPicker(server, options);
    const html = renderToString(inApp(server, <Login {...options} />));
    expect(html).toMatch(/Lakeside.*Highpeak/);
    await hydrates(html, inApp(restored(server), <Login {...options} />));
    expect([options.source.lookup.mock.calls.length, options.source.list.mock.calls.length]).toEqual([1, 0]);
  });

  if (Login === Picker) {
    test('hydrates where only the browser has prefetched', async () => {
      const [client, source] = [new QueryClient(), sourceWith({ list: listing() })];
      const html = renderToString(inApp(new QueryClient(), <Login source={source} />));
      await prefetchPicker(client, { source, location: link() });
      await hydrates(html, inApp(client, <Login source={source} />));
    });
  }

  test('shows nothing of a cache that is hours old', async () => {
    const [server, source] = [new QueryClient(), sourceWith({ list: listing() })];
    await prefetchPicker(server, { source, location: link() });
    source.list.mockResolvedValue(feedOf([{ id: PEAK, name: 'Highpeak' }]));
    render(inApp(restored(server, 2 * 3_600_000), <Login source={source} />));
    expect(screen.queryByText('Lakeside University')).toBeNull();
    await screen.findByText('Highpeak');
  });
});

test("a loader's prefetch signs nobody in, remembers nothing, and spares the picker its request", async () => {
  const [client, onSelect] = [new QueryClient(), vi.fn()];
  const options = { source: sourceWith({ lookup: lookingUp() }), location: link(LAKE) };
  await prefetchPicker(client, options);
  expect([localStorage.length, sessionStorage.length]).toEqual([0, 0]);
  render(inApp(client, <Picker {...options} onSelect={onSelect} />));
  expect([onSelect.mock.calls.length, options.source.lookup.mock.calls.length]).toEqual([1, 1]);
});

test('a prefetch waits for the end of a hinted chain', async () => {
  const found = lookingUp();
  const lookup = (ids) => new Promise((resolve) => setTimeout(resolve, 5, found(ids)));
  const [client, options] = [
    new QueryClient(),
    { source: sourceWith({ lookup }), location: link(chain(PROXY, LAKE), PEAK) },
  ];
  await prefetchPicker(client, options);
  expect(renderToString(inApp(client, <Picker {...options} />))).toMatch(/Lakeside.*Science Commons/);
});

test('a prefetch that fails does not reject, and the picker tries again', async () => {
  const [client, source] = [
    new QueryClient(),
    sourceWith({ list: listing().mockRejectedValueOnce(new Error('down')) }),
  ];
  await prefetchPicker(client, { source, location: link() });
  render(inApp(client, <Picker source={source} />));
  expect(await showsTheList()).toBeVisible();
});

test('a long compiled feed stays out of a persisted cache, and its aliases work after a restore', async () => {
  const list = [...inventProviders(300), { id: LAKE, name: 'Lakeside University', aliases: ['Old Pond'] }];
  const files = compileFeed(toSource(list).feed);
  const fetch = async (url) => new Response(files.get(url.replace('/feed/', '')));
  const picker = <Picker source={compiledSource('/feed', { fetch })} />;
  async function findsTheAlias(client) {
    const { unmount } = render(inApp(client, picker));
    await userEvent.type(screen.getByRole('combobox'), 'old pond');
    expect(await screen.findByRole('option', { selected: true })).toHaveTextContent('Lakeside');
    unmount();
  }

  const client = new QueryClient();
  await findsTheAlias(client);
  expect(JSON.stringify(dehydrate(client)).length).toBeLessThan(3000);
  await findsTheAlias(restored(client));
});

describe.each([0, 600_000, 7_200_000])('a hydrated cache of age %i', (age) => {
  async function visit(lookUpNow) {
    const options = {
      source: sourceWith({ list: listing([{ id: PEAK }]), lookup: lookingUp() }),
      location: link(LAKE),
    };
    const [server, onSelect] = [new QueryClient(), vi.fn()];
    await prefetchPicker(server, options);
    options.source.lookup.mockImplementation(lookUpNow);
    render(inApp(restored(server, age), <Picker {...options} onSelect={onSelect} />));
    return onSelect;
  }

  test('does not continue to a provider that the feed has dropped', async () => {
    const onSelect = await visit(async () => feedOf([]));
    await screen.findByText(/not available here/, { ignore: '[role=status]' });
    expect(onSelect).not.toHaveBeenCalled();
  });

  test('does not continue where the feed cannot be asked', async () => {
    const onSelect = await visit(() => Promise.reject(new Error('down')));
    await screen.findByRole('button', { name: /Continue with|Try again/ });
    expect(onSelect).not.toHaveBeenCalled();
  });

  test('continues to one that it still has', async () => {
    const onSelect = await visit(async () => feedOf());
    await waitFor(() => expect(onSelect).toHaveBeenCalledOnce());
  });
});
