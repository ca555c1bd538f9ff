import type { Model, Variable } from '@efa/core';
import type { Budget } from '@efa/core/internal';
import { Slice, StateGraph, openSystemOf, prepared, systemAlong, systemOf, trimmed } from '@efa/observer/internal';
import type { Graph, Projection, TransitionSystem } from '@efa/observer/internal';
import { courseOf, regionsIn } from '../question.js';
import type { AnonymitySet, Question, Side } from '../question.js';
import { ESTIMATES } from '../tuning.js';
import type { Refinement } from './compositional/refine.js';
import { lower } from './ghosts.js';
import type { Lowered } from './ghosts.js';

/** What the questions about one model share. */
export class Workspace {
  private readonly graphs = new WeakMap<Model, Graph>();

  constructor(readonly projection: Projection) {}

  /** For a model without variables. */
  graphOf(model: Model): Graph {
    if (!this.graphs.has(model)) this.graphs.set(model, new StateGraph(model, this.projection));
    return this.graphs.get(model)!;
  }
}

/** A question over systems whose variables stay symbolic. */
export interface Systems {
  readonly real: TransitionSystem;
  readonly cover: TransitionSystem;
  /** The most units that may follow the mark. */
  readonly k?: number | undefined;
  readonly anonymitySet?: AnonymitySet | undefined;
}

/** A question, with the views of it that methods share. Each is made when first asked for. */
export class Task {
  readonly depth: number;
  /** Whether the methods go deeper for as long as there is time. */
  readonly deepens: boolean;
  private plain: Lowered | undefined;
  private sliced: Slice | undefined;
  private reduced: Systems | undefined;
  private opened: Systems | undefined;

  /** There is a `refinement` if the question is about the encoding of an uncomposed network. */
  constructor(
    private readonly asked: Question,
    readonly workspace: Workspace,
    readonly budget: Budget,
    depth?: number,
    readonly refinement?: Refinement,
  ) {
    this.depth = depth ?? ESTIMATES.firstDepth;
    this.deepens = depth === undefined && budget.persistent;
  }

  get lowered(): Lowered {
    return (this.plain ??= lower(this.asked));
  }

  /** It has no ghosts, and its sides have neither `start` nor `guards`. */
  get question(): Question {
    return this.lowered.question;
  }

  get hasVariables(): boolean {
    return this.question.model.variables.length > 0;
  }

  get slice(): Slice {
    const { model, cover, anonymitySet } = this.question;
    const kept = anonymitySet && { variables: anonymitySet.variables, at: cover.at };
    return (this.sliced ??= new Slice(model, this.workspace.projection, regionsIn(this.question), kept));
  }

  /** The variables that matter anywhere; all of them if that is not worked out yet. It asks nothing, so it cannot fail. */
  get live(): readonly Variable[] {
    return this.sliced ? [...new Set(this.sliced.live.flat())] : this.question.model.variables;
  }

  get systems(): Systems {
    return (this.reduced ??= this.sidesOf(systemOf(this.slice), prepared));
  }

  /** Their rules still have the hidden parameters, and no loop is accelerated, so making them asks the algebra next to nothing. */
  get openSystems(): Systems {
    return (this.opened ??= this.sidesOf(openSystemOf(this.slice), trimmed));
  }

  private sidesOf(base: TransitionSystem, prepare: (system: TransitionSystem) => TransitionSystem): Systems {
    const { question } = this;
    const along = (side: Side): TransitionSystem => prepare(systemAlong(base, courseOf(question, side)));
    return {
      real: along(question.real),
      cover: along(question.cover),
      k: question.k,
      anonymitySet: question.anonymitySet,
    };
  }
}
