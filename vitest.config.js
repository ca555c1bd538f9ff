import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts', 'examples/*/*.test.js'],
    maxWorkers: 2,
    // Node loads the built packages itself, which is faster than having them transformed for each file.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Generous on purpose: these only end a hang. Speed is the benchmark's business.
    testTimeout: 400_000,
    hookTimeout: 180_000,
  },
});
