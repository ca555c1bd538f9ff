import { execFileSync, execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';
import { bundle } from './bundle.js';
import { readExamples } from './examples.js';
import { writeManual } from './manual.js';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

/** Writes the playground and the manual into a folder. All their links are relative, so it can be served under any path. */
export async function buildSite(site, repository) {
  const { paths, notices } = await bundle(site, await readExamples(ROOT));
  const template = readFileSync(new URL('../src/index.html', import.meta.url), 'utf8');
  writeFileSync(
    join(site, 'index.html'),
    template.replace(/\{\{(.*?)\}\}/g, (_, name) => paths[name]),
  );
  writeFileSync(join(site, 'NOTICES.txt'), `efa\n\n${readFileSync(join(ROOT, 'LICENSE'), 'utf8')}\n---\n\n${notices}`);
  writeManual(ROOT, site, { style: paths['manual.css'], repository });
}

/** Adds the API reference. It is a step of its own, since it first installs TypeDoc. */
export function addReference(site) {
  const options = { cwd: fileURLToPath(new URL('../typedoc', import.meta.url)), stdio: 'inherit' };
  // Through a shell, since pnpm is a batch file on Windows.
  execSync('pnpm install --ignore-workspace --frozen-lockfile --ignore-scripts --loglevel=error', options);
  execFileSync(process.execPath, ['generate.js', join(site, 'api')], options);
}

/** Serves a folder to this machine alone. Like GitHub Pages, it sets no headers for cross-origin isolation. */
export async function serve(folder, options = {}) {
  const server = await context({ logLevel: 'silent' });
  const { port } = await server.serve({ servedir: folder, host: '127.0.0.1', ...options });
  return { url: `http://127.0.0.1:${port}/`, close: () => server.dispose() };
}
