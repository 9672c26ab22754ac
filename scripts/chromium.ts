import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';

export const onPath = (...names: string[]): string | undefined =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)))
    .find(existsSync);

const installed = (): string | undefined =>
  onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
  [chromium.executablePath()].find(existsSync);

const run = (command: string, ...args: string[]): boolean =>
  spawnSync(command, args, { stdio: 'inherit' }).status === 0;

/** The browser in IDPHINT_CHROMIUM, else one on PATH, else one that is installed now. */
function chromiumPath(): string {
  const setting = process.env.IDPHINT_CHROMIUM;
  if (setting && !existsSync(setting))
    throw new Error(`IDPHINT_CHROMIUM names ${setting}, which does not exist.`);
  if (setting) return setting;
  if (!installed() && process.getuid?.() === 0 && onPath('apt-get') && run('apt-get', 'update')) {
    run(
      'env',
      'DEBIAN_FRONTEND=noninteractive',
      'apt-get',
      'install',
      '-y',
      '--no-install-recommends',
      'chromium',
    );
  }
  if (!installed()) run('npx', 'playwright', 'install', '--no-shell', 'chromium');
  const path = installed();
  if (!path)
    throw new Error('No Chromium was found, and none could be installed. Set IDPHINT_CHROMIUM to one.');
  return path;
}

/** Real feeds name real hosts. With this, the browser can resolve no name and no address but loopback. */
export const launchOptions = (): { executablePath: string; args: string[] } => ({
  executablePath: chromiumPath(),
  args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost', '--no-proxy-server'],
});
