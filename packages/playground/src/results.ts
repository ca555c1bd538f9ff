// The pane beside the editor. It runs one piece of work at a time: a check, or a search for repairs.
import { tally } from '@efa/cli/internal/portable';
import type { Finding, Report } from '@efa/cli/internal/portable';
import type { Location } from '@efa/core';
import { byId, element } from './dom.js';
import { checkText, findOffers } from './engine.js';
import type { Work } from './engine.js';
import { offersView } from './offers.js';
import { WebSupervisor } from './supervisor.js';
import { Verdicts } from './verdicts.js';

/** What the pane needs of the editor. */
export interface Source {
  text(): string;
  goTo(this: void, location: Location): void;
  edit(this: void, text: string): void;
  onReport(report: Report): void;
}

const NOTHING: Report = { version: 1, results: [], diagnostics: [] };

export class Results {
  private readonly pane = byId('results');
  private readonly supervisor: WebSupervisor;
  private readonly verdicts: Verdicts;
  private running: AbortController | undefined;
  /** Of the text that is in the editor now, once it is complete. */
  private report: Report | undefined;
  /** What is left of the work if it is stopped. */
  private onStop = (): void => {};

  constructor(
    script: string,
    private readonly source: Source,
    private readonly onBusy: (isBusy: boolean) => void,
  ) {
    this.verdicts = new Verdicts(byId('verdicts'), source.goTo);
    this.supervisor = new WebSupervisor(script, (share) =>
      this.detail(
        share === undefined ? '' : `This model needs the solver Z3. Downloading: ${Math.floor(share * 100)}%`,
      ),
    );
    byId('check').addEventListener('click', () => void this.check());
    byId('timeout').addEventListener('change', () => void this.check());
    byId('repair').addEventListener('click', () => void this.repair());
    byId('stop').addEventListener('click', () => {
      this.cancel();
      this.onStop();
    });
  }

  /** The text has changed. What is shown fades until it is replaced, since it is about another model. */
  outdate(): void {
    this.cancel();
    this.report = undefined;
    byId('offers').replaceChildren();
    byId('verdicts').classList.add('outdated');
    this.say('waiting', 'Checking…');
  }

  /** Shows no verdict, and checks nothing until it is asked to. */
  hold(reason: string): void {
    this.outdate();
    void this.verdicts.show(NOTHING);
    this.say('stopped', reason);
  }

  async check(): Promise<void> {
    this.outdate();
    const results: Finding[] = [];
    const partial = (): Report => ({ ...NOTHING, results: [...results] });
    this.onStop = () => {
      void this.show(partial());
      const rest = 'Warnings were not looked for, and a check that is not listed has no verdict.';
      this.say('stopped', results.length > 0 ? 'Stopped before the end.' : 'Stopped without a verdict.');
      if (results.length > 0) this.detail(rest);
    };
    await this.run('Checking…', async (work) => {
      const report = await checkText(this.source.text(), work, {
        onProgress: (check, explored) =>
          this.detail(explored > 0 ? `${check}: ${explored.toLocaleString('en')} states explored` : ''),
        onResult: (finding) => {
          results.push(finding);
          void this.show(partial(), work.signal);
        },
      });
      await this.show(report, work.signal);
      work.signal.throwIfAborted();
      this.report = report;
      this.source.onReport(report);
    });
  }

  private async repair(): Promise<void> {
    const [text, report] = [this.source.text(), this.report!];
    this.onStop = () => this.rest();
    await this.run('Looking for repairs…', async (work) => {
      const found = await findOffers(text, report, work);
      byId('offers').replaceChildren(...offersView(text, found, this.source.edit));
      byId('offers').focus({ preventScroll: true });
      byId('offers').scrollIntoView({ block: 'nearest' });
    });
  }

  private async run(status: string, task: (work: Work) => Promise<void>): Promise<void> {
    this.cancel();
    const { signal } = (this.running = new AbortController());
    this.onBusy(true);
    this.say('busy', status);
    try {
      await task({ supervisor: this.supervisor, timeout: Number(byId<HTMLSelectElement>('timeout').value), signal });
    } catch (error) {
      if (signal.aborted) return;
      byId('offers').replaceChildren(element('p', 'exposed', (error as Error).message));
    }
    this.cancel();
    this.rest();
  }

  private cancel(): void {
    this.running?.abort();
    this.running = undefined;
    this.onBusy(false);
  }

  private async show(report: Report, signal?: AbortSignal): Promise<void> {
    await this.verdicts.show(report);
    if (!signal?.aborted && this.pane.dataset['state'] !== 'waiting') byId('verdicts').classList.remove('outdated');
  }

  private rest(): void {
    const { report } = this;
    if (!report) return this.say('stopped', 'The check failed, so there is no verdict.');
    const isInvalid = report.results.length === 0 && report.diagnostics.some(({ severity }) => severity === 'error');
    this.say('done', isInvalid ? 'The model has errors, so nothing was checked.' : tally(report));
  }

  private say(state: 'waiting' | 'busy' | 'stopped' | 'done', status: string): void {
    const verdicts = this.report?.results.map(({ verdict }) => verdict) ?? [];
    this.pane.dataset['state'] = state;
    byId('status').textContent = status;
    this.detail('');
    byId('stop').hidden = state !== 'busy';
    byId('check').hidden = state !== 'stopped' && !(state === 'done' && verdicts.includes('unknown'));
    byId('repair').hidden = state !== 'done' || !verdicts.includes('leak') || byId('offers').hasChildNodes();
  }

  private detail(text: string): void {
    byId('detail').textContent = text;
  }
}
