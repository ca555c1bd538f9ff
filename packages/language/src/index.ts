export { complete } from './complete.js';
export type { Completion, Completions } from './complete.js';
export { diagnose, problemsOf } from './diagnose.js';
export type { Problem } from './diagnose.js';
export type { Edit, Options, Place, Range } from './options.js';
export { rangeOf } from './text.js';
