import type { PoolProgress } from '../run/workers/options.js';
import { printable } from './escape.js';

const QUIET_MILLISECONDS = 1000;
const REFRESH_MILLISECONDS = 200;
const CLEAR_LINE = '\r\u001b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

/**
 * Keeps one line of progress on a terminal while work takes over a second.
 * Ctrl-C is left to its default, which ends the process at once whatever the threads are doing.
 */
export async function withProgress<T>(
  terminal: Terminal,
  work: (onProgress: (progress: PoolProgress) => void) => Promise<T>,
): Promise<T> {
  if (!terminal.isTTY || process.env.TERM === 'dumb') return work(() => {});
  const start = Date.now();
  let latest: PoolProgress | undefined;
  let shown = false;
  const timer = setInterval(() => {
    const elapsed = Date.now() - start;
    if (!latest || elapsed < QUIET_MILLISECONDS) return;
    const { done, total, file, check, explored } = latest;
    const states = explored > 0 ? `, ${explored.toLocaleString('en')} states` : '';
    const line = `${done} of ${total} checks done, ${Math.floor(elapsed / 1000)} s${states}: ${file}, ${check}`;
    terminal.write(CLEAR_LINE + printable(line).slice(0, (terminal.columns || 80) - 1));
    shown = true;
  }, REFRESH_MILLISECONDS);
  try {
    return await work((progress) => (latest = progress));
  } finally {
    clearInterval(timer);
    if (shown) terminal.write(CLEAR_LINE);
  }
}
