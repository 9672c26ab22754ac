import puppeteer from 'puppeteer-core';
import { onTestFinished } from 'vitest';
import { onPath } from '../../scripts/chromium';
import { serve } from './http';

/** Starts Firefox, with Puppeteer's `options` and further `preferences`. */
export async function startFirefox(stopLater, { preferences, ...options } = {}) {
  const executablePath = onPath('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('Firefox is not installed.');
  // Whatever is not for loopback goes to a proxy of ours, which serves nothing.
  const sink = await serve(() => undefined);
  stopLater({ stop: sink.close });
  const port = Number(new URL(sink.origin).port);
  const proxy = {
    type: 1,
    http: '127.0.0.1',
    http_port: port,
    ssl: '127.0.0.1',
    ssl_port: port,
    failover_direct: false,
    allow_bypass: false,
  };
  const extraPrefsFirefox = {
    ...Object.fromEntries(Object.entries(proxy).map(([name, value]) => [`network.proxy.${name}`, value])),
    'network.dns.disabled': true,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    ...preferences,
  };
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox,
    ...options,
  });
  stopLater({ stop: () => browser.close() });
  return browser;
}

/** Starts Firefox for one test. */
export const launchFirefox = () => startFirefox(({ stop }) => onTestFinished(stop));
