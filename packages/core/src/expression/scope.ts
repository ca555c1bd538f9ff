import type { DiagnosticCode } from '../diagnostic.js';
import { LIMITS } from '../limits.js';
import type { DataType } from './data-types.js';
import type { Data } from './data.js';
import type { Shape } from './shapes.js';
import type { Term } from './term.js';
import type { Span } from './tokenize.js';

/** What the name of a variable or a parameter stands for. */
export interface Named {
  readonly data: Data;
  readonly shape: Shape;
}

/** The names an expression may use. `undefined` marks one whose declaration is at fault and already reported. */
export interface Scope {
  readonly names: ReadonlyMap<string, Named | undefined>;
  readonly types: ReadonlyMap<string, DataType | undefined>;
  readonly members: ReadonlySet<string>;
  readonly constants: ReadonlyMap<string, NamedConstant | undefined>;
  /** The names that are parameters only because an imported file declares them. */
  readonly foreign?: ReadonlySet<string>;
  /** Those of the copy that is being read. */
  readonly indexes?: Indexes;
  readonly budget: Budget;
}

export type Indexes = ReadonlyMap<string, bigint>;

export interface NamedConstant {
  readonly shape: Shape;
  /** The member of an enumeration, if that is its whole text. */
  readonly member?: string;
  /** What it means where a value of this shape is expected. */
  at(shape: Shape): Compiled<Data>;
}

export interface Problem {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly span: Span;
  /** Whether the cause lies in the text of a constant, which the message names. */
  readonly inConstant?: boolean;
}

/** There is a term only if there is no problem and every name has a sound declaration. */
export interface Compiled<T = Term> {
  readonly term?: T;
  readonly problems: readonly Problem[];
  /** What is valid, but is easily misread. */
  readonly warnings?: readonly Problem[];
}

/** What the arrays, ranges and copies of one model may still expand to. */
export class Budget {
  private left: number = LIMITS.expansion;

  /** Gives a way to take back all that is spent from now on. */
  checkpoint(): () => void {
    const { left } = this;
    return () => void (this.left = left);
  }

  /** Whether there was enough. Only the first to find that there is not gets a complaint. */
  spend(amount: number, complain: (message: string) => void): boolean {
    if (this.left < 0) return false;
    this.left -= amount;
    if (this.left < 0) complain(`Arrays, ranges and copies expand this model past ${LIMITS.expansion} terms.`);
    return this.left >= 0;
  }
}
