// VS Code loads an extension as one CommonJS file, and gives it the module "vscode".
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { librariesOf, noticesOf } from '../../scripts/notices.js';

const { metafile } = await build({
  entryPoints: ['dist/extension.js'],
  outfile: 'dist/bundle/extension.cjs',
  bundle: true,
  minify: true,
  metafile: true,
  external: ['vscode'],
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  logLevel: 'warning',
});
writeFileSync('dist/bundle/LICENSE.txt', readFileSync('../../LICENSE'));
writeFileSync('dist/bundle/NOTICES.txt', noticesOf(librariesOf(metafile)));
