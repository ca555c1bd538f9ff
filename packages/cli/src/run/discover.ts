import { readdirSync, statSync } from 'node:fs';
import type { Dirent, Stats } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Diagnostic } from '@efa/core';
import { FILE_START } from '@efa/core/internal';
import { isForeignName } from '@efa/formats/internal';
import { globSync } from 'tinyglobby';
import { isInside } from './files.js';
import { isModelName } from './model-name.js';

const MODELS = '**/*.efa.{yaml,yml,json}';
const SKIPPED = ['**/node_modules/**', '**/.git/**'];

/** A path as reports give it: from `cwd`, with forward slashes and no leading `./`. */
export const relativePath = (cwd: string, path: string): string =>
  relative(cwd, resolve(cwd, path)).split(sep).join('/');

/** What was given as an absolute path stays one if it lies outside `cwd`. */
export function reportedPath(cwd: string, path: string, typed = path): string {
  const absolute = resolve(cwd, path);
  return isAbsolute(typed) && !isInside(cwd, absolute) ? absolute.split(sep).join('/') : relativePath(cwd, path);
}

export interface Discovery {
  /** Relative to `cwd`: in the order of the patterns, and sorted within each. */
  readonly files: string[];
  readonly diagnostics: Diagnostic[];
}

/**
 * Finds the models that files, folders and globs name; a pattern that begins with `!` leaves models out.
 * Each pattern must name at least one, so that a typo in one of several cannot pass.
 */
export function discover(patterns: readonly string[], cwd: string): Discovery {
  const diagnostics: Diagnostic[] = [];
  const isExclusion = (pattern: string): boolean => pattern.startsWith('!') && !stat(resolve(cwd, pattern));
  const excluded = new Set(patterns.filter(isExclusion).flatMap((pattern) => expand(pattern.slice(1), cwd, [])));
  const wanted = patterns.filter((pattern) => !isExclusion(pattern));
  const files = (wanted.length > 0 ? wanted : ['.']).flatMap((pattern) => {
    const found = expand(pattern, cwd, diagnostics).filter((file) => !excluded.has(file));
    if (found.length > 0) return found;
    const where = pattern === '.' ? 'under this folder' : `for ${JSON.stringify(pattern)}`;
    const message = `No model found ${where}. Models are named *.efa.yaml, *.efa.yml or *.efa.json.`;
    diagnostics.push({ file: pattern, severity: 'error', code: 'no-models', message, location: FILE_START });
    return [];
  });
  return { files: [...new Set(files)], diagnostics };
}

function stat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function expand(typed: string, cwd: string, diagnostics: Diagnostic[]): string[] {
  if (typed === '') return [];
  // One workflow may serve Windows and Linux, so a backslash is a separator unless a file has it in its name.
  const pattern = stat(resolve(cwd, typed)) ? typed : typed.replaceAll('\\', '/');
  const target = stat(resolve(cwd, pattern));
  if (target && !target.isDirectory()) return [reportedPath(cwd, pattern)];
  const base = target ? resolve(cwd, pattern) : cwd;
  const list = (folder: string): Dirent[] => {
    try {
      return readdirSync(folder, { withFileTypes: true }).map(linkAsFile);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR') return [];
      const message = `This folder cannot be searched for models (${code}).`;
      diagnostics.push({
        file: relativePath(cwd, folder),
        severity: 'error',
        code: 'unreadable-file',
        message,
        location: FILE_START,
      });
      return [];
    }
  };
  const fs = { readdirSync: list as unknown as typeof readdirSync };
  const matches = globSync(target ? MODELS : pattern, { cwd: base, dot: true, ignore: SKIPPED, fs });
  return matches
    .filter((match) => isModelName(match) || (!target && isForeignName(pattern)))
    .map((match) => reportedPath(cwd, resolve(base, match), pattern))
    .sort();
}

/** A link to a model is found, and a link to a folder, which could lead anywhere, is not entered. */
function linkAsFile(entry: Dirent): Dirent {
  if (!entry.isSymbolicLink()) return entry;
  return Object.assign(entry, { isSymbolicLink: () => false, isFile: () => true });
}
