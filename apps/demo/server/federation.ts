import { readFeed } from '@idphint/core';
import { CLIENT_ID, SERVICE_ID, type DemoConfig } from '../src/config';
import { homeLogin } from './home-login';
import { listen } from './listen';
import { publicClient, serveOpenId } from './openid-provider';
import { PROXY_CALLBACK, PROXY_CLIENT_ID, proxyLogin } from './proxy-login';

export interface Metadata {
  config: DemoConfig;
  /** What the page gets at /providers.json. */
  body: string | Uint8Array;
}

const mark = (colour: string, path: string): string =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" width="64" height="64"><path d="${path}" fill="none" stroke="${colour}" stroke-width="3" stroke-linecap="round" stroke-linejoin="round"/></svg>`)}`;

const LAKESIDE = { name: 'Lakeside University', colour: '#0b6a8f' };
const HIGHPEAK = { name: 'Highpeak Institute of Technology', colour: '#a23b16' };
const PROXY = { name: 'Science Commons', colour: '#5b3cc4' };

/** Starts two home providers and a proxy in front of them, for the page at `appOrigin`. */
export async function startFederation(appOrigin: string): Promise<Metadata> {
  const [lakeside, highpeak, proxy] = await Promise.all([listen(), listen(), listen()]);
  const homes = [
    {
      id: lakeside.origin,
      name: { en: LAKESIDE.name, de: 'Universität am See', fr: 'Université du Lac', ar: 'جامعة البحيرة' },
      logo: mark(LAKESIDE.colour, 'M3 11q4-5 9 0t9 0 8 0M3 21q4-5 9 0t9 0 8 0'),
      domains: ['lakeside.example'],
    },
    {
      id: highpeak.origin,
      name: { en: HIGHPEAK.name, de: 'Technische Hochschule Hochgipfel', ja: '高峰工科大学' },
      logo: mark(HIGHPEAK.colour, 'm3 26 10-20 7 13 3-5 6 12z'),
      domains: ['highpeak.example'],
    },
  ];
  const commons = {
    id: proxy.origin,
    name: PROXY.name,
    logo: mark(PROXY.colour, 'M16 3 27 9v14l-11 6-11-6V9zm0 13v13m0-13L5 9m11 7 11-7'),
    domains: ['commons.example'],
  };

  const app = publicClient(CLIENT_ID, `${appOrigin}/callback`);
  const clients = [app, publicClient(PROXY_CLIENT_ID, proxy.origin + PROXY_CALLBACK)];
  serveOpenId(lakeside, LAKESIDE, clients, homeLogin(LAKESIDE));
  serveOpenId(highpeak, HIGHPEAK, clients, homeLogin(HIGHPEAK));
  serveOpenId(
    proxy,
    PROXY,
    [app],
    proxyLogin(PROXY, proxy.origin, (await readFeed(JSON.stringify(homes))).providers),
  );

  const services = [{ id: SERVICE_ID, name: 'Lab Notebook', returnUrls: [`${appOrigin}/answer`] }];
  return {
    config: { first: lakeside.origin, second: highpeak.origin, proxy: proxy.origin },
    body: JSON.stringify({ providers: [...homes, commons], services }),
  };
}
