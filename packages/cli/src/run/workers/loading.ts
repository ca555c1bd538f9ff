// The main thread's side of loading: it reads the files, and a worker makes sense of them.
import { deserialize, getHeapStatistics } from 'node:v8';
import type { Diagnostic, LoadOptions, Loaded, Model } from '@efa/core';
import { FILE_START, unpacked } from '@efa/core/internal';
import type { Target } from '@efa/formats';
import type { ReadFile } from '../files.js';
import type { Content, Converted, Input, Needs, Outline } from './protocol.js';
import { TaskFailure } from './supervision.js';
import type { Supervision } from './supervision.js';
import type { Supervisor } from './supervisor.js';

/** Bytes of heap that a byte of a serialized model may come to take. */
const SWELLING = 10;

/** A file to load. `read` runs in this thread, for the file and for each that it imports. */
export interface ModelFile {
  readonly file: string;
  readonly read: ReadFile;
  readonly override?: LoadOptions['override'];
}

/** Loads one file, and reads nothing twice: a second load gives the same model. Only an abort rejects. */
export class Loader {
  constructor(
    private readonly source: ModelFile,
    private readonly supervisor: Supervisor,
    private readonly supervision: Supervision,
    private readonly contents = new Map<string, Content>(),
  ) {}

  /** Loads the same text in another worker. */
  on(supervisor: Supervisor): Loader {
    return new Loader(this.source, supervisor, this.supervision, this.contents);
  }

  /** The model stays in the worker, where its outline stands for it. */
  async outline(): Promise<{ outline?: Outline; diagnostics: readonly Diagnostic[] }> {
    const loaded = await this.supply((input, limits) => this.supervisor.callGuarded('load', [input], limits));
    if ('outline' in loaded) this.supervisor.held = loaded.outline;
    return loaded;
  }

  /** What stands for the model in the worker, which loads it again if its thread is new. @throws TaskFailure */
  async held(): Promise<Outline> {
    const again = this.supervisor.held ? undefined : await this.outline();
    if (!this.supervisor.held) throw new TaskFailure('crash', again!.diagnostics[0]!.message);
    return this.supervisor.held;
  }

  /** The model comes to this thread too, if there is room for it. */
  async model(): Promise<Loaded> {
    const { outline, diagnostics } = await this.outline();
    if (!outline) return { diagnostics };
    try {
      const room = Math.min(getHeapStatistics().total_available_size / SWELLING, this.supervisor.memory * 2 ** 20);
      const model: Model = unpacked<Model>(
        deserialize(await this.supervisor.call('serialize', [outline, room], this.supervision)),
      );
      this.supervisor.held = model;
      return { model, diagnostics };
    } catch (error) {
      return this.refusal(error);
    }
  }

  convert(to: Target): Promise<Converted> {
    return this.supply((input, limits) => this.supervisor.callGuarded('convert', [input, to], limits));
  }

  /** A worker cannot wait for a file, so it names the one that it needs and starts again. Files that import are short. */
  private async supply<T extends object>(
    attempt: (input: Input, limits: Supervision) => Promise<T | Needs>,
  ): Promise<T | { diagnostics: Diagnostic[] }> {
    const { file, read, override } = this.source;
    const { contents } = this;
    try {
      for (let wanted = file; ;) {
        try {
          if (!contents.has(wanted)) contents.set(wanted, read(wanted));
        } catch (error) {
          contents.set(wanted, { problem: (error as Error).message });
        }
        const answer = await attempt({ file, contents, override }, this.supervision);
        if (!('needs' in answer)) return answer;
        wanted = answer.needs;
      }
    } catch (error) {
      return this.refusal(error);
    }
  }

  private refusal(error: unknown): { diagnostics: Diagnostic[] } {
    if (!(error instanceof TaskFailure)) throw error;
    const limit =
      error.reason === 'time'
        ? `Loading this model takes more than ${this.supervision.timeout} s. Make it smaller, or raise the timeout.`
        : error.reason === 'memory'
          ? `Loading this model takes more than ${this.supervisor.memory} MB, or than is free. Make it smaller, or allow more memory.`
          : undefined;
    const code = limit ? 'limit-exceeded' : 'unreadable-file';
    const message = limit ?? `This model was not loaded. ${error.message}`;
    return { diagnostics: [{ file: this.source.file, severity: 'error', code, message, location: FILE_START }] };
  }
}
