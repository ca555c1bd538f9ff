import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** As the package `@efa/cli` installs it, and as an install from git does. */
const INSTALLED = ['node_modules/@efa/cli/bin/efa.js', 'node_modules/efa/packages/cli/bin/efa.js'];
const ARGUMENTS = ['lsp', '--stdio'];

export interface Command {
  readonly command: string;
  readonly args: string[];
  readonly options: { readonly cwd?: string; readonly shell?: boolean };
}

/** The user's own command wins, then the efa that a folder of the workspace has installed, and then the one on the PATH. */
export function commandFor(configured: readonly string[], folders: readonly string[]): Command {
  const [command, ...args] = configured;
  if (command) return { command, args, options: { cwd: folders[0] } };
  const script = folders.flatMap((folder) => INSTALLED.map((path) => join(folder, path))).find(existsSync);
  if (script) return { command: 'node', args: [script, ...ARGUMENTS], options: {} };
  // On Windows npm installs a batch file, which only a shell can run.
  return { command: 'efa', args: ARGUMENTS, options: { shell: process.platform === 'win32' } };
}
