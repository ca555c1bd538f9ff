import type { Diagnostic, Model } from '@efa/core';
import { isAboutOdds, unaccepted } from '@efa/core/internal';
import type { Result, Witness } from '@efa/opacity';
import { EXTRAS, LUCK, resultOf, unknown } from '@efa/opacity/internal';
import { attachLegend } from '../../render/legend.js';
import { trailOf } from '../../render/trail.js';
import type { Finding } from '../../report/report.js';
import type { Outline, Settings } from './protocol.js';
import { withSecondWorker } from './portfolio.js';
import type { PortfolioWorker } from './portfolio.js';
import { TaskFailure } from './supervision.js';
import type { Supervised, Supervision } from './supervision.js';

/** More would not fit the width of a job summary. */
const PICTURE_STATES = 20;

export interface Findings {
  readonly results: Finding[];
  /** With them comes the error of a model that has no initial configuration. */
  readonly warnings: Diagnostic[];
}

export interface Job<S extends Supervised> {
  readonly outline: Outline;
  /** Gives the model, or what stands for it in the worker. It is asked again for each new thread. */
  readonly provide: (supervisor: S) => Promise<Model | Outline>;
  /** Does some work on a further worker, if a core is free. */
  readonly onFreeCore: (work: (supervisor: S) => Promise<Result>) => Promise<Result | undefined>;
  readonly settings: Settings & { readonly timeout: number };
  readonly signal: AbortSignal | undefined;
  /** No explanations, warnings, notes or pictures. */
  readonly verdictsOnly?: boolean;
  readonly pictures?: boolean;
  readonly onProgress: (check: string, explored: number) => void;
  readonly onResult: (finding: Finding) => void;
}

/** Runs the checks of one model on one worker, so that they share their projection. Only an abort rejects. */
export async function checkModel<S extends Supervised>(supervisor: S, job: Job<S>): Promise<Findings> {
  const { outline, settings, signal, verdictsOnly } = job;
  const { timeout } = settings;
  const { results, warnings }: Findings = { results: [], warnings: [] };
  let opened = false;
  const open = async (): Promise<void> => {
    if (opened && supervisor.running) return;
    opened = false;
    await supervisor.call('open', [await job.provide(supervisor), settings], { timeout, signal });
    opened = true;
  };
  const decide = (index: number, supervision: Supervision): Promise<Result> => {
    const own = (until = signal): Promise<Result> =>
      supervisor.call('check', [index], { ...supervision, signal: until });
    const hasOneWay = outline.variables.length === 0 || isAboutOdds(outline.checks[index]!.property);
    if (hasOneWay || (settings.method ?? 'antichain') !== 'antichain') return own();
    const secondWorker: PortfolioWorker = (until) =>
      job.onFreeCore(async (other) => {
        const limits = { timeout, signal: until };
        await other.call('open', [await job.provide(other), { ...settings, method: 'symbolic' }], limits);
        return other.call('check', [index], limits);
      });
    return withSecondWorker(own, secondWorker, signal);
  };
  for (const [index, check] of outline.checks.entries()) {
    const supervision = { timeout, signal, onProgress: (explored: number) => job.onProgress(check.name, explored) };
    const extra = { ...supervision, timeout: Math.min(timeout, EXTRAS.seconds) };
    const start = performance.now();
    /** A verdict stands even if what comes on top of it fails. */
    const attempt = async (step: () => Promise<unknown>): Promise<void> => {
      try {
        await open();
        await step();
      } catch (error) {
        if (!(error instanceof TaskFailure)) throw error;
        results[index] ??= resultOf(outline, check, unknown(error.reason, error.message), performance.now() - start);
      }
    };
    supervision.onProgress(0);
    await attempt(async () => {
      let result = await decide(index, supervision);
      results.push(result);
      // A second worker's proof stops this worker.
      if (result.verdict !== 'unknown' && !verdictsOnly) await open();
      if (result.witness && result.witness.run.length <= LUCK.steps && !verdictsOnly) {
        const witness = await supervisor.call('withoutLuck', [index, result.witness], extra);
        if (witness) results[index] = result = { ...result, witness };
      }
      const explanation =
        result.witness && !verdictsOnly && (await supervisor.call('explain', [index, seenPart(result.witness)], extra));
      if (explanation) results[index] = { ...result, explanation };
      if (result.verdict === 'opaque' && !verdictsOnly)
        warnings.push(...(await supervisor.call('lintSecret', [index], extra)));
      // Neither a full heap nor a half-finished cache may harm the next check.
      if (result.reason === 'memory' || result.reason === 'crash') await supervisor.stop();
    });
    const found = results[index]!;
    if (found.verdict === 'opaque' && settings.evidence && !verdictsOnly)
      await attempt(async () => {
        const evidence = await supervisor.call('evidence', [index], extra);
        if (evidence) results[index] = { ...found, evidence };
      });
    if (found.witness && !found.odds && job.pictures)
      await attempt(async () => {
        const picture = await supervisor.call('picture', [index, trailOf(found), PICTURE_STATES], supervision);
        if (picture) results[index] = { ...found, picture };
      });
    if ((found.witness && !verdictsOnly) || results[index]!.evidence)
      await attempt(async () => attachLegend(results[index]!, await supervisor.call('legend', [index], extra)));
    job.onResult(results[index]!);
  }
  const opaque = [...results.keys()].filter((index) => results[index]!.verdict === 'opaque');
  if (!verdictsOnly && (opaque.length > 0 || results.some(({ reason }) => reason === 'unsupported'))) {
    try {
      await open();
      const extra = { timeout: Math.min(timeout, EXTRAS.seconds), signal };
      warnings.push(...(await supervisor.call('review', [opaque], extra)));
      for (const [i, notes] of (await supervisor.call('notes', [opaque], extra)).entries())
        if (notes.length > 0) results[opaque[i]!] = { ...results[opaque[i]!]!, notes };
    } catch (error) {
      if (!(error instanceof TaskFailure)) throw error;
    }
  }
  return { results, warnings: unaccepted(outline, warnings) };
}

/** An explanation reads only the steps that are seen or secret, and a long silent run takes a second to copy to a worker. */
function seenPart(witness: Witness): Witness {
  const seen = (steps: Witness['run']): Witness['run'] =>
    steps.filter(({ unit, ruledOut }) => unit !== undefined || ruledOut);
  return { ...witness, run: seen(witness.run), secretAt: seen(witness.run.slice(0, witness.secretAt)).length };
}
