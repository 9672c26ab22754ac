/** What the demo's server tells the page, at /config.json. */
export interface DemoConfig {
  /** With --feed: its name. Choosing a provider then only shows what would happen. */
  feed?: string;
  /** The ids that the example links use. */
  first: string;
  second: string;
  proxy: string;
}

export const CLIENT_ID = 'demo';
export const SERVICE_ID = 'https://notebook.example/service';
export const SOURCE = '/providers.json';
