export type { Engine, Outcome, Repair, Source, Step, Verdict } from './engine.js';
export { serve } from './server.js';
