import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const src = fileURLToPath(new URL('src', import.meta.url));

export default defineConfig({
  // Not in node_modules, which several checkouts may share.
  cacheDir: '.cache/vite',
  resolve: {
    alias: [
      { find: /^motley-ts$/, replacement: `${src}/index.ts` },
      { find: /^motley-ts\/(.+)$/, replacement: `${src}/$1/index.ts` },
    ],
  },
  test: {
    include: ['runtime-tests/**/*.test.ts'],
    setupFiles: ['runtime-tests/setup.ts'],
    // Loading the library anew for each file would take longer than the tests. So a test must undo what it changes.
    isolate: false,
    unstubGlobals: true,
    // Only a guard against hangs: speed is measured in bench/.
    testTimeout: 120_000,
  },
});
