export { findNondeterminism } from './determinism.js';
export type { Nondeterminism } from './determinism.js';
export { estimate } from './estimate.js';
export { inDataLanguage, inFlatDataLanguage, inLanguage, runOf } from './languages.js';
export type { Datum, LanguageOptions, Occurrence } from './languages.js';
export { buildObserver, observableTransitions } from './observer.js';
export type { ObservableTransition, Observer, SymbolicUnit } from './observer.js';
export { randomRun } from './random-run.js';
