import type { AcceptableCode, Diagnostic, Location } from '../diagnostic.js';
import type { Whole } from '../expression/data-types.js';
import type { Rational } from '../expression/rational.js';
import type { Term } from '../expression/term.js';
import type { Type } from '../expression/types.js';

export const PROPERTIES = [
  'current-state',
  'initial-state',
  'infinite-step',
  'k-step',
  'strong-infinite-step',
  'strong-k-step',
  'noninterference',
  'anonymity',
  'initial-and-final',
] as const;

/** The properties that ask whether the intruder can be sure. A check's `odds` tells whether it asks how likely instead. */
export type Property = (typeof PROPERTIES)[number];

export const ODDS_PROPERTIES = ['guessing', 'deniability'] as const;

/** These are no members of `Property`, because a program may switch over that or index by it. */
export type OddsProperty = (typeof ODDS_PROPERTIES)[number];

/** What a check about odds asks. */
export interface OddsLimit {
  readonly property: OddsProperty;
  /** How many units the intruder sees. If absent, any number. */
  readonly within?: number;
  /** `atMost` for guessing, and `ratio` for deniability. */
  readonly limit: Rational;
}

/** One single value. A variable or a parameter of a compound type stands for several, its leaves. */
export interface Variable {
  /** Of a leaf, its path: `pin[0]`, `used[me]`, `doc.word`, or `tags{red}` for whether the set `tags` holds `red`. */
  readonly name: string;
  readonly type: Type;
  /** Of a leaf: the array, map, set or record that it is part of. */
  readonly whole?: Whole;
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
  /** Whether a repair may change its transitions. */
  readonly controllable: boolean;
}

/** What an assignment to a compound value, or at a computed index, does to one leaf. */
export interface Assignment {
  readonly variable: string;
  /** The text that leads from the variable to the leaf, with each computed index as a term. */
  readonly path: readonly (Term | string)[];
  readonly value: Term;
  /** The whole assignment as reports quote it: `docs[i] := doc`. */
  readonly text: string;
}

export interface Update {
  readonly variable: Variable;
  readonly value: Term;
  /** For an item at a computed index: where it is the one that is set. Elsewhere `value` is its old value. */
  readonly when?: Term;
  /** Unless it is written just so: the assignments that this update comes from. The items at a computed index share them. */
  readonly written?: readonly Assignment[];
}

/** A transition of one component. */
export interface Part {
  readonly component: string;
  readonly from: string;
  readonly to: string;
  readonly event: number;
  readonly guard: Term;
  readonly update?: readonly Update[];
  readonly weight?: Rational;
  readonly location: Location;
}

export interface Component {
  readonly name: string;
  /** If absent, it is part of the plant. Both are composed alike. */
  readonly role?: 'plant' | 'specification';
  readonly states: readonly string[];
  readonly initial: readonly string[];
  readonly parts: readonly Part[];
  readonly location?: Location;
  /** The events that cannot happen without it. Given, like `within`, only if the model has a specification. */
  readonly events?: readonly number[];
  /** For each state of the product, the index of this component's state. */
  readonly within?: readonly number[];
}

/** States and events are given by their index in the model. */
export interface Transition {
  readonly from: number;
  readonly to: number;
  readonly event: number;
  readonly guard: Term;
  readonly update: readonly Update[];
  /** How likely it is beside other transitions. A step that components take together has the product of their weights. */
  readonly weight?: Rational;
  readonly location: Location;
  /** In a composed model, the transitions of the components that take this step together. */
  readonly parts?: readonly Part[];
}

/** Something that a design means to tell of a secret value. */
export interface Disclosure {
  /** Over the secret variables, constants and parameters. A parameter is named `event.parameter`. */
  readonly term: Term;
  /** The event whose other parameters it reads. It is evaluated at each step of that event. */
  readonly event?: number;
  /** The events whose secret parameters it reads, as their latest values. Without `event`, it is evaluated at their steps. */
  readonly after?: readonly number[];
}

