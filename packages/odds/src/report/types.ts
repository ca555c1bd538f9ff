// What a result says about odds, as plain JSON data. Every number is a fraction in lowest terms, such as `2/5` or `3`.
import type { OddsProperty } from '@efa/core';

/** Proved bounds on a probability or a ratio. They are equal where it is known exactly. A ratio may be `infinite`. */
export interface Figure {
  readonly low: string;
  readonly high: string;
}

type Literals = Readonly<Record<string, string>>;

/** An input, with the values that the intruder chooses. */
export interface OddsOffer {
  readonly event: string;
  readonly params: Literals;
}

export interface OddsUnit {
  readonly event?: string;
  readonly values: readonly string[];
  /** The parameter behind each value, where the unit tells. */
  readonly names?: readonly string[];
}

/** Without a unit, the intruder sees that nothing happens. */
export interface OddsMove {
  readonly offer?: OddsOffer;
  readonly unit?: OddsUnit;
}

/** A value of the secret, and how likely it makes an observation. */
export interface Likelihood {
  /** By variable. Where the secret is a set of initial states, the one key is `secret`, with `true` or `false`. */
  readonly value: Literals;
  readonly probability: string;
}

/** What an intruder does at one point: it guesses, or it makes an offer and goes on by the answer. */
export interface Play {
  readonly guess?: Literals;
  /** For an intruder who only watches, and has more units to see: its best guess so far. */
  readonly favourite?: Literals;
  readonly offer?: OddsOffer;
  /** Some answers, with their probabilities at this point. Past the first moves, they are left out. */
  readonly answers?: readonly { readonly unit?: OddsUnit; readonly probability: string; readonly next: Play }[];
  /** Whether there are further answers. */
  readonly more?: true;
}

export interface Odds {
  readonly property: OddsProperty;
  /** The variables as they are declared. Absent where the secret is a set of initial states. */
  readonly secret?: readonly string[];
  /** Where it is such a set: the two sides, in words. */
  readonly sides?: readonly [secret: string, nonSecret: string];
  /** Present if the check has `mayLearn`. */
  readonly mayLearn?: true;
  readonly within?: number;
  /** `atMost`, or `ratio`. */
  readonly limit: string;
  /** The events that the intruder sends, if there are any. */
  readonly inputs?: readonly string[];
  /** The figure for some numbers of units, from 0 up. */
  readonly curve: readonly (Figure & { readonly units: number })[];
  /** For a leak: the start values that the intruder knows in it. */
  readonly known?: Literals;
  /** For a leak of deniability: an observation that is too much likelier under one value than under another. */
  readonly difference?: {
    readonly moves: readonly OddsMove[];
    readonly likelier: Likelihood;
    readonly other: Likelihood;
    /** Whether a second computation, which lists configurations, gave both probabilities too. It is left out if there are too many. */
    readonly replayed: boolean;
  };
  /** For a leak of guessing: the first moves of a strategy that is right too often. */
  readonly strategy?: Play;
}
