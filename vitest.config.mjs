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

/** These install, start servers or many processes, or make slow comparisons. `npm run test:long` runs them. */
const LONG = [
  'test/*.test.ts',
  'packages/adapters/{bullmq,vite}/test/*.test.ts',
  'packages/adapters/library/test/{progress,read,serving}.test.ts',
  'packages/builds/test/*.test.ts',
  'packages/cli/test/{authoring,builds,ownership,packages,places,plugins,relocatable,saxon-forms}.test.ts',
  'packages/engine/test/{optimizations/{number-tables,plain-path,subtrees},*/probes}.test.ts',
  'packages/engine/test/workarounds/{dates,generated-positions,numbers,small-faults,sorting,variables,xslt1}.test.ts',
  'packages/engine/test/*/{cache,exslt-functions,moving,nested-transform,read-policy,serializer-peer}.test.ts',
  'packages/resolvers/{dedupe/test/merge,s3/test/s3}.test.ts',
  'packages/runtime/test/{generated-records,records,threads}.test.ts',
  'packages/internal/unpack/test/*.test.ts',
  'packages/internal/xml/test/fuzz.test.ts',
];

export default defineConfig({
  resolve: { alias: [...entries, { find: '#support', replacement: path.join(ROOT, 'test/support') }] },
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'quick', include: ['packages/**/test/**/*.test.ts'], exclude: [...LONG, '**/node_modules/**'] },
      },
      { extends: true, test: { name: 'long', include: LONG } },
    ],
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/setup.ts',
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
