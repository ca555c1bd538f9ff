import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import type { ReadFile } from '@efa/cli/internal';
import { LIMITS } from '@efa/core/internal';

const TIMEOUT_MILLISECONDS = 120_000;

export class GitError extends Error {}

export const isCommitId = (text: unknown): text is string =>
  typeof text === 'string' && /^([\da-f]{40}|[\da-f]{64})$/.test(text);

/** A repository. Arguments never pass through a shell, and paths go in on standard input, never as arguments. */
export class Git {
  constructor(readonly folder: string) {}

  /** @throws GitError */
  text(...args: string[]): string {
    return this.run(args).toString().trim();
  }

  /** `undefined` if the command fails. */
  attempt(...args: string[]): string | undefined {
    try {
      return this.text(...args);
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  /** From the commit's own text, which names them even where a shallow clone has cut them off. */
  parents(commit: string): string[] {
    const [headers] = this.text('cat-file', 'commit', commit).split('\n\n');
    return [...headers!.matchAll(/^parent (\w+)$/gm)].map(([, id]) => id!);
  }

  get shallow(): boolean {
    return this.text('rev-parse', '--is-shallow-repository') === 'true';
  }

  /** A depth is given only to a clone that is shallow already, since it would cut a full one short for later steps. */
  fetch(depth: string, ...refs: string[]): void {
    this.run([
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-recurse-submodules',
      ...(this.shallow ? [depth] : []),
      '--',
      'origin',
      ...refs,
    ]);
  }

  obtain(commit: string): void {
    if (this.attempt('cat-file', '-e', `${commit}^{commit}`) === undefined) this.fetch('--depth=1', commit);
  }

  /** The files of one commit. Links are followed within it only. */
  reader(commit: string): ReadFile {
    return (file) => {
      const output = /[\r\n]|^\.\.?\//.test(file)
        ? Buffer.alloc(0)
        : this.run(['cat-file', '--batch', '--follow-symlinks'], `${commit}:${file}\n`);
      const start = output.indexOf('\n') + 1;
      if (!/^\w+ blob \d+\n$/.test(output.subarray(0, start).toString()))
        throw new Error('it does not exist in that commit');
      return output.subarray(start, -1);
    };
  }

  /** The paths of `from` that are gone in `to`, each with its new path if it was renamed. */
  departures(from: string, to: string): Map<string, string | undefined> {
    const fields = this.run(['diff-tree', '-r', '-z', '--name-status', '--find-renames', '--diff-filter=DR', from, to])
      .toString()
      .split('\0');
    const departures = new Map<string, string | undefined>();
    for (let at = 0; at + 1 < fields.length;) {
      const renamed = fields[at++]!.startsWith('R');
      departures.set(fields[at++]!, renamed ? fields[at++] : undefined);
    }
    return departures;
  }

  private run(args: readonly string[], input = ''): Buffer {
    // Not started in the checkout: Windows looks there first for the program, and a fork could have put one there.
    const { status, stdout, stderr, error } = spawnSync(
      'git',
      ['-C', this.folder, '-c', `safe.directory=${this.folder}`, ...args],
      {
        cwd: tmpdir(),
        input,
        env: { ...process.env, GIT_TERMINAL_PROMPT: '0' },
        timeout: TIMEOUT_MILLISECONDS,
        maxBuffer: LIMITS.fileBytes + 1024,
      },
    );
    if (status === 0) return stdout;
    throw new GitError(`git ${args[0]} failed: ${error?.message ?? stderr.toString().trim().split('\n')[0]}`);
  }
}
