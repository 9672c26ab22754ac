import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';

export const onPath = (...names: string[]): string | undefined =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)))
    .find(existsSync);

const HEADLESS_SHELL = 'chromium-headless-shell';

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
      HEADLESS_SHELL,
    );
  }
  if (!installed()) run('npx', 'playwright', 'install', '--no-shell', 'chromium');
  const path = installed();
  if (!path)
    throw new Error('No Chromium was found, and none could be installed. Set IDPHINT_CHROMIUM to one.');
  return path;
}

interface LaunchOptions {
  executablePath: string;
  args: string[];
}

/** Real feeds name real hosts. With this, the browser can resolve no name and no address but loopback. */
export const launchOptions = (): LaunchOptions => ({
  executablePath: chromiumPath(),
  args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost', '--no-proxy-server'],
});

/**
 * The same for tests without a window. Whole Chromium builds its own toolbar for each new context, which costs more
 * than most tests do, so they take its headless shell where that is installed.
 */
export function headlessOptions(): LaunchOptions {
  const options = launchOptions();
  const shell = process.env.IDPHINT_CHROMIUM ? undefined : onPath(HEADLESS_SHELL);
  return { ...options, executablePath: shell ?? options.executablePath };
}
