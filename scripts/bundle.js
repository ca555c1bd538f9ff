// Bundles the compiled package in the current folder into dist/bundle: one file starts far sooner than a hundred.
// With --with-z3 the result needs no other file, as an action must not.
import { cpSync, existsSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { librariesOf, noticesOf } from './notices.js';

const outdir = 'dist/bundle';
const cli = fileURLToPath(new URL('../packages/cli/', import.meta.url));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync(outdir, { recursive: true, force: true });
const options = {
  metafile: true,
  outdir,
  bundle: true,
  // What is imported on demand then costs nothing at the start.
  splitting: true,
  external: ['@viz-js/viz'],
  // It is a development dependency, so that no user installs it, and a build from git therefore has no link to it.
  alias: { '@efa/lsp': join(cli, '../lsp/dist/index.js') },
  platform: 'node',
  format: 'esm',
  target: 'node20',
  mainFields: ['module', 'main'],
  define: { EFA_VERSION: JSON.stringify(version) },
  // CommonJS dependencies require Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  // A small check is mostly start-up, and less text is parsed sooner. Short lines keep a stack trace short.
  minify: true,
  lineLimit: 200,
  logLevel: 'warning',
};
const entries = ['dist/main.js', join(cli, 'dist/run/workers/worker.js'), join(cli, 'dist/run/workers/host.js')];
const SERVER = 'dist/lsp/lsp.js';
if (existsSync(SERVER)) entries.push(SERVER);

/**
 * esbuild treats each import() as an entry, even where it drops the code that would call it, as with the searches in the main thread.
 * All that those need would stay in the shared chunks and slow the start. So a first build finds them, and the second leaves them out.
 */
async function bundle(entry) {
  const own = { ...options, entryPoints: [entry], keepNames: entry === SERVER };
  const { outputs } = (await build({ ...own, write: false })).metafile;
  const needed = new Set([`${outdir}/${basename(entry)}`]);
  for (const file of needed) for (const { path, external } of outputs[file].imports) if (!external) needed.add(path);
  const dead = Object.entries(outputs).flatMap(([file, { entryPoint }]) =>
    entryPoint && !needed.has(file) ? [resolve(entryPoint)] : [],
  );
  const leaveOut = ({ kind, path, resolveDir }) =>
    kind === 'dynamic-import' && dead.includes(resolve(resolveDir, path)) ? { external: true } : undefined;
  return build({ ...own, plugins: [{ name: 'dead', setup: (on) => on.onResolve({ filter: /^\./ }, leaveOut) }] });
}

// Each on its own: with shared chunks, the main thread would evaluate the loaders and the search that only a worker runs.
const builds = await Promise.all(entries.map(bundle));

const bundled = new Set(builds.flatMap(({ metafile }) => librariesOf(metafile)));

if (process.argv.includes('--with-z3')) {
  const z3 = realpathSync(join(cli, 'node_modules/z3-solver'));
  bundled.add(z3);
  for (const file of ['package.json', 'build/z3-built.js', 'build/z3-built.wasm']) {
    cpSync(join(z3, file), join(outdir, 'node_modules/z3-solver', file));
  }
}

writeFileSync(join(outdir, 'NOTICES.txt'), noticesOf(bundled));
