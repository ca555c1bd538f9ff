import type { Model, Term, Variable } from '@efa/core';
import { EVERYWHERE, TRUE, and, holds } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import { regionsIn } from '../question.js';
import type { Question, Side } from '../question.js';
import type { Subject } from './subject.js';

/** A model whose runs are a side's, with the regions and the variables that will be asked about. */
export interface Variant {
  readonly model: Model;
  readonly regions: readonly Region[];
  readonly variables: readonly Variable[];
}

/** Without a side it has all runs. A `start` that names states is still to be applied. */
export function variantOf(question: Question, subject: Subject | undefined, side: Side | undefined): Variant {
  const { model, ghosts = [], anonymitySet } = question;
  const anonymous = anonymitySet?.variables ?? [];
  const starting = (more: readonly Variable[], condition: Term): Model => ({
    ...model,
    variables: [...model.variables, ...more],
    initially: and([holds(model.initially), condition]),
  });
  if (!side) {
    const variant = subject?.ghosts.length ? starting(subject.ghosts, subject.start) : model;
    const [regions, kept] = ghosts.length > 0 ? [[], []] : [regionsIn(question), anonymous];
    return { model: variant, regions, variables: [...kept, ...(subject?.holders ?? [])] };
  }
  const { start = EVERYWHERE, at = EVERYWHERE, guards } = side;
  const transitions = model.transitions.map((transition) => {
    const more = guards?.get(transition.event);
    return more ? { ...transition, guard: and([holds(transition.guard), more]) } : transition;
  });
  // As a region the start would keep what it reads live in every state.
  const [condition, regions] = start.op === 'when' ? [holds(start.predicate), [at]] : [TRUE, [at, start]];
  return {
    model: { ...starting(ghosts, condition), transitions },
    regions,
    variables: [...anonymous, ...ghosts.filter(({ shared }) => shared)],
  };
}
