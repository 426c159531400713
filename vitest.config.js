import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Material's library has imports without extensions, which only a bundler resolves.
    server: { deps: { inline: ['@material/material-color-utilities'] } },
  },
});
