import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { aliases } from './scripts/aliases.ts';
import { launchOptions } from './scripts/chromium.ts';

type Options = NonNullable<TestProjectInlineConfiguration['test']>;

const project = (name: string, include: string, options: Options = {}): TestProjectInlineConfiguration => ({
  resolve: { alias: aliases },
  test: { name, include: [include], testTimeout: 30_000, ...options },
});

// These start browsers and servers, so their files run one after another, after the quick tests.
const heavy = (groupOrder: number, timeout = 90_000): Options => ({
  fileParallelism: false,
  sequence: { groupOrder },
  testTimeout: timeout,
  hookTimeout: timeout * 2,
  expect: { poll: { timeout: 15_000 } },
});

export default defineConfig({
  test: {
    projects: [
      project('core', 'packages/core/src/**/*.test.ts'),
      project('react', 'packages/react/src/**/*.test.{ts,tsx}', {
        environment: 'jsdom',
        setupFiles: ['packages/react/src/testing/setup.ts'],
      }),
      project('cli', 'packages/cli/src/**/*.test.ts'),
      {
        plugins: [storybookTest({ configDir: '.storybook' })],
        test: {
          name: 'stories',
          ...heavy(1),
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: launchOptions() }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
      project('e2e', 'e2e/{*,embedded/*,recipes/*,released/*}.test.ts', heavy(2)),
      project('corpus', 'e2e/corpus/*.test.ts', heavy(3)),
      project('interop', 'e2e/interop/*.test.ts', heavy(4)),
      project('install', 'e2e/install/*.test.ts', heavy(5, 600_000)),
    ],
  },
});
