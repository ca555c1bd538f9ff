/**
 * What the engine needs of the platform that it runs on. On Node there is a default for each part. Elsewhere the defaults
 * use only what browsers have, so a model that needs Z3 is `unknown` unless `loadSolver` is given.
 *
 * @example
 * // A check whose time-out does not depend on the machine: each look at the clock takes a millisecond.
 * let time = 0;
 * await check(model, { timeout: 5, host: { now: () => time++ } });
 */
export interface Host {
  /** The time in milliseconds, from any origin. */
  now(this: void): number;
  /** Gives the event loop a turn, so that an abort can arrive. */
  pause(this: void): Promise<void>;
  /** The bytes that this thread uses, and the most that it may. */
  memory(this: void): { readonly used: number; readonly limit: number };
  /** Runs a call into WebAssembly, and stops it after so many milliseconds if the platform can. It then gives `undefined`. */
  runFor<T>(this: void, milliseconds: number, call: () => T): T | undefined;
  /** Starts Z3, and gives the Emscripten module that `z3-solver/build/z3-built.js` makes. */
  loadSolver?(this: void): Promise<unknown>;
}
