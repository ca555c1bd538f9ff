export { check } from './checker.js';
export type { CheckOptions, Progress } from './checker.js';
export { passed } from './result.js';
export type { Reason, Result, Verdict, Witness, WitnessStep, WitnessUnit } from './result.js';
export { separate } from './equivalence.js';
export type { Separation } from './equivalence.js';
export { lint } from './lint.js';
