// All that is known of one version of a model and its imports. An edit never changes an analysis: it ends it.
import { ModelError } from '@efa/core';
import { diagnose, problemsOf, rangeOf } from '@efa/language';
import type { Problem, Range } from '@efa/language';
import type { Engine, Repair, Verdict } from './engine.js';
import type { Snapshot } from './snapshot.js';

/** Past this many characters or bytes, only the worker loads a model, so that the server stays responsive. */
const MOST_TO_LOAD_HERE = 1_000_000;

export class Analysis {
  problems: readonly Problem[];
  verdicts: readonly (Verdict & Range)[] = [];
  /** Whether the worker has nothing more to say. */
  isComplete: boolean;
  private readonly ended = new AbortController();
  private found: Promise<Repair[]> | undefined;

  constructor(
    readonly snapshot: Snapshot,
    private readonly engine: Engine,
  ) {
    this.problems = problemsAtOnce(snapshot);
    this.isComplete = this.problems.some(({ severity }) => severity === 'error');
  }

  get isOver(): boolean {
    return this.ended.signal.aborted;
  }

  end(): void {
    this.ended.abort();
  }

  /** @throws the reason of an abort */
  async check(signal: AbortSignal, onChange: () => void): Promise<void> {
    const { snapshot } = this;
    const placed = (verdict: Verdict): Verdict & Range => ({ ...verdict, ...rangeOf(snapshot.text, verdict.location) });
    let count = 0;
    const { verdicts, diagnostics } = await this.engine.check(snapshot, signal, (verdict) => {
      this.verdicts = this.verdicts.toSpliced(count++, 1, placed(verdict));
      onChange();
    });
    const keyOf = ({ code, message }: Problem): string => `${code} ${message}`;
    const known = new Set(this.problems.map(keyOf));
    const added = problemsOf(snapshot.text, diagnostics, snapshot).filter((problem) => !known.has(keyOf(problem)));
    this.problems = [...this.problems, ...added];
    this.verdicts = verdicts.map(placed);
    this.isComplete = true;
    onChange();
  }

  /** The search starts when it is first asked for. */
  repairs(): Promise<Repair[]> {
    const { snapshot, ended } = this;
    return (this.found ??= this.engine.repair(snapshot, snapshot.text, ended.signal).catch((error: unknown) => {
      // Repair refuses a model whose files disagree on what it may change, and a warning says so already.
      if (this.isOver || error instanceof ModelError) return [];
      throw error;
    }));
  }
}

function problemsAtOnce(snapshot: Snapshot): Problem[] {
  const { text, file, parse } = snapshot;
  let size = text.length;
  const read = (name: string): string | Uint8Array => {
    const content = snapshot.read(name);
    return (size += content.length) > MOST_TO_LOAD_HERE ? '' : content;
  };
  try {
    const problems = size > MOST_TO_LOAD_HERE ? [] : diagnose(text, { file, parse, read });
    return size > MOST_TO_LOAD_HERE ? [] : problems;
  } catch {
    // The worker has a deeper stack. If it fails too, it reports that.
    return [];
  }
}
