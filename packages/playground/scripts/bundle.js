// Bundles the page, its workers and the styles. They are one build, so what they share is downloaded once.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SCRIPT, STYLE } from '@efa/cli/internal/portable';
import { build } from 'esbuild';
import { librariesOf, noticesOf } from '../../../scripts/notices.js';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
const ENTRIES = ['page.ts', 'check-worker.ts', 'language-worker.ts', 'page.css', 'manual.css'];

/** Serves the modules that `src/built.d.ts` declares. */
const generated = (modules) => ({
  name: 'generated',
  setup(bundler) {
    bundler.onResolve({ filter: /^efa:/ }, ({ path }) => ({ path, namespace: 'generated' }));
    bundler.onLoad({ filter: /^/, namespace: 'generated' }, ({ path }) => modules[path]);
  },
});

/** Z3's loader requires these only on Node. Any other use of Node stays an error. */
const z3WithoutNode = {
  name: 'z3-without-node',
  setup(bundler) {
    bundler.onResolve({ filter: /^(fs|path|crypto|worker_threads)$/ }, ({ path, importer }) =>
      basename(importer) === 'z3-built.js' ? { path, external: true } : undefined,
    );
  },
};

/** Writes `assets` in the site's folder. Gives the path of each entry from that folder, and the libraries' licences. */
export async function bundle(site, examples) {
  const wasm = createRequire(import.meta.url).resolve('z3-solver/build/z3-built.wasm');
  const { metafile } = await build({
    absWorkingDir: PACKAGE,
    entryPoints: ENTRIES.map((name) => `src/${name}`),
    outdir: join(site, 'assets'),
    // A cached file is then never mixed with those of a later version.
    entryNames: '[name]-[hash]',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: ['chrome110', 'firefox115', 'safari16.4'],
    loader: { '.wasm': 'file' },
    define: { Z3_BYTES: String(statSync(wasm).size) },
    plugins: [
      z3WithoutNode,
      generated({
        'efa:examples': { loader: 'json', contents: JSON.stringify(examples) },
        'efa:report-script': { contents: `export default function run() {${SCRIPT}}` },
        // The report fills a window, but here it has a pane.
        'efa:report-style': { loader: 'css', contents: STYLE.replace(/@media(?= \(m(in|ax)-width)/g, '@container') },
      }),
    ],
    metafile: true,
    logLevel: 'warning',
  });
  const pathOf = (name) => {
    const [output] = Object.entries(metafile.outputs).find(([, { entryPoint }]) => entryPoint === `src/${name}`);
    return `assets/${basename(output)}`;
  };
  return {
    paths: Object.fromEntries(ENTRIES.map((name) => [name, pathOf(name)])),
    notices: noticesOf(librariesOf(metafile).map((folder) => resolve(PACKAGE, folder))),
  };
}
