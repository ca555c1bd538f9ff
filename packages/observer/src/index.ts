export { buildObserver, estimate, observableTransitions } from './observer.js';
export type { ObservableTransition, Observer, SymbolicUnit } from './observer.js';
