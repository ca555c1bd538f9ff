import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { LIMITS } from '@efa/core/internal';

/** Gives the content of a file, or throws an error whose message completes "Cannot read this file: ". */
export type ReadFile = (file: string) => Uint8Array | string;

export function isInside(root: string, path: string): boolean {
  const way = relative(root, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** With a `root`, nothing outside it is read, whether a path or a link leads there. */
export function fromDisk(cwd: string, root?: string): ReadFile {
  return (file) => {
    try {
      const path = realpathSync(resolve(cwd, file));
      // A checkout keeps its token under .git, and an error's code frame would quote it.
      if (
        root &&
        (!isInside(realpathSync(root), path) || /(^|[\\/])\.git([\\/]|$)/i.test(relative(realpathSync(root), path)))
      ) {
        throw new Error("it leads outside the workspace's own files");
      }
      const stats = statSync(path);
      if (!stats.isFile()) throw new Error('it is not a regular file');
      if (stats.size > LIMITS.fileBytes) throw new Error(`it is over the limit of ${LIMITS.fileBytes >> 20} MiB`);
      return readFileSync(path);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw code ? new Error(code === 'ENOENT' ? 'it does not exist' : code) : error;
    }
  };
}
