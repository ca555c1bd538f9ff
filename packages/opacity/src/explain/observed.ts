// A question about one observation alone. A ghost counts the units that the real side has shown.
import type { Event, Term, Unit, Variable } from '@efa/core';
import {
  FALSE,
  TRUE,
  and,
  apply,
  constant,
  equal,
  holds,
  isFalse,
  not,
  number,
  or,
  referenceTo,
  sortOf,
  where,
} from '@efa/core/internal';
import { narrowed } from '../question.js';
import type { Question } from '../question.js';

const SILENCE: Unit = { values: [], sorts: [] };

/** Where a step of the event shows just this unit. */
function shows({ name, seen, params }: Event, { event, values, sorts }: Unit): Term {
  if (event !== (seen ? name : undefined)) return FALSE;
  // For each number of the unit's values, where the parameters so far show just those.
  let ways = new Map<number, Term>([[0, TRUE]]);
  for (const param of params) {
    const [isSeen, sort] = [holds(param.seenWhen), sortOf(param.type)];
    const next = new Map<number, Term>();
    const add = (count: number, way: Term): unknown =>
      isFalse(way) || next.set(count, or([next.get(count) ?? FALSE, way]));
    for (const [count, way] of ways) {
      add(count, and([way, not(isSeen)]));
      if (sorts[count] === sort)
        add(count + 1, and([way, isSeen, equal(referenceTo(param), constant(values[count]!, sort))]));
    }
    ways = next;
  }
  return ways.get(values.length) ?? FALSE;
}

/** For a question whose moment is the end: the same, with only the real runs that show these units. */
export function forObservation(question: Question, units: readonly Unit[]): Question {
  const { model, real, ghosts = [] } = question;
  const variable: Variable = { name: '#units', type: { kind: 'int', min: 0n, max: BigInt(units.length) } };
  const count = referenceTo(variable);
  const isAt = (index: number): Term => equal(count, number(BigInt(index), 'int'));
  const [guards, updates] = [new Map(real.guards), new Map(real.updates)];
  for (const [index, event] of model.events.entries()) {
    const isSilent = shows(event, SILENCE);
    const fits = or([isSilent, ...units.map((unit, i) => and([isAt(i), shows(event, unit)]))]);
    const value = apply('if', [isSilent, count, apply('+', [count, number(1n, 'int')])]);
    guards.set(index, and([guards.get(index) ?? TRUE, fits]));
    updates.set(index, [...(updates.get(index) ?? []), { variable, value }]);
  }
  return {
    ...question,
    ghosts: [...ghosts, variable],
    real: { ...real, guards, updates, start: narrowed(real.start, isAt(0)), at: where(isAt(units.length)) },
  };
}
