// node scripts/assemble-action.js FOLDER
// Writes the tree of a release tag, after a build: the action with its bundle and Z3, which needs no network.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FILES = [
  'action.yml',
  'README.md',
  'LICENSE',
  'packages/action/package.json',
  'packages/action/launch.js',
  'packages/action/dist/bundle',
];

const root = fileURLToPath(new URL('../', import.meta.url));
const [target] = process.argv.slice(2);
if (!target || (existsSync(target) && readdirSync(target).length > 0)) {
  console.error('Usage: node scripts/assemble-action.js FOLDER, where FOLDER is new or empty.');
  process.exit(2);
}
for (const file of FILES) cpSync(join(root, file), join(target, file), { recursive: true });
