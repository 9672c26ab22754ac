import { addHints, shibboleth } from '@idphint/core';
import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { BrowserRouter, HashRouter, Link, useLocation } from 'react-router';
import { expect, test, vi } from 'vitest';
import { DiscoveryService, HintLinkBuilder, IdpButton, IdpPicker } from '../index';
import { LAKE, link, memoryWith, PEAK, providers } from '../testing/providers';

test.each(Object.entries({ BrowserRouter, HashRouter }))(
  "follows React Router's %s without the Navigation API",
  async (_, Router) => {
    const Page = () => (
      <>
        <Link to={addHints('/login', [LAKE])}>Hinted</Link>
        <IdpPicker source={providers} location={useLocation()} autoContinue={false} />
      </>
    );
    render(
      <Router>
        <Page />
      </Router>,
    );
    await userEvent.click(screen.getByRole('link'));
    await screen.findByRole('button', { name: 'Continue with Lakeside University' });
    history.back();
    expect(await screen.findByRole('combobox')).toBeVisible();
  },
);

test('a handoff returns to the hash route that it left', async () => {
  history.replaceState(null, '', `/app/#${addHints('/login', [LAKE])}`);
  const navigate = vi.fn();
  const Page = () => (
    <IdpPicker source={providers} location={useLocation()} handoff={shibboleth()} navigate={navigate} />
  );
  render(
    <HashRouter>
      <Page />
    </HashRouter>,
  );
  await waitFor(() => expect(navigate).toHaveBeenCalledOnce());
  expect(new URL(navigate.mock.calls[0][0], location.href).searchParams.get('target')).toBe(
    `${location.origin}/app/#/login`,
  );
});

test.each(Object.entries({ IdpPicker, IdpButton, DiscoveryService, HintLinkBuilder }))(
  '%s hydrates without a warning',
  async (name, Component) => {
    for (const given of [{}, { location: link() }, { location: link(LAKE, PEAK) }]) {
      const app = (
        <Component
          source={providers}
          {...(name !== 'HintLinkBuilder' && { ...given, memory: memoryWith(LAKE), onSelect: vi.fn() })}
        />
      );
      const container = document.createElement('div');
      container.innerHTML = renderToString(app);
      history.replaceState(null, '', addHints('/', [PEAK]));
      const onRecoverableError = vi.fn();
      const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
      expect(container.querySelector('.idphint')).not.toBeNull();
      expect(onRecoverableError).not.toHaveBeenCalled();
      act(() => root.unmount());
    }
  },
);
