export { check } from './checker.js';
export type { CheckOptions, Progress } from './options.js';
export { passed } from './result.js';
export type {
  Evidence,
  Explanation,
  Knowledge,
  Narrowing,
  NearestCover,
  Note,
  Reason,
  Refusal,
  Result,
  Values,
  Verdict,
  Witness,
  WitnessStep,
  WitnessUnit,
} from './result.js';
export { separate } from './equivalence.js';
export type { Separation } from './equivalence.js';
export { lint } from './lint/lint.js';
export { interpret } from './explain/interpret.js';
export type { Interpretation } from './explain/interpret.js';
export type { Rewrite } from './repair/edits.js';
export { repair } from './repair/repair.js';
export type { Proposal, RepairOptions, Repairs } from './repair/repair.js';
export type { Figure, Odds } from '@efa/odds/internal/report';
