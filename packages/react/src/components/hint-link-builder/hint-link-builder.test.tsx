import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { HintLinkBuilder } from '../../index';
import { chain, LAKE, link, OASIS, providers, PROXY } from '../../testing/providers';

async function pick(label, text) {
  await userEvent.type(screen.getByRole('combobox', { name: label }), text);
  await userEvent.click(await screen.findByRole('option', { selected: true }));
}

test('builds a list and a chain, and copies the link', async () => {
  const user = userEvent.setup();
  render(<HintLinkBuilder source={providers} />);
  await user.type(screen.getByLabelText('Address of the service'), link('urn:old'));
  await pick('Institutions', 'oasis');
  await pick('Institutions', 'lakeside');
  expect(screen.getByLabelText('Your link')).toHaveValue(link(OASIS, LAKE));

  await user.click(screen.getByRole('button', { name: 'Remove Oasis University of Science' }));
  await pick(/proxy/, 'commons');
  await user.click(screen.getByRole('button', { name: 'Copy link' }));
  await screen.findByRole('button', { name: 'Copied' });
  expect(await navigator.clipboard.readText()).toBe(link(chain(PROXY, LAKE)));
  expect(localStorage).toHaveLength(0);
});

test('says why there is no link', async () => {
  render(
    <HintLinkBuilder
      source={[{ id: 'Saxon', name: 'Saxon' }]}
      proxySource={false}
      defaultUrl="javascript:1"
    />,
  );
  await pick('Institutions', 'saxon');
  expect(screen.getByRole('alert')).toHaveTextContent('starts with https://');
  await userEvent.clear(screen.getByRole('textbox'));
  await userEvent.type(screen.getByRole('textbox'), link());
  expect(screen.getByRole('alert')).toHaveTextContent('"Saxon" is no URI');
});
