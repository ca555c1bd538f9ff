import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, resolve } from 'node:path';
import { LIMITS } from '@efa/core/internal';

const TIMEOUT_MILLISECONDS = 120_000;

/** An earlier step may have pointed these at scripts in the checkout, as husky does, and a fork can change those. */
const NO_HOOKS = ['-c', `core.hooksPath=${devNull}`, '-c', 'core.fsmonitor='];

export class GitError extends Error {}

export const isCommitId = (text: unknown): text is string =>
  typeof text === 'string' && /^([\da-f]{40}|[\da-f]{64})$/.test(text);

/** A repository. Arguments never pass through a shell. */
export class Git {
  constructor(readonly folder: string) {}

  /** @throws GitError */
  text(...args: string[]): string {
    return this.bytes(...args)
      .toString()
      .trim();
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

  /**
   * Later steps keep all the history that they had. So a full clone is given no depth, no ref is moved, and where git ends
   * the fetched history at a commit whose parents the checkout holds, that cut is taken back.
   */
  fetch(depth: string, ...refs: string[]): void {
    const options = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc', '--refmap='];
    if (!this.shallow) return void this.text('fetch', ...options, '--', 'origin', ...refs);
    const file = resolve(this.folder, this.text('rev-parse', '--git-path', 'shallow'));
    const cuts = (): string[] => (existsSync(file) ? (readFileSync(file, 'utf8').match(/\w+/g) ?? []) : []);
    const [old, held] = [new Set(cuts()), new Set(this.text('rev-list', '--all', 'HEAD', '--').split('\n'))];
    try {
      this.text('fetch', ...options, depth, '--', 'origin', ...refs);
    } finally {
      const kept = cuts().filter((cut) => old.has(cut) || !this.parents(cut).every((parent) => held.has(parent)));
      if (kept.length === 0) rmSync(file, { force: true });
      else if (kept.length < cuts().length) writeFileSync(file, `${kept.join('\n')}\n`);
    }
  }

  obtain(commit: string): void {
    if (this.attempt('cat-file', '-e', `${commit}^{commit}`) === undefined) this.fetch('--depth=1', commit);
  }

  /** @throws GitError */
  bytes(...args: string[]): Buffer {
    // Not started in the checkout: Windows looks there first for the program, and a fork could have put one there.
    const { status, stdout, stderr, error } = spawnSync(
      'git',
      ['-C', this.folder, '-c', `safe.directory=${this.folder}`, ...NO_HOOKS, ...args],
      {
        cwd: dirname(process.execPath),
        input: '',
        env: { ...process.env, GIT_TERMINAL_PROMPT: '0' },
        timeout: TIMEOUT_MILLISECONDS,
        maxBuffer: LIMITS.fileBytes + 1024,
      },
    );
    if (status === 0) return stdout;
    throw new GitError(`git ${args[0]} failed: ${error?.message ?? stderr.toString().trim().split('\n')[0]}`);
  }
}
