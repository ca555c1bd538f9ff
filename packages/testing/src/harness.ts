// The only place that starts a user's system. It keeps the budgets, and closes whatever it starts.
import { performance } from 'node:perf_hooks';
import { inspect } from 'node:util';
import { TestingError, refuse } from './error.js';
import { wholeNumber } from './options.js';
import { count, named, sequence } from './text.js';

/** A running system. `step` gives all that the intruder sees in answer. */
export interface System {
  step(input: string): string | PromiseLike<string>;
  close?(): unknown;
}

/** Gives a fresh system each time. */
export type World<S = System> = () => S | PromiseLike<S>;

export type Mask = (answer: string, input: string) => string;

export interface Progress {
  readonly world: string;
  /** Systems started so far, in all worlds. */
  readonly queries: number;
  readonly steps: number;
  /** States found so far in this world. */
  readonly states: number;
  readonly seconds: number;
}

export interface Budgets {
  /** How many systems may be started in all. Default: 200,000. */
  readonly maxQueries?: number;
  /** Seconds for everything. Default: 600. */
  readonly timeout?: number;
  /** Seconds for one start, step or close. Default: 10. */
  readonly stepTimeout?: number;
  /** Called at the first query and then a few times a second. By default a line goes to standard error every 5 s. */
  readonly onProgress?: (progress: Progress) => void;
}

export const BUDGETS = ['maxQueries', 'timeout', 'stepTimeout', 'onProgress'];

/** Does something to the system, under the time limits. `label` names the input in messages. */
export type Act<S> = <T>(label: string, action: (system: S) => T | PromiseLike<T>) => Promise<T>;

interface Closable {
  readonly step: unknown;
  close?(): unknown;
}

const LONGEST_TIMER = 2 ** 31 - 1;

const isPending = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T> | undefined)?.then === 'function';

function printProgress({ world, queries, states, seconds }: Progress): void {
  const parts = [count(states, 'state'), count(queries, 'query', 'queries'), `${Math.round(seconds)} s`];
  process.stderr.write(`efa: world ${named(world)}: ${parts.join(', ')}\n`);
}

export class Harness {
  queries = 0;
  steps = 0;
  /** For progress. */
  readonly states = new Map<string, number>();
  private readonly began = performance.now();
  private readonly maxQueries: number;
  private readonly timeout: number;
  private readonly stepTimeout: number;
  private readonly onProgress: Budgets['onProgress'];
  private nextReport: number;

  constructor({ maxQueries = 200_000, timeout = 600, stepTimeout = 10, onProgress }: Budgets) {
    for (const [option, value] of Object.entries({ timeout, stepTimeout }))
      if (!(typeof value === 'number' && value > 0)) refuse(`"${option}" must be a number of seconds above 0.`);
    this.maxQueries = wholeNumber(maxQueries, 'maxQueries', 1);
    this.timeout = timeout;
    this.stepTimeout = stepTimeout;
    this.onProgress = onProgress;
    this.nextReport = onProgress ? 0 : 5;
  }

  private get seconds(): number {
    return (performance.now() - this.began) / 1000;
  }

  /** One query: starts a system, lets `use` act on it, and closes it whatever happens. */
  async run<S extends Closable, T>(world: string, start: World<S>, use: (act: Act<S>) => Promise<T>): Promise<T> {
    if (typeof start !== 'function') refuse(`The world ${named(world)} must be a function that starts a system.`);
    this.begin(world);
    const inputs: string[] = [];
    const fault = (code: 'system' | 'budget', message: string, more = {}): TestingError =>
      new TestingError(code, `In the world ${named(world)}, ${message}`, { world, inputs, ...more });
    const attempt = async <R>(what: () => string, call: () => R | PromiseLike<R>, closing = false): Promise<R> => {
      let timer: NodeJS.Timeout | undefined;
      let late: Error | undefined;
      try {
        const value = call();
        if (!isPending(value)) return value;
        const left = closing ? Infinity : this.timeout - this.seconds;
        return await new Promise<R>((resolve, reject) => {
          const hung = (): string =>
            `${what()} gave no answer within ${this.stepTimeout} s. Raise "stepTimeout" if it is only slow.`;
          const expire = (): void =>
            reject((late = left < this.stepTimeout ? this.outOfTime() : fault('budget', hung())));
          timer = setTimeout(expire, Math.max(1, Math.min(left * 1000, this.stepTimeout * 1000, LONGEST_TIMER)));
          value.then(resolve, reject);
        });
      } catch (cause) {
        if (cause instanceof TestingError && cause.code === 'usage') throw cause;
        throw late ?? fault('system', `${what()} threw: ${(cause as Error)?.message ?? inspect(cause)}`, { cause });
      } finally {
        clearTimeout(timer);
      }
    };

    let starting: ReturnType<World<S>> | undefined;
    const system = await attempt(
      () => 'the start',
      () => (starting = start()),
    ).catch((error: unknown) => {
      // A system that arrives after its time is closed too.
      Promise.resolve(starting)
        .then((arrived) => arrived?.close?.())
        .catch(() => {});
      throw error;
    });
    const close = (): Promise<unknown> =>
      attempt(
        () => 'close',
        () => system?.close?.(),
        true,
      );
    let result: T;
    try {
      if (typeof system?.step !== 'function') refuse(`The world ${named(world)} must give { step(input), close?() }.`);
      result = await use((label, action) => {
        if (this.seconds > this.timeout) throw this.outOfTime();
        this.steps++;
        inputs.push(label);
        return attempt(
          () => `the last step of ${sequence(inputs.map(named))}`,
          () => action(system),
        );
      });
    } catch (error) {
      // The first fault is the one to report.
      await close().catch(() => {});
      throw error;
    }
    await close();
    return result;
  }

  private begin(world: string): void {
    const { seconds, steps, onProgress } = this;
    if (seconds > this.timeout) throw this.outOfTime();
    if (this.queries === this.maxQueries) {
      const message = `The budget of ${count(this.maxQueries, 'query', 'queries')} is spent, so there is no result.`;
      throw new TestingError('budget', `${message} Raise "maxQueries", or use fewer inputs.`, { world });
    }
    const queries = ++this.queries;
    if (seconds < this.nextReport) return;
    this.nextReport = seconds + (onProgress ? 0.25 : 5);
    (onProgress ?? printProgress)({ world, queries, steps, states: this.states.get(world) ?? 1, seconds });
  }

  private outOfTime(): TestingError {
    const message = `The time of ${this.timeout} s is spent after ${count(this.queries, 'query', 'queries')}`;
    return new TestingError('budget', `${message}, so there is no result. Raise "timeout", or use fewer inputs.`);
  }
}
