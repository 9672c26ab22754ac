import { addHints } from '@idphint/core';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, renderHook, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { useIdpHint } from '../index';
import { chain, HIDDEN, LAKE, link, OASIS, PEAK, providers, PROXY } from '../testing/providers';
import { feedOf, listing, lookingUp, sourceWith } from '../testing/sources';

const ids = ({ current }) => current.providers.map(({ id }) => id);
const settled = (result) => waitFor(() => expect(result.current.status).not.toBe('pending'));
const LISTED = providers.filter(({ hidden }) => !hidden).map(({ id }) => id);

test.each([
  [link(), 'none', LISTED],
  [link('urn:stranger'), 'unknown', LISTED],
  [link(HIDDEN), 'single', [HIDDEN]],
  [link(PEAK, LAKE), 'several', [PEAK, LAKE]],
  [link(chain(PROXY, LAKE), chain(PROXY, PEAK)), 'several', [PROXY]],
])('%s is %s', async (location, outcome, expected) => {
  const source = sourceWith({ list: listing() });
  const { result } = renderHook(() => useIdpHint({ source, location }));
  expect(result.current).toMatchObject({ status: 'pending', outcome: undefined, providers: [], matches: [] });
  await settled(result);
  expect(result.current).toMatchObject({ status: 'success', outcome, error: null });
  expect(ids(result)).toEqual(expected);
  expect(source.list).toHaveBeenCalledOnce();
});

test('follows Back and hash changes, without patching history', async () => {
  const { pushState } = history;
  history.replaceState(null, '', addHints('/', [LAKE]));
  history.pushState(null, '', addHints('/', [PEAK]));
  const { result } = renderHook(() => useIdpHint({ source: providers }));
  expect(ids(result)).toEqual([PEAK]);
  history.back();
  await waitFor(() => expect(ids(result)).toEqual([LAKE]));
  history.replaceState(null, '', '/');
  location.hash = addHints('/login', [OASIS]);
  await waitFor(() => expect(ids(result)).toEqual([OASIS]));
  expect(history.pushState).toBe(pushState);
});

test('inline options cause no loop, no second request and no new result', async () => {
  const fetch = vi.fn(() => Promise.resolve(new Response(JSON.stringify(providers))));
  vi.stubGlobal('fetch', fetch);
  const { result, rerender } = renderHook(() =>
    useIdpHint({
      source: new URL('https://feeds.example/inline'),
      location: new URL(link()),
      params: ['idphint'],
      filter: ({ id }) => id !== LAKE,
    }),
  );
  await settled(result);
  const first = result.current.providers;
  rerender();
  expect(result.current.providers).toBe(first);
  expect(first).toHaveLength(LISTED.length - 1);
  expect(fetch).toHaveBeenCalledOnce();
});

test('a changed list or filter takes effect at once', () => {
  const { result, rerender } = renderHook((options) => useIdpHint({ location: link(LAKE), ...options }), {
    initialProps: { source: [{ id: LAKE }] },
  });
  expect(result.current.outcome).toBe('single');
  rerender({ source: [{ id: LAKE }], filter: { exclude: { id: LAKE } } });
  expect(result.current.outcome).toBe('unknown');
  rerender({ source: [{ id: PEAK }] });
  expect(ids(result)).toEqual([PEAK]);
});

test('where ids can be looked up, a hint loads no list, and the rest of the URL causes no look-up', async () => {
  const source = sourceWith({ list: listing(), lookup: lookingUp() });
  const { result, rerender } = renderHook((location) => useIdpHint({ source, location }), {
    initialProps: link(LAKE),
  });
  await settled(result);
  rerender(`${link(LAKE)}&tab=2`);
  expect(ids(result)).toEqual([LAKE]);
  expect(source.lookup.mock.calls.map(([asked]) => asked)).toEqual([[LAKE]]);
  expect(source.list).not.toHaveBeenCalled();
});

test("a failure is a status with a retry, whatever the app's QueryClient prefers", async () => {
  const client = new QueryClient({ defaultOptions: { queries: { throwOnError: true, retry: 9 } } });
  const wrapper = ({ children }) => <QueryClientProvider client={client}>{children}</QueryClientProvider>;
  const source = sourceWith({ list: listing().mockRejectedValueOnce(new Error('down')) });
  const { result } = renderHook(() => useIdpHint({ source, location: link(LAKE) }), { wrapper });
  await settled(result);
  expect(result.current).toMatchObject({ status: 'error', outcome: undefined, error: { message: 'down' } });
  act(() => result.current.retry());
  await waitFor(() => expect(result.current.outcome).toBe('single'));
  expect(client.getQueryData(['idphint', source.key, 'list'])).toEqual(feedOf());
});

test.each([
  ['feed-empty', sourceWith({ list: listing([]) })],
  ['option-invalid', [{ entityID: 'urn:a' }]],
])('a source that gives nothing fails with %s', async (code, source) => {
  const { result } = renderHook(() => useIdpHint({ source }));
  await settled(result);
  expect(result.current.error).toMatchObject({ code });
});
