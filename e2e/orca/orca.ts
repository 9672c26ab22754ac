import { execFile } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { writeFiles } from '../support/files';

/** Orca works through its events one by one, and logs each. After this long without a line, it has none left. */
const QUIET_MS = 600;

const LOADED = '^^^^^ PROCESS OBJECT EVENT document:load-complete';

const SETTINGS = {
  '.local/share/orca/orca-customizations.py': `
import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.sayAllOnLoad = False
orca.settings.enableKeyEcho = False
orca.settings.enableBraille = False
`,
  // The speech server wants a sound device, and gets one that plays nothing.
  '.config/speech-dispatcher/speechd.conf': 'AudioOutputMethod "libao"\n',
  '.libao': 'default_driver=null\n',
};

async function startServices({ env, start }) {
  const run = (command, ...args) => promisify(execFile)(command, args, { env });
  Object.assign(env, { ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1' });
  const bus = start(
    '/usr/libexec/at-spi-bus-launcher',
    '--launch-immediately',
    '--a11y=1',
    '--screen-reader=1',
  );
  await bus.until(async () => {
    const names = ['--dest=org.freedesktop.DBus', '/', 'org.freedesktop.DBus.ListNames'];
    return (await run('dbus-send', '--print-reply', ...names)).stdout.includes('org.a11y.Bus');
  });
  await start('openbox').until(() => run('xdotool', 'get_num_desktops'));
  await start('speech-dispatcher', '-s', '-t', '0').until(() =>
    existsSync(`${env.XDG_RUNTIME_DIR}/speech-dispatcher/speechd.sock`),
  );
  return run;
}

/** Starts Orca on a desktop, and gives its listener: someone who presses real keys, and hears what it says. */
export async function startOrca(desktop) {
  writeFiles(desktop.env.HOME, SETTINGS);
  const run = await startServices(desktop);
  const log = `${desktop.env.HOME}/orca.log`;

  let heardUpTo = 0;
  const size = () => statSync(log).size;
  const linesSince = (offset) => readFileSync(log).subarray(offset).toString().split('\n');
  const speechIn = (lines) =>
    lines.flatMap((line) => /SPEECH OUTPUT: '(.*?)'\s*(?:\{|voice=|$)/.exec(line)?.[1] ?? []);

  async function quiet() {
    while (Date.now() - statSync(log).mtimeMs < QUIET_MS) await sleep(50);
  }

  const listener = {
    /** What was spoken since the last action, less what Orca broke off to say something else. */
    speech() {
      const lines = linesSince(heardUpTo);
      const lastWords = lines.findLastIndex((line) => line.includes('SPEECH OUTPUT'));
      const cut = lines.findLastIndex(
        (line, i) => i < lastWords && line.includes('Interrupting presentation'),
      );
      return speechIn(lines.slice(cut + 1)).join(' ');
    },
    /** Lets Orca finish, forgets what it said, and then acts. */
    async act(action) {
      await quiet();
      heardUpTo = size();
      await action();
    },
    /** Does what opens a page, and waits until Orca has dealt with its load. */
    async open(action) {
      await listener.act(action);
      await expect.poll(() => linesSince(heardUpTo).some((line) => line.includes(LOADED))).toBe(true);
    },
    click: (x, y) => listener.act(() => run('xdotool', 'mousemove', x, y, 'click', '1')),
    press: (key) => listener.act(() => run('xdotool', 'key', key)),
    type: (text) => listener.act(() => run('xdotool', 'type', '--delay', '60', text)),
    /** Waits for the words, and holds that nothing cuts them short. */
    async hears(words) {
      await expect.poll(listener.speech).toMatch(words);
      await quiet();
      expect(listener.speech()).toMatch(words);
    },
    /** Presses Tab until it reaches a control that is spoken with these words. */
    async tabTo(words) {
      const passed = [];
      while (passed.length < 8) {
        await listener.press('Tab');
        await listener.hears(/\w/);
        if (words.test(listener.speech())) return;
        passed.push(listener.speech());
      }
      throw new Error(`Tab did not reach ${words}, only:\n${passed.join('\n')}`);
    },
    /** All that is spoken from now on. */
    record() {
      const from = size();
      return () => speechIn(linesSince(from));
    },
  };
  await desktop
    .start('orca', '--debug-file', log)
    .until(() => listener.speech().includes('Screen reader on'));
  return listener;
}
