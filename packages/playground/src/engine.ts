// Does to the editor's text what `efa check` and `efa repair` do to a file.
import { TaskFailure, checkModel, fails, reportOf, statusOf } from '@efa/cli/internal/portable';
import type { Finding, Outline, Report } from '@efa/cli/internal/portable';
import type { Diagnostic } from '@efa/core';
import { FILE_START } from '@efa/core/internal';
import type { Proposal, Repairs } from '@efa/opacity';
import { FILE, ONE_FILE } from './messages.js';
import type { WebSupervisor } from './supervisor.js';

export interface Work {
  readonly supervisor: WebSupervisor;
  /** Seconds for each check, and for the search for repairs. */
  readonly timeout: number;
  readonly signal: AbortSignal;
}

export interface Listener {
  onProgress(this: void, check: string, explored: number): void;
  onResult(this: void, finding: Finding): void;
}

/** A proposal, with the text that it gives if that could be made and has passed its checks. */
export interface Offer {
  readonly proposal: Proposal;
  readonly text?: string;
}

export type Offers = Omit<Repairs, 'proposals'> & { readonly offers: readonly Offer[] };

async function load(text: string, work: Work): Promise<{ outline?: Outline; diagnostics: readonly Diagnostic[] }> {
  const contents = new Map<string, string | { problem: string }>([[FILE, text]]);
  work.supervisor.held = undefined;
  for (;;) {
    const loaded = await work.supervisor.call('load', [{ file: FILE, contents }], work);
    if ('needs' in loaded) contents.set(loaded.needs, { problem: ONE_FILE });
    else {
      work.supervisor.held = loaded.outline;
      return loaded;
    }
  }
}

/** Gives what stands for the text in the worker, which is loaded again if the worker was stopped meanwhile. */
async function provide(text: string, work: Work): Promise<Outline> {
  const outline = work.supervisor.held ?? (await load(text, work)).outline;
  if (!outline) throw new TaskFailure('crash', 'The model could not be loaded again.');
  return outline;
}

/** Without a listener there are only verdicts. Only an abort rejects. */
export async function checkText(text: string, work: Work, listener?: Listener): Promise<Report> {
  const { supervisor, timeout, signal } = work;
  const loaded = await load(text, work).catch((error: unknown) => {
    if (!(error instanceof TaskFailure)) throw error;
    const message = `This model was not loaded. ${error.message}`;
    const refusal: Diagnostic = {
      file: FILE,
      severity: 'error',
      code: 'unreadable-file',
      message,
      location: FILE_START,
    };
    return { outline: undefined, diagnostics: [refusal] };
  });
  const found =
    loaded.outline &&
    (await checkModel(supervisor, {
      outline: loaded.outline,
      provide: () => provide(text, work),
      onFreeCore: async () => undefined,
      settings: { timeout, evidence: true },
      signal,
      verdictsOnly: !listener,
      pictures: listener !== undefined,
      onProgress: listener?.onProgress ?? (() => {}),
      onResult: listener?.onResult ?? (() => {}),
    }));
  return reportOf([{ results: [], warnings: [], ...found, ...loaded }]);
}

/**
 * Each edited text is loaded and checked like any other, so what a button applies is what was proved.
 * Leaks that are marked as expected are mended only if there are no others.
 * @throws TaskFailure
 */
export async function findOffers(text: string, { results }: Report, work: Work): Promise<Offers> {
  const { supervisor, timeout } = work;
  const expected = !results.some((finding) => statusOf(finding) === 'leak');
  supervisor.held = undefined;
  const options = { timeout, expected, rewrite: true };
  const { proposals, ...rest } = await supervisor.call('repair', [await provide(text, work), options], work);
  const offers: Offer[] = [];
  for (const proposal of proposals) {
    const edited = await supervisor.patch({ text, proposal }, work);
    const after = edited === undefined ? [] : (await checkText(edited, work)).results;
    offers.push(after.length === results.length && !after.some(fails) ? { proposal, text: edited } : { proposal });
  }
  return { ...rest, offers };
}
