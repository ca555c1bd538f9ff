import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { discover, fromDisk, inShard, isInside, isModelName, loadFile, relativePath } from '@efa/cli/internal';
import type { ReadFile, Shard } from '@efa/cli/internal';
import type { Diagnostic, Loaded } from '@efa/core';
import { InputError } from './inputs.js';
import type { Inputs } from './inputs.js';

/** A model, with where it came from. Its paths are from the root of its repository, as annotations need them. */
export interface Source {
  readonly repository: string;
  readonly read: ReadFile;
  readonly loaded: Loaded;
  /** Every file that loading it asked for. */
  readonly files: ReadonlySet<string>;
}

export interface Checkout {
  /** The repository that the models are in, or the first if there are several. */
  readonly repository: string;
  readonly sources: readonly Source[];
  readonly diagnostics: readonly Diagnostic[];
  readonly shard: Shard | undefined;
  /** Those of some paths in the repository that the `models` input would take, whether they exist or not. */
  select(files: readonly string[]): string[];
}

export const workspaceRoot = (): string => realpathSync(process.env.GITHUB_WORKSPACE || process.cwd());
export const temporaryFolder = (): string => mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'efa-'));

export function openCheckout({ workingDirectory, models, shard }: Inputs): Checkout {
  const root = workspaceRoot();
  const cwd = enter(root, workingDirectory);
  const { files, diagnostics } = discover(models, cwd);
  const sources = inShard(files, shard).map((file): Source => {
    const path = resolve(cwd, file);
    const repository = repositoryOf(root, path);
    const read = fromDisk(repository, root);
    const asked = new Set<string>();
    const loaded = loadFile(relativePath(repository, path), (wanted) => (asked.add(wanted), read(wanted)));
    return { repository, read, loaded, files: asked };
  });
  const repository = repositoryOf(root, resolve(cwd, files[0] ?? '.'));
  return {
    repository,
    sources,
    diagnostics,
    shard,
    select: (paths) => select(paths, { root, cwd, repository }, models),
  };
}

function enter(root: string, workingDirectory: string): string {
  const path = resolve(root, workingDirectory);
  const refuse = (why: string): InputError =>
    new InputError(`The working-directory ${JSON.stringify(workingDirectory)} ${why}.`);
  if (!existsSync(path) || !statSync(path).isDirectory())
    throw refuse('is not a folder. Is the repository checked out?');
  const cwd = realpathSync(path);
  if (!isInside(root, cwd)) throw refuse('is outside the workspace');
  return cwd;
}

/** A checkout with `path:` puts the repository below the workspace. The outermost one counts, not a submodule. */
function repositoryOf(root: string, path: string): string {
  let repository = root;
  for (let folder = path; isInside(root, folder); folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) repository = folder;
    if (folder === root) break;
  }
  return repository;
}

/** Lays the paths out as empty files, so that the very search that found the models judges them. */
function select(
  paths: readonly string[],
  { root, cwd, repository }: Record<'root' | 'cwd' | 'repository', string>,
  models: readonly string[],
): string[] {
  const copy = temporaryFolder();
  const inCopy = (path: string): string => join(copy, relative(root, path));
  try {
    for (const file of paths) {
      const path = resolve(inCopy(repository), file);
      const named = isModelName(file) || models.some((pattern) => resolve(cwd, pattern) === resolve(repository, file));
      if (!named || !isInside(copy, path)) continue;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, '');
    }
    const { files } = discover(
      models.map((pattern) => (isAbsolute(pattern) ? inCopy(pattern) : pattern)),
      inCopy(cwd),
    );
    const found = new Set(files.map((file) => relativePath(inCopy(repository), resolve(inCopy(cwd), file))));
    return paths.filter((file) => found.has(file));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
