export { check } from './checker.js';
export type { CheckOptions, Progress } from './checker.js';
export { passed } from './result.js';
export type { Reason, Result, Verdict, Witness, WitnessStep, WitnessUnit } from './result.js';
