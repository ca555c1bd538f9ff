import { info, setFailed } from '@actions/core';
import { annotationsOf, checkLoaded, logSafe, printable, renderText, withPool } from '@efa/cli/internal';
import { annotate } from './annotate.js';
import { compareWithBase } from './compare.js';
import { InputError, readInputs } from './inputs.js';
import { writeOutputs } from './outputs.js';
import { isPullRequest } from './pull-request.js';
import { withRepairs } from './repairs.js';
import { openCheckout } from './workspace.js';

/**
 * Runs the action: reads its inputs from the environment, writes annotations, outputs and the summary, and sets the exit status.
 *
 * @example
 * await run();
 */
export async function run(): Promise<void> {
  try {
    // Not through setFailed, which would take one of the ten places for errors.
    if (await check()) process.exitCode = 1;
  } catch (error) {
    const message = error instanceof InputError ? error.message : `efa failed; please report it. ${String(error)}`;
    setFailed(logSafe(printable(message)));
  }
}

/** Whether the step fails. */
async function check(): Promise<boolean> {
  const inputs = readInputs();
  const { timeout, depth, shard, onlyNew } = inputs;
  const checkout = openCheckout(inputs);
  if (onlyNew && !isPullRequest()) info('This is no pull request, so only-new does not apply and every leak counts.');
  const report = await withPool({ timeout, depth }, async (pool) => {
    const own = {
      ...(await checkLoaded(pool, [checkout, ...checkout.sources.map(({ loaded }) => loaded)])),
      ...(shard && { shard }),
    };
    return withRepairs(onlyNew && isPullRequest() ? await compareWithBase(own, checkout, pool) : own, checkout, pool);
  });
  const annotations = annotationsOf(report, inputs.failOn);
  annotate(annotations, checkout.repository);
  info(renderText(report));
  writeOutputs(report, inputs.sarifFile);
  return annotations.some(({ level }) => level === 'error');
}
