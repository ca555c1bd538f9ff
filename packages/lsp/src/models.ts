// Keeps an analysis of each open model, and decides which one the worker checks.
import { isForeignName } from '@efa/formats/internal';
import { Analysis } from './analysis.js';
import { Snapshot } from './snapshot.js';
import type { Workspace } from './snapshot.js';

/** Stopping a check costs a new thread, so none starts between two keystrokes. */
const PAUSE_MILLISECONDS = 250;
const POLL_MILLISECONDS = 500;

export interface Listener {
  /** Without an analysis, the document was closed. */
  onChange(uri: string, analysis: Analysis | undefined): void;
  onError(error: unknown): void;
}

export class OpenModels {
  /** The one that changed last comes last. */
  private readonly analyses = new Map<string, Analysis>();
  private readonly stale = new Set<string>();
  private running: AbortController | undefined;
  private checking: Promise<void> = Promise.resolve();
  private pause: NodeJS.Timeout | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly listener: Listener,
  ) {
    // Not every editor reports changes on the disk, and an "opaque" must not outlive the checkout of another branch.
    setInterval(() => this.outdate(this.whose((snapshot) => snapshot.hasChangedOnDisk())), POLL_MILLISECONDS).unref();
  }

  get(uri: string): Analysis | undefined {
    this.refresh();
    return this.analyses.get(uri);
  }

  /** A document was opened, edited or closed. */
  changed(uri: string): void {
    this.outdate([...this.whose((snapshot) => snapshot.imports(uri)), uri]);
  }

  private whose(test: (snapshot: Snapshot) => boolean): string[] {
    return [...this.analyses].flatMap(([uri, { snapshot }]) => (test(snapshot) ? uri : []));
  }

  private outdate(uris: readonly string[]): void {
    if (uris.length === 0) return;
    this.running?.abort();
    clearTimeout(this.pause);
    for (const uri of uris) {
      this.analyses.get(uri)?.end();
      this.analyses.delete(uri);
      this.stale.delete(uri);
      this.stale.add(uri);
    }
    // Edits that are waiting already are taken in first, so a slow load never falls behind the typing.
    setTimeout(() => this.refresh());
  }

  private refresh(): void {
    if (this.stale.size === 0) return;
    const { workspace, listener } = this;
    for (const uri of this.stale) {
      this.stale.delete(uri);
      const document = workspace.documents.get(uri);
      // Another tool's file counts only as an import.
      const isModel = document && !isForeignName(uri);
      const analysis = isModel ? new Analysis(new Snapshot(workspace, document), workspace.engine) : undefined;
      if (analysis) this.analyses.set(uri, analysis);
      listener.onChange(uri, analysis);
    }
    this.pause = setTimeout(() => {
      const running = (this.running = new AbortController());
      this.checking = this.checking.then(() => this.checkAll(running.signal));
    }, PAUSE_MILLISECONDS);
  }

  /** One at a time, from the model that was edited last. Any edit stops this, and what is not done then waits its turn again. */
  private async checkAll(signal: AbortSignal): Promise<void> {
    for (const [uri, analysis] of [...this.analyses].reverse()) {
      if (signal.aborted) return;
      if (analysis.isComplete) continue;
      try {
        await analysis.check(signal, () => analysis.isOver || this.listener.onChange(uri, analysis));
      } catch (error) {
        if (!signal.aborted) this.listener.onError(error);
      }
    }
  }
}
