// The worker's side of loading.
import { ModelError } from '@efa/core';
import type { Diagnostic, LoadOptions, Model } from '@efa/core';
import { FILE_START } from '@efa/core/internal';
import type { ReadFile } from '../files.js';
import type { Input, Needs, Outline } from './protocol.js';

/** @throws ModelError */
function contentOf(file: string, read: ReadFile): Uint8Array | string {
  try {
    return read(file);
  } catch (error) {
    const message = `Cannot read this file: ${(error as Error).message}.`;
    throw new ModelError([{ file, severity: 'error', code: 'unreadable-file', message, location: FILE_START }]);
  }
}

/** Runs a reader on the files that were sent, or names the first that it lacks. */
export function readInput<T>(
  { file, contents, override }: Input,
  reader: (content: string | Uint8Array, options: LoadOptions & { file: string }) => T,
): T | Needs | { diagnostics: readonly Diagnostic[] } {
  let needs: string | undefined;
  const read = (wanted: string): string | Uint8Array => {
    const content = contents.get(wanted);
    if (typeof content === 'string' || content instanceof Uint8Array) return content;
    if (!content) needs ??= wanted;
    throw new Error(content?.problem);
  };
  try {
    const answer = reader(contentOf(file, read), { file, read, override });
    return needs === undefined ? answer : { needs };
  } catch (error) {
    if (error instanceof ModelError) return { diagnostics: error.diagnostics };
    throw error;
  }
}

export const outlineOf = ({ file, checks, accept, variables }: Model): Outline => ({
  file,
  variables: { length: variables.length },
  ...(accept && { accept }),
  checks: checks.map(({ name, property, k, expect, location }) => ({ name, property, k, expect, location })),
});
