// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { IdpPicker } from '../index';
import { LAKE, link, PEAK, providers } from '../testing/providers';
import { listing, sourceWith } from '../testing/sources';

test('a server loads nothing and signs nobody in', () => {
  const [source, onSelect] = [sourceWith({ list: listing() }), vi.fn()];
  expect(renderToString(<IdpPicker source={source} onSelect={onSelect} />)).toContain('data-view="loading"');
  expect(
    renderToString(<IdpPicker source={providers} location={link(LAKE)} onSelect={onSelect} />),
  ).toContain('data-view="single"');
  expect([source.list.mock.calls, onSelect.mock.calls]).toEqual([[], []]);
});

test("with a list and the request's URL, it draws the short list", () => {
  expect(renderToString(<IdpPicker source={providers} location={link(PEAK, LAKE)} />)).toMatch(
    /Highpeak.*Lakeside/,
  );
});
