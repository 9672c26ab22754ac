import puppeteer from 'puppeteer-core';
import { onTestFinished } from 'vitest';
import { onPath } from '../../scripts/chromium';
import { serve } from './http';

/** Starts Firefox for one test. */
export async function launchFirefox() {
  const executablePath = onPath('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('Firefox is not installed.');
  // Whatever is not for loopback goes to a proxy of ours, which serves nothing.
  const sink = await serve(() => undefined);
  onTestFinished(sink.close);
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
  const extraPrefsFirefox = Object.fromEntries(
    Object.entries(proxy).map(([name, value]) => [`network.proxy.${name}`, value]),
  );
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, extraPrefsFirefox });
  onTestFinished(() => browser.close());

  return browser;
}
