import type { Host } from './host.js';

/** A browser can neither weigh its heap nor stop WebAssembly. Whoever needs a hard limit there ends the web worker. */
export const DEFAULT_HOST: Host = {
  now: () => performance.now(),
  pause: () => new Promise((resolve) => setTimeout(resolve)),
  memory: () => ({ used: 0, limit: Infinity }),
  runFor: (_, call) => call(),
};
