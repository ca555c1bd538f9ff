// The boundary to Z3's WebAssembly build. Only synchronous C calls cross it: the package's high-level API frees objects
// from finalizers while its solver thread runs, and its asynchronous wrappers can garble their input.
import { loadSolver } from '#z3';
import type { Host } from '@efa/core';
import { GaveUp, hostOf } from '@efa/core/internal';
import { Undecided } from '../backend.js';
import { NotLoaded } from '../lazy.js';

type Pointer = number;

interface Z3Module {
  readonly HEAPU8: Uint8Array;
  UTF8ToString(text: Pointer): string;
  ccall(name: string, result: null, types: string[], args: string[]): void;
  _malloc(size: number): Pointer;
  _free(pointer: Pointer): void;
  _set_noop_error_handler(context: Pointer): void;
  _Z3_mk_config(): Pointer;
  _Z3_del_config(config: Pointer): void;
  _Z3_mk_context_rc(config: Pointer): Pointer;
  _Z3_del_context(context: Pointer): void;
  _Z3_eval_smtlib2_string(context: Pointer, script: Pointer): Pointer;
}

/** The heap is a fixed 2 GiB and overrunning it aborts. Below this limit Z3 reports the lack instead. */
const MEMORY_MEGABYTES = 1500;

let loading: Promise<void> | undefined;
let z3: Z3Module | undefined;
/** Those of the question that is being asked. */
let host = hostOf({});
let deadline = Infinity;

/** Z3 was stopped in the middle of a call. This is no `Undecided`, so that no second way to ask the same question is tried. */
export const SOLVER_STOPPED = new GaveUp('Z3 took too long over one question, and was stopped.', 'attempt', 'time');

/**
 * Lets the calls that `ask` makes take so long together. Z3 counts its work, but some of its procedures never look at the count.
 * @throws SOLVER_STOPPED
 */
export function forAtMost<T>(own: Host, milliseconds: number, ask: () => T): T {
  const outer = { host, deadline };
  [host, deadline] = [own, Math.min(deadline, own.now() + milliseconds)];
  try {
    return ask();
  } finally {
    ({ host, deadline } = outer);
  }
}

/** Loads Z3 once a thread. That takes about half a second, so nothing asks for it in advance. */
function loadZ3(load: () => Promise<unknown>): Promise<void> {
  const start = async (): Promise<void> => {
    const module = (await load()) as Z3Module;
    module.ccall('Z3_global_param_set', null, ['string', 'string'], ['memory_max_size', String(MEMORY_MEGABYTES)]);
    z3 = module;
  };
  return (loading ??= start().catch((error: unknown) => {
    loading = undefined;
    throw new Undecided(`Z3 could not start: ${String(error).split('\n')[0]}`);
  }));
}

/** One Z3 context, spoken to in SMT-LIB. Text leaves no object whose lifetime we would have to manage. */
export class Context {
  private readonly module: Z3Module;
  private readonly pointer: Pointer;

  constructor() {
    const load = host.loadSolver ?? loadSolver;
    if (!z3) throw new NotLoaded(() => loadZ3(load));
    this.module = z3;
    const config = z3._Z3_mk_config();
    this.pointer = z3._Z3_mk_context_rc(config);
    z3._Z3_del_config(config);
    z3._set_noop_error_handler(this.pointer);
  }

  /** False once the module has aborted or was stopped, after which none of its memory can be trusted. */
  get alive(): boolean {
    return this.module === z3;
  }

  /** Runs an ASCII script and returns what Z3 printed. */
  send(script: string): string {
    const { module } = this;
    try {
      // On the heap, since ccall would copy the script to Z3's small stack.
      const bytes = new TextEncoder().encode(`${script}\0`);
      const text = module._malloc(bytes.length);
      if (text === 0) throw new RangeError('out of memory');
      module.HEAPU8.set(bytes, text >>> 0);
      const call = (): Pointer => module._Z3_eval_smtlib2_string(this.pointer, text);
      // A watchdog costs a thread, so only the scripts that search get one.
      const isWatched = deadline < Infinity && script.includes(':rlimit');
      const printed = isWatched ? host.runFor(deadline - host.now(), call) : call();
      if (printed === undefined) throw SOLVER_STOPPED;
      const output = module.UTF8ToString(printed);
      module._free(text);
      if (/^\(error "[^\n]*memory/m.test(output)) throw new RangeError('out of memory');
      return output;
    } catch (error) {
      z3 = loading = undefined;
      if (error === SOLVER_STOPPED) throw error;
      throw new Undecided(`Z3 ran out of memory or stack (${String(error).slice(0, 100)}).`, 'memory');
    }
  }

  dispose(): void {
    if (this.alive) this.module._Z3_del_context(this.pointer);
  }
}
