// The package's `#host` import leads here on Node, and to `portable.ts` elsewhere.
import { setImmediate } from 'node:timers/promises';
import { getHeapStatistics } from 'node:v8';
import { Script, createContext } from 'node:vm';
import type { Host } from './host.js';

const LONGEST_TIMER = 2 ** 31 - 1;

let watchdog: { readonly script: Script; readonly scope: { call?: () => unknown } } | undefined;

export const DEFAULT_HOST: Host = {
  now: () => performance.now(),
  pause: () => setImmediate(),
  memory() {
    const heap = getHeapStatistics();
    return { used: heap.used_heap_size + heap.external_memory, limit: heap.heap_size_limit };
  },
  // The time-out of a script is the one way to end WebAssembly that runs in this thread.
  runFor<T>(milliseconds: number, call: () => T): T | undefined {
    const { script, scope } = (watchdog ??= { script: new Script('call()'), scope: createContext({}) });
    scope.call = call;
    try {
      return script.runInContext(scope, {
        timeout: Math.min(Math.max(1, Math.ceil(milliseconds)), LONGEST_TIMER),
      }) as T;
    } catch (error) {
      if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
      throw error;
    } finally {
      delete scope.call;
    }
  },
};
