// Work is counted in steps, so that every run takes the same way. Time and memory are backstops.
import { DEFAULT_HOST } from '#host';
import type { Term } from './expression/term.js';
import type { Host } from './host/host.js';

export interface Limits {
  /** Seconds for each check. */
  readonly timeout?: number;
  /** Megabytes that this thread's JavaScript heap and buffers may hold. Default: most of what Node allows it. */
  readonly memory?: number;
  readonly signal?: AbortSignal;
  /** Replaces the clock, or another part of the platform. */
  readonly host?: Partial<Host> | undefined;
}

export interface BudgetOptions extends Limits {
  /** The steps in all, each about a tenth of a millisecond. If it is given, turns take their shares of this and not of the time. */
  readonly steps?: number;
  /** True for a verdict, which is worth all the time there is. A warning or an explanation is not. */
  readonly persistent?: boolean;
  readonly onPause?: (explored: number) => void;
}

/**
 * The one way to say that work stops without an answer. Its scope says what ends, and so who catches it:
 * - `attempt`: one way to an answer was too large or too hard. Whoever chose that way tries another.
 * - `turn`: a method has used up its share, and the next one works.
 * - `check`: the time or the memory is gone, and the verdict is `unknown`.
 */
export class GaveUp extends Error {
  constructor(
    message: string,
    readonly scope: 'attempt' | 'turn' | 'check' = 'attempt',
    readonly reason: 'bound' | 'time' | 'memory' = 'bound',
  ) {
    super(message);
  }
}

/** One instance, since this is routine and a stack trace each time would cost more than the attempt. */
export const TOO_HARD = new GaveUp('This takes more work than is allowed for it.');

export const gaveUp = (error: unknown, scope: GaveUp['scope']): error is GaveUp =>
  error instanceof GaveUp && error.scope === scope;

/** The result of some work, or `undefined` if the attempt gives up. */
export function unlessTooHard<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (gaveUp(error, 'attempt')) return undefined;
    throw error;
  }
}

export const hostOf = ({ host }: Pick<Limits, 'host'>): Host => (host ? { ...DEFAULT_HOST, ...host } : DEFAULT_HOST);

export const noVerdict = (seconds: number): string => `No verdict within ${seconds} s.`;
const outOfTime = (seconds: number): string => `${noVerdict(seconds)} A longer timeout may give one.`;

/** How often long work pauses and weighs the heap: an abort is then prompt, and neither costs much. */
const PAUSE_MILLISECONDS = 50;
/** Steps of an inner loop take well under a microsecond, so only one in so many looks at the clock. */
const INNER_STEPS = 1024;
/** The time that shares are taken of where a check has no limit. */
const NOMINAL_SECONDS = 60;
/** V8 ends the process at its limit, so the check ends short of that. */
const HEAP_SHARE = 0.8;
/** A question that takes the solver this share of the time, within a method's turn, is not asked again. */
const SOLVER_SHARE = 0.2;
/** Z3 must be loaded again once it is stopped, so a question at the end of a turn may overstay it by this much. */
const SOLVER_GRACE_MILLISECONDS = 500;

const COUNTED: BudgetOptions = {};

/**
 * What some work may still spend. A check has one with its limits, and gives turns from it. An inner loop has one with only
 * a number of steps, and an `interrupt` that spends from the check's.
 */
export class Budget {
  spent = 0;
  /** The last question over which the solver had to be stopped. */
  stuckOn: Term | undefined;
  private readonly options: BudgetOptions;
  private readonly host: Host;
  private start: number;
  private nextPause: number;
  private nextWeighing: number;
  /** All in steps. */
  private attemptEnds: number;
  private turnEnds: number;
  private nextLook = 0;
  /** In the time of `milliseconds`. */
  private turnDeadline = Infinity;

  constructor(
    limits: BudgetOptions | number = {},
    private readonly interrupt?: () => void,
  ) {
    const isInner = typeof limits === 'number';
    this.options = isInner ? COUNTED : limits;
    this.attemptEnds = isInner ? limits : Infinity;
    this.turnEnds = this.options.steps ?? Infinity;
    this.host = hostOf(this.options);
    this.start = isInner ? 0 : this.host.now();
    this.nextPause = this.nextWeighing = this.start + PAUSE_MILLISECONDS;
    if (isInner) this.nextLook = Math.min(INNER_STEPS, limits);
  }

