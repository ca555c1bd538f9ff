import { info, setFailed } from '@actions/core';
import { annotationsOf, checkLoaded, logSafe, printable, renderText, withPool } from '@efa/cli/internal';
import type { Pool, Report } from '@efa/cli/internal';
import { annotate } from './annotate.js';
import { noBase } from './base.js';
import { compareWithBase, withBaseFigures, withLeaks } from './compare.js';
import { InputError, readInputs } from './inputs.js';
import type { Inputs } from './inputs.js';
import { writeOutputs } from './outputs.js';
import { isPullRequest, missesPullRequest } from './pull-request.js';
import { withRepairs } from './repairs.js';
import { openCheckout } from './workspace.js';

const NOT_CHECKED =
  'The checkout does not hold this pull request, so its changes were not checked. Use the event pull_request, or check out its head.';

/**
 * Runs the action: reads its inputs from the environment, writes annotations, outputs and the summary, and sets the exit status.
 *
 * @example
 * await run();
 */
export async function run(): Promise<void> {
  try {
    const inputs = readInputs();
    const { timeout, memory, depth } = inputs;
    // Not through setFailed, which would take one of the ten places for errors.
    if (await withPool({ timeout, memory, depth, evidence: true }, (pool) => check(inputs, pool))) process.exitCode = 1;
  } catch (error) {
    const message = error instanceof InputError ? error.message : `efa failed; please report it. ${String(error)}`;
    setFailed(logSafe(printable(message)));
  }
}

/** Whether the step fails. */
async function check(inputs: Inputs, pool: Pool): Promise<boolean> {
  const { shard, onlyNew, failOn } = inputs;
  const checkout = await openCheckout(inputs, pool);
  if (onlyNew && !isPullRequest()) info('This is no pull request, so only-new does not apply and every leak counts.');
  let report: Report = {
    ...(await checkLoaded(pool, [checkout, ...checkout.sources.map(({ loaded }) => loaded)])),
    ...(shard && { shard }),
  };
  const missed = missesPullRequest(checkout.repository);
  if (missed) {
    const results = onlyNew ? withLeaks(report.results, 'new') : report.results;
    report = { ...report, results, diagnostics: [...report.diagnostics, noBase(NOT_CHECKED)] };
  } else if (isPullRequest()) report = await (onlyNew ? compareWithBase : withBaseFigures)(report, checkout, pool);
  report = await withRepairs(report, checkout, pool);

  const annotations = annotationsOf(report, failOn);
  annotate(annotations, checkout.repository);
  info(renderText(report, false, true));
  writeOutputs(report, inputs.sarifFile);
  if (annotations.some(({ level }) => level === 'error')) return true;
  if (missed && onlyNew && failOn.has('leak'))
    throw new InputError(`only-new cannot rule out a new leak. ${NOT_CHECKED}`);
  return false;
}