/** Some parameters of an event. */
export interface EventParams {
  readonly event: number;
  readonly params: readonly Variable[];
}

/** The runs that begin in one of some states and end in one of others. */
export interface StatePair {
  readonly from: readonly number[];
  readonly to: readonly number[];
  /** In a composed model, the two sets as the file names them. */
  readonly written?: { readonly from: readonly string[]; readonly to: readonly string[] };
}

export interface Check {
  readonly name: string;
  /** With `odds`, it holds `odds.property`. */
  readonly property: Property;
  readonly odds?: OddsLimit;
  /** For the two k-step properties and anonymity. */
  readonly k?: number;
  /** For anonymity: k exactly, however large. */
  readonly fewest?: bigint;
  /** Every state, where the property is not about states. */
  readonly secret: readonly number[];
  readonly secretWhen?: Term;
  /** If both are absent, all that is not secret. */
  readonly nonSecret?: readonly number[];
  readonly nonSecretWhen?: Term;
  /** Asks the same again with the two sets swapped. */
  readonly bothWays?: true;
  /** The variables whose values at the start are the secret. */
  readonly secretValue?: readonly Variable[];
  /** The parameters whose values during the run are part of the secret. `secretValue` is then given too, but may be empty. */
  readonly secretParams?: readonly EventParams[];
  /** In place of `secretValue`: the events of which the intruder must not learn that any happened. */
  readonly secretEvents?: readonly number[];
  readonly mayLearn?: readonly Disclosure[];
  /** If it has an observer of its own: the model's events as that sees them. */
  readonly observer?: { readonly events: readonly Event[] };
  /** The variables whose start values the intruder knows, by the check's own observer or else by the model's. */
  readonly knows?: readonly Variable[];
  readonly secretPairs?: readonly StatePair[];
  /** If absent, every other pair. */
  readonly nonSecretPairs?: readonly StatePair[];
  /** In a composed model, the two sets as the file names them. */
  readonly written?: { readonly secret: readonly string[]; readonly nonSecret?: readonly string[] };
  readonly expect: 'opaque' | 'leak';
  readonly location: Location;
}

/** A valid model: the paper's EFA, or its EP-EFA when there are no variables. It is plain data. */
export interface Model {
  readonly file: string;
  readonly name?: string;
  readonly description?: string;
  /** How far the model was held against the system that it stands for. */
  readonly tested?: string;
  readonly events: readonly Event[];
  readonly variables: readonly Variable[];
  readonly initially: Term;
  readonly states: readonly string[];
  readonly initial: readonly number[];
  readonly marked: readonly number[];
  readonly transitions: readonly Transition[];
  /** If present, the states and transitions above are those of their product. */
  readonly components?: readonly Component[];
  readonly checks: readonly Check[];
  /** What `observer.knows` lists. Each check has its own copy, and that is the one which counts. */
  readonly knows?: readonly Variable[];
  /** The events that the intruder sends, with the parameters that it chooses. */
  readonly inputs?: readonly EventParams[];
  /** The variables whose start values are drawn uniformly, and the parameters that are. */
  readonly random?: { readonly variables: readonly Variable[]; readonly params: readonly EventParams[] };
  /** Where `observer` stands, if it is given. */
  readonly observerLocation?: Location;
  /** Where `initial` stands if it is empty, and otherwise `initially`. */
  readonly startLocation?: Location;
  /** Events that are controllable in one place and not in another. They count as uncontrollable, and stop a repair. */
  readonly disputes?: readonly Diagnostic[];
  /** What no repair may hide: an event's name, or with `param` one of its parameters. */
  readonly cannotHide?: readonly { readonly event: string; readonly param?: string }[];
  /** The events whose transitions `sharedEventsOnly` left out, here or in an imported file. */
  readonly leftOut?: readonly string[];
  /** The warnings that are not to be given. */
  readonly accept?: readonly AcceptableCode[];
}
