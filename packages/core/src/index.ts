export { ModelError } from './diagnostic.js';
export type { Diagnostic, DiagnosticCode, Location } from './diagnostic.js';
export type { Rational } from './expression/rational.js';
export type { Term } from './expression/term.js';
export type { Sort, Type, Value } from './expression/types.js';
export { formatTerm } from './expression/print.js';
export type { Host } from './host/host.js';
export type { Loaded } from './load/build.js';
export { defineModel, loadModel } from './load/load.js';
export type { LoadOptions } from './load/load.js';
export type { ModelDefinition } from './load/schema.js';
export type {
  Check,
  Component,
  Disclosure,
  Event,
  Model,
  OddsLimit,
  OddsProperty,
  Parameter,
  Part,
  Property,
  StatePair,
  Transition,
  Update,
  Variable,
} from './model/model.js';
export { reverse } from './model/reverse.js';
export { fire, observationOf, replay } from './model/run.js';
export type { Configuration, Run, Step, Unit } from './model/run.js';
export { toEfa, toStepLengthOne } from './model/transform.js';
export { leaksIfHalts, opaqueIfHalts } from './model/counter-machine.js';
export type { CounterMachine, Instruction } from './model/counter-machine.js';
