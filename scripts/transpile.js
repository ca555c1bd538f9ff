// Writes each package's dist as tsc would, but without checking types or declaring them, which a bundle does not need.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const packages = fileURLToPath(new URL('../packages/', import.meta.url));
const folders = readdirSync(packages)
  .map((name) => join(packages, name))
  .filter((folder) => existsSync(join(folder, 'src')));

await Promise.all(
  folders.map((absWorkingDir) =>
    build({ absWorkingDir, entryPoints: ['src/**/*.ts'], outbase: 'src', outdir: 'dist', logLevel: 'warning' }),
  ),
);
