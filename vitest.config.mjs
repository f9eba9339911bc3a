import path from 'node:path';
import { defineConfig } from 'vitest/config';
import { PACKAGES, ROOT } from './scripts/packages.mjs';

// Tests run against the built packages, as threads and child processes do, and may import any of them.
const entries = PACKAGES.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports).map(([subpath, target]) => ({
    find: new RegExp(`^${manifest.name}${subpath.slice(1)}$`),
    replacement: path.join(folder, target.default),
  })),
);

export default defineConfig({
  resolve: { alias: [...entries, { find: '#support', replacement: path.join(ROOT, 'test/support') }] },
  test: {
    include: ['packages/**/test/*.test.ts', 'test/*.test.ts'],
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/setup.ts',
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