  get persistent(): boolean {
    return this.options.persistent ?? false;
  }

  /** The time that shares are taken of. */
  get seconds(): number {
    const { timeout = Infinity } = this.options;
    return timeout === Infinity ? NOMINAL_SECONDS : timeout;
  }

  get milliseconds(): number {
    return this.host.now() - this.start;
  }

  /** How many milliseconds the next question to the solver may take. */
  get solverTime(): number {
    const { timeout = Infinity } = this.options;
    const left = Math.min(this.turnDeadline, timeout * 1000) - this.milliseconds;
    const most = this.turnDeadline === Infinity ? Infinity : SOLVER_SHARE * 1000 * this.seconds;
    return Math.min(left, most) + SOLVER_GRACE_MILLISECONDS;
  }

  /** Counts work, and notices the limits. Every loop that may run long calls it. @throws GaveUp */
  spend(steps = 1): void {
    if ((this.spent += steps) >= this.nextLook) this.look();
  }

  /** The same for work that can pause. It says whether to call `pause`, and leaves the clock to that. */
  due(steps = 1): boolean {
    this.spent += steps;
    this.enforceSteps();
    return this.host.now() >= this.nextPause;
  }

  /** Reports progress, and gives the event loop a turn so that an abort can arrive. */
  async pause(explored: number): Promise<void> {
    this.options.onPause?.(explored);
    await this.host.pause();
    this.spend(0);
    this.nextPause = this.host.now() + PAUSE_MILLISECONDS;
  }

  /** The result of some work, or `undefined` if it takes more steps than these. */
  attempt<T>(steps: number, work: () => T): T | undefined {
    const outer = this.attemptEnds;
    this.attemptEnds = Math.min(outer, this.spent + steps);
    this.nextLook = Math.min(this.nextLook, this.attemptEnds);
    try {
      return work();
    } catch (error) {
      if (error === TOO_HARD && this.spent <= outer) return undefined;
      throw error;
    } finally {
      this.attemptEnds = outer;
    }
  }

  /** Runs work that may take only a share of the whole budget, and at most `seconds`. */
  async turn<T>(share: number, work: () => Promise<T>, seconds = Infinity): Promise<T> {
    const { turnEnds, turnDeadline } = this;
    const { steps } = this.options;
    if (steps !== undefined) this.turnEnds = Math.min(turnEnds, this.spent + share * steps);
    else this.turnDeadline = Math.min(turnDeadline, this.milliseconds + 1000 * Math.min(share * this.seconds, seconds));
    try {
      return await work();
    } finally {
      [this.turnEnds, this.turnDeadline] = [turnEnds, turnDeadline];
    }
  }

  /** Leaves out time that was not spent deciding. Loading the solver again after it was stopped is part of deciding. */
  discount(milliseconds: number): void {
    if (!this.stuckOn) this.start += milliseconds;
  }

  /** For work that may never end by itself, and so has a time-out even where none is given. */
  spendBounded(): void {
    this.spend();
    if (this.milliseconds > 1000 * this.seconds) throw new GaveUp(outOfTime(this.seconds), 'check', 'time');
  }

  private enforceSteps(): void {
    if (this.spent > this.attemptEnds) throw TOO_HARD;
    if (this.spent > this.turnEnds) throw new GaveUp('The work allowed for this turn is used up.', 'turn');
  }

  private look(): void {
    this.enforceSteps();
    if (this.options === COUNTED) {
      this.nextLook = Math.min(this.spent + INNER_STEPS, this.attemptEnds);
      return this.interrupt?.();
    }
    const { signal, timeout = Infinity, memory = Infinity } = this.options;
    signal?.throwIfAborted();
    const now = this.host.now();
    if (now - this.start > timeout * 1000) throw new GaveUp(outOfTime(timeout), 'check', 'time');
    if (now - this.start > this.turnDeadline) throw new GaveUp('The time for this turn is used up.', 'turn', 'time');
    if (now < this.nextWeighing) return;
    this.nextWeighing = now + PAUSE_MILLISECONDS;
    const { used, limit } = this.host.memory();
    const most = Math.min(memory * 2 ** 20, limit * HEAP_SHARE);
    if (used <= most) return;
    throw new GaveUp(
      `No verdict within ${Math.round(most / 2 ** 20)} MB. More memory may give one.`,
      'check',
      'memory',
    );
  }
}
