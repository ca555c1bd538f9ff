// Bundles the compiled package in the current folder into dist/bundle: one file starts far sooner than a hundred.
// With --with-z3 the result needs no other file, as an action must not.
import { cpSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const outdir = 'dist/bundle';
const cli = fileURLToPath(new URL('../packages/cli/', import.meta.url));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: { main: 'dist/main.js', worker: join(cli, 'dist/workers/worker.js') },
  outdir,
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  mainFields: ['module', 'main'],
  define: { EFA_VERSION: JSON.stringify(version) },
  // CommonJS dependencies require Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  logLevel: 'warning',
});

if (process.argv.includes('--with-z3')) {
  const z3 = realpathSync('node_modules/z3-solver');
  for (const file of ['package.json', 'build/z3-built.js', 'build/z3-built.wasm']) {
    cpSync(join(z3, file), join(outdir, 'node_modules/z3-solver', file));
  }
}
