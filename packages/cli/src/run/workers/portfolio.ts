// A check that is slow to get a verdict is also given to a free core, which spends all of its time on the symbolic methods.
import type { Result } from '@efa/opacity';

/** Most checks end well within this, and never pay for a second thread. */
const HEAD_START_MILLISECONDS = 4000;

/** It gives nothing if there is no free core, or if it fails. */
export type PortfolioWorker = (signal: AbortSignal) => Promise<Result | undefined>;

/**
 * The second worker's proof ends the race. Its leak counts only if the check itself ends without a verdict, so that which thread was
 * faster never decides the witness.
 */
export async function withSecondWorker(
  own: (signal: AbortSignal) => Promise<Result>,
  secondWorker: PortfolioWorker,
  signal: AbortSignal | undefined,
  headStart = HEAD_START_MILLISECONDS,
): Promise<Result> {
  signal?.throwIfAborted();
  const over = new AbortController();
  const cancel = (): void => over.abort(signal!.reason);
  signal?.addEventListener('abort', cancel);
  const second = new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, headStart);
    over.signal.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(over.signal.reason);
    });
  })
    .then(() => secondWorker(over.signal))
    .catch(() => undefined);
  void second.then((result) => result?.verdict === 'opaque' && over.abort());

  const [first] = await Promise.allSettled([own(over.signal)]);
  over.abort();
  signal?.removeEventListener('abort', cancel);
  const other = await second;
  signal?.throwIfAborted();
  const result = first.status === 'fulfilled' ? first.value : undefined;
  if (other && other.verdict !== 'unknown' && (result?.verdict ?? 'unknown') === 'unknown')
    return { ...other, stats: { milliseconds: other.stats.milliseconds + headStart } };
  if (first.status === 'rejected') throw first.reason;
  return first.value;
}
