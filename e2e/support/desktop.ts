import { mkdirSync } from 'node:fs';
import { startProcess } from './process';

/**
 * A display, a session bus and a home of their own in `home`, so that programs with windows touch nothing of the
 * machine's desktop. `start` runs a program there.
 */
export async function startDesktop(home, stopLater) {
  mkdirSync(`${home}/run`, { recursive: true, mode: 0o700 });
  const ofMachine = /^(XDG_|WAYLAND_|AT_SPI_|GTK_|LC_|LANGUAGE$|NO_AT_BRIDGE$)|_proxy$/i;
  const env = {
    ...Object.fromEntries(
      Object.entries(process.env).map(([name, value]) => [name, ofMachine.test(name) ? undefined : value]),
    ),
    HOME: home,
    XDG_RUNTIME_DIR: `${home}/run`,
    // Orca needs the system's Python.
    PATH: '/usr/bin:/bin',
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
  };
  const start = (command, ...args) => stopLater(startProcess(command, args, { env }));

  const display = start('Xvfb', '-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1024x900x24');
  env.DISPLAY = `:${await display.until((output) => /^(\d+)$/m.exec(output)?.[1])}`;
  const bus = start('dbus-daemon', '--session', '--nofork', '--print-address');
  env.DBUS_SESSION_BUS_ADDRESS = await bus.until((output) => /^unix:.*/m.exec(output)?.[0]);
  return { env, start };
}
