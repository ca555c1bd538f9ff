import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isInside } from '@efa/cli/internal';
import { InputError } from './inputs.js';

export interface Workspace {
  /** Nothing outside it is read. */
  readonly root: string;
  /** Where the `models` input starts from. */
  readonly cwd: string;
}

export function openWorkspace(workingDirectory: string): Workspace {
  const root = realpathSync(process.env.GITHUB_WORKSPACE || process.cwd());
  const path = resolve(root, workingDirectory);
  const refuse = (why: string): InputError =>
    new InputError(`The working-directory ${JSON.stringify(workingDirectory)} ${why}.`);
  if (!existsSync(path) || !statSync(path).isDirectory())
    throw refuse('is not a folder. Is the repository checked out?');
  const cwd = realpathSync(path);
  if (!isInside(root, cwd)) throw refuse('is outside the workspace');
  return { root, cwd };
}

/** Annotations need paths from the repository's root, which a checkout with `path:` puts below the workspace. */
export function repositoryOf({ root }: Workspace, path: string): string {
  let repository = root;
  // The outermost one, so that a submodule's files keep their place in the repository around them.
  for (let folder = path; isInside(root, folder); folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) repository = folder;
    if (folder === root) break;
  }
  return repository;
}
