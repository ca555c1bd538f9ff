import { defaultExclude, defineConfig } from 'vitest/config';

const ALL = ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts', 'examples/*/*.test.js'];

/** These start the built product hundreds of times. The quick run keeps the main tests of the command and of the action. */
const END_TO_END = [
  'packages/cli/test/!(check|process|formats).test.ts',
  'packages/action/test/!(action).test.ts',
  'packages/{lsp,playground}/test/*.test.ts',
  'test/{docs,packaging}.test.ts',
];

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'e2e' ? END_TO_END : ALL,
    exclude: [...defaultExclude, ...(mode === 'quick' ? END_TO_END : [])],
    maxWorkers: 2,
    // Node loads the built packages itself, which is faster than having them transformed for each file.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Generous on purpose: these only end a hang. Speed is the benchmark's business.
    testTimeout: 400_000,
    hookTimeout: 180_000,
  },
}));
