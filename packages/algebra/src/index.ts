export type { Algebra, Cell, Count, Family, Program, Sample, ValueSet } from './algebra.js';
export { Undecided } from './backend.js';
export { createAlgebra } from './create.js';
export type { AlgebraOptions } from './backends.js';
export type { Predicate } from './interner.js';
