// Tells the author of a test what happened: on the console, and under GitHub Actions on the line that called us.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { refuse } from './error.js';

export type Log = (line: string) => void;

/** GitHub cuts a longer message. */
const LONGEST = 4000;

const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);

/** An annotation's path counts from its repository, which a checkout with `path:` puts below the workspace. */
function inRepository(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
  let root = workspace;
  for (let folder = dirname(file); folder.startsWith(workspace) && folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(join(folder, '.git'))) root = folder;
  return relative(root, file).split(sep).join('/');
}

export class Caller {
  readonly warnings: string[] = [];
  private readonly trace: { stack?: string } = {};
  readonly log: Log;

  /** Make it before the first `await` of `entry`, while the caller is still on the stack. */
  constructor(entry: (...args: never[]) => unknown, log: Log | undefined) {
    if (log !== undefined && typeof log !== 'function') refuse('"log" must be a function that takes a line.');
    this.log = log ?? ((line) => console.warn(line));
    Error.captureStackTrace(this.trace, entry);
  }

  warn(message: string): void {
    if (this.warnings.includes(message)) return;
    this.warnings.push(message);
    this.log(`efa: warning: ${message}`);
    this.annotate('warning', 'efa', message);
  }

  annotate(level: 'error' | 'warning', title: string, message: string): void {
    if (process.env.GITHUB_ACTIONS !== 'true') return;
    const properties = Object.entries({ title, ...this.place() }).map(
      ([key, value]) => `${key}=${escaped(value, /[%\r\n:,]/g)}`,
    );
    // Not through the console, whose lines a test runner may indent or label.
    process.stdout.write(`\n::${level} ${properties.join()}::${escaped(message.slice(0, LONGEST), /[%\r\n]/g)}\n`);
  }

  private place(): { file: string; line: string } | undefined {
    for (const frame of this.trace.stack?.split('\n') ?? []) {
      const [, where = '', line = ''] = /^\s*at (?:async )?(?:.*? \()?(.+?):(\d+):\d+\)?$/.exec(frame) ?? [];
      const file = where.startsWith('file:') ? fileURLToPath(where) : where;
      if (isAbsolute(file) && !file.includes('node_modules')) return { file: inRepository(file), line };
    }
    return undefined;
  }
}
