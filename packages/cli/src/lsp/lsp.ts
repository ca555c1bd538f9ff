// The entry of the language server's bundle: the server, with the command's workers behind it.
import { resolve } from 'node:path';
import { serve } from '@efa/lsp';
import type { Engine, Repair, Source } from '@efa/lsp';
import { provedPatch } from '../commands/proved-patch.js';
import type { LimitOptions } from '../commands/shared.js';
import { printable } from '../render/escape.js';
import { proposalText } from '../render/proposal.js';
import { isHarmless } from '../report/report.js';
import { discover } from '../run/discover.js';
import { fromDisk } from '../run/files.js';
import { reportOf } from '../run/findings.js';
import { checkModel } from '../run/workers/check-model.js';
import { Loader } from '../run/workers/loading.js';
import { withPool } from '../run/workers/pool.js';
import { Supervisor } from '../run/workers/supervisor.js';
import { VERSION } from '../version.js';
import { verdictOf } from './verdict.js';

/** Someone waits for the menu of fixes. */
const REPAIR_SECONDS = 10;

export function start({ timeout, memory }: LimitOptions): void {
  // Its thread lasts from one check to the next, unless an edit stops it at work.
  const supervisor = new Supervisor(memory);

  const check: Engine['check'] = async (source, signal, onVerdict) => {
    const loader = new Loader(source, supervisor, { timeout, signal });
    const { outline, diagnostics } = await loader.outline();
    const found =
      outline &&
      (await checkModel(supervisor, {
        outline,
        provide: () => loader.held(),
        onFreeCore: async () => undefined,
        settings: { timeout, memory },
        signal,
        onProgress: () => {},
        onResult: (finding) => onVerdict(verdictOf(finding)),
      }));
    const report = reportOf([{ results: [], warnings: [], ...found, outline, diagnostics }]);
    return { verdicts: report.results.map(verdictOf), diagnostics: report.diagnostics };
  };

  serve({
    version: VERSION,
    read: fromDisk(process.cwd()),
    modelsIn: (folder, deep) => discover(deep ? [] : ['*'], folder).files.map((file) => resolve(folder, file)),
    check,
    repair: (...args) => repair({ timeout: Math.min(timeout, REPAIR_SECONDS), memory }, ...args),
  });
}

function repair(limits: LimitOptions, { file, read }: Source, before: string, signal: AbortSignal): Promise<Repair[]> {
  return withPool({ ...limits, signal, jobs: 1 }, async (pool) => {
    const { model } = await pool.load(file, read);
    const [proposals = []] = await pool.repair(model ? [model] : [], { each: limits.timeout, all: limits.timeout });
    // The model's places do not count a byte-order mark.
    const mark = before.startsWith('\uFEFF') ? '\uFEFF' : '';
    const repairs: Repair[] = [];
    for (const proposal of proposals) {
      const text = await provedPatch(model!, before.slice(mark.length), proposal, pool, read);
      // A menu cuts a long title, and the harm that a change does comes last.
      const title = `${isHarmless(proposal) ? 'Repair' : 'Drastic repair'}: ${printable(proposalText(proposal))}`;
      if (text !== undefined) repairs.push({ title, text: mark + text });
    }
    return repairs;
  });
}
