import type { Location } from '../diagnostic.js';
import type { Term } from '../expression/term.js';
import type { Type } from '../expression/types.js';

export const PROPERTIES = [
  'current-state',
  'initial-state',
  'infinite-step',
  'k-step',
  'strong-infinite-step',
  'strong-k-step',
] as const;

export type Property = (typeof PROPERTIES)[number];

export interface Variable {
  readonly name: string;
  readonly type: Type;
}

export interface Parameter extends Variable {
  /** Where the intruder sees the value: a predicate over this parameter alone. */
  readonly seenWhen: Term;
}

export interface Event {
  readonly name: string;
  readonly params: readonly Parameter[];
  /** Whether the intruder sees the event's name. */
  readonly seen: boolean;
}

export interface Update {
  readonly variable: Variable;
  readonly value: Term;
}

/** States and events are given by their index in the model. */
export interface Transition {
  readonly from: number;
  readonly to: number;
  readonly event: number;
  readonly guard: Term;
  readonly update: readonly Update[];
  readonly location: Location;
}

export interface Check {
  readonly name: string;
  readonly property: Property;
  /** For the two k-step properties. */
  readonly k?: number;
  readonly secret: readonly number[];
  readonly secretWhen?: Term;
  /** If absent, all that is not secret. */
  readonly nonSecret?: readonly number[];
  readonly expect: 'opaque' | 'leak';
  readonly location: Location;
}

/** A valid model: the paper's EFA, or its EP-EFA when there are no variables. It is plain data. */
export interface Model {
  readonly file: string;
  readonly name?: string;
  readonly description?: string;
  readonly events: readonly Event[];
  readonly variables: readonly Variable[];
  readonly initially: Term;
  readonly states: readonly string[];
  readonly initial: readonly number[];
  readonly marked: readonly number[];
  readonly transitions: readonly Transition[];
  readonly checks: readonly Check[];
  /** Where `observer` stands, if it is given. */
  readonly observerLocation?: Location;
}
