// The package's `#z3` import leads here on Node, and to `load-portable.ts` elsewhere.
import { createRequire } from 'node:module';

export function loadSolver(): Promise<unknown> {
  // Required at run time, never bundled: its threads would run a whole bundle again, and it finds its .wasm beside itself.
  const initialise = createRequire(import.meta.url)('z3-solver/build/z3-built.js') as (o: object) => Promise<unknown>;
  return initialise({ print: () => {}, printErr: () => {} });
}
