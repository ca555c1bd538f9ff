import type { Location, Property } from '@efa/core';
import type { Figure, Odds } from '@efa/odds/internal/report';

export type Verdict = 'opaque' | 'leak' | 'unknown';

/** Why a verdict is `unknown`. */
export type Reason = 'time' | 'memory' | 'solver' | 'bound' | 'unsupported' | 'crash';

/** Every value in a result is its literal: `5`, `1/3`, `true`, `"abc"` with its quotes, `red`. */
export type Literals = Readonly<Record<string, string>>;

export interface WitnessStep {
  /** Its index in the model's transitions, or -1 if it lies past what a product may list. */
  readonly transition: number;
  readonly from: string;
  readonly to: string;
  readonly event: string;
  readonly params: Literals;
  readonly line: number;
  /** Present if the line is in a file that the model imports. */
  readonly file?: string;
  /** In a composed model, the transition that each component takes. */
  readonly components?: readonly {
    readonly name: string;
    readonly from: string;
    readonly to: string;
    readonly line: number;
    readonly file?: string;
  }[];
  /** The index in `observation` of the unit that this step shows; absent if it is silent. */
  readonly unit?: number;
  /** At a step with secret parameters: their values in the secret that the witness rules out. */
  readonly ruledOut?: Literals;
  /** The variables after the step, if the model has any. */
  readonly variables?: Literals;
}

export interface WitnessUnit {
  readonly event?: string;
  readonly values: readonly string[];
}

/** A run that gives the secret away. It has been replayed against the model. */
export interface Witness {
  readonly start: { readonly state: string; readonly variables: Literals };
  readonly run: readonly WitnessStep[];
  /** How many steps of `run` lead to the exposed secret state. */
  readonly secretAt: number;
  readonly observation: readonly WitnessUnit[];
  /** Whether it is known that no shorter observation leaks. */
  readonly shortest: boolean;
  /** For `bothWays`: present if what is given away is the non-secret set. */
  readonly swapped?: true;
  /**
   * For noninterference: a secret value that is neither excused nor still possible. A secret parameter is named `event.parameter`,
   * and has a list such as `[3, 5]` if the run takes its event more than once.
   */
  readonly ruledOut?: Literals;
  /** For anonymity: how many values remain. */
  readonly candidates?: string;
  /** Past twelve components: those that the check names, with their states at `secretAt`. */
  readonly holders?: readonly { readonly name: string; readonly state: string }[];
}

/** A run that has been replayed against the model. */
export type RunDescription = Pick<Witness, 'start' | 'run' | 'observation'>;

/** A cover run that looks like a witness for as long as any does. */
export interface NearestCover extends RunDescription {
  /** How many units it shares with the witness. One more in its `observation` is what it shows next. */
  readonly agrees: number;
}

/** One run that bears the secret, and the cover that hides it. Both have the same observation. */
export interface Evidence {
  readonly secret: RunDescription & Pick<Witness, 'secretAt'>;
  readonly cover: RunDescription;
}

/** What the intruder holds possible at one point. Long lists are cut, and `omitted` counts what `states` lacks. */
export interface Knowledge {
  readonly states: readonly string[];
  /** Those in which a cover run may still be. */
  readonly cover: readonly string[];
  readonly omitted?: number;
}

/** A transition that a cover run would have needed. */
export interface Refusal {
  /** Its index in the model's transitions. It may be -1 if the product is not listed. */
  readonly transition: number;
  readonly from: string;
  readonly event: string;
  /** `guard`: no step shows these values. `secret`: one does, but it leads to no cover. */
  readonly cause: 'guard' | 'secret';
  /** The part of the guard, or of a type, that says no. */
  readonly guard?: string;
  /** The seen values and the variables that this part reads. */
  readonly values: Literals;
  readonly line: number;
  readonly file?: string;
}

/** A set of values of some variables. What could not be worked out is absent. */
export interface Values {
  /** In decimal digits, or `infinite`. */
  readonly count?: string;
  /** An expression that holds of just these values, within their types. */
  readonly condition?: string;
  /** All of them, if they are few. */
  readonly listed?: readonly Literals[];
}

/** What an observation tells of the variables that a secret is about. */
export interface Narrowing {
  readonly variables: readonly string[];
  /** Whether the values are those at the start. Otherwise they are those at each point. */
  readonly fixed: boolean;
  /** Before the first unit, and after each. */
  readonly possible: readonly Values[];
  /** For fixed values: log2 of the first count over the last. */
  readonly bits?: number;
}

export interface Explanation {
  /** Before the first unit, and after each. */
  readonly possible: readonly Knowledge[];
  /** The unit, counted from 1, at which the last cover run ended; 0 if there never was one. */
  readonly coverEndsAt: number;
  readonly refusals: readonly Refusal[];
  /** Absent if there never was a cover run, or if finding it took too long. */
  readonly nearest?: NearestCover;
  /** All values of that unit that give the secret away, the other units being the same. */
  readonly revealing?: { readonly condition: string; readonly words: string };
  /** If the secret is about variables. */
  readonly values?: Narrowing;
  /** Past twelve components: those that take part, each with its index in the name of a state. */
  readonly focus?: readonly { readonly name: string; readonly index: number }[];
  /** The parts that took too long. Their lists are empty, and without `cover`, `coverEndsAt` is the last unit. */
  readonly leftOut?: readonly ('states' | 'cover' | 'refusals' | 'values')[];
}

/** Another question that the author of a check that passed may have meant to ask. */
export interface Note {
  /** It may also hold `uneven-odds`, which is not listed because a program may switch over these. */
  readonly code: 'one-value' | 'other-way';
  readonly message: string;
}

/** The outcome of one check, as plain JSON data. */
export interface Result {
  readonly file: string;
  readonly check: string;
  /** For a check about odds it holds an `OddsProperty`, which `odds` gives with that type. */
  readonly property: Property;
  readonly k?: number;
  readonly verdict: Verdict;
  /** Present if the check says `expect: leak`. */
  readonly expect?: 'leak';
  readonly location: Location;
  /** With `opaque`, if the model says it: how far the model was held against its system. */
  readonly tested?: string;
  /** The method that decided it. */
  readonly method?:
    'antichain' | 'observer' | 'unfolding' | 'estimates' | 'unrolling' | 'simulation' | 'diagrams' | 'compositional';
  /** For a check about odds, unless efa could not work out any: the probability or the ratio, and what it rests on. */
  readonly figure?: Figure;
  readonly odds?: Odds;
  readonly witness?: Witness;
  /** For a leak, unless working it out took too long. */
  readonly explanation?: Explanation;
  /** With `opaque`, where it was asked for and could be found in time. */
  readonly evidence?: Evidence;
  readonly reason?: Reason;
  /** With `reason`: what happened, and what may help. */
  readonly message?: string;
  /** With `reason`, for a model with variables: no observation of up to this many units leaks. */
  readonly cleanDepth?: number;
  /** `milliseconds` is the time to decide, without reading the file or starting the solver. */
  readonly stats: { readonly milliseconds: number };
}

/**
 * Whether the verdict is the one that the check expects. An `unknown` never passes.
 *
 * @example
 * const green = (await check(model)).every(passed);
 */
export const passed = (result: Result): boolean => result.verdict === (result.expect ?? 'opaque');
