// Between runs as values and runs as results describe them.
import { observationOf, replay } from '@efa/core';
import type { Model, Parameter, Run, Step, Unit } from '@efa/core';
import { assign, evaluate, eventOf, literalsOf, parseValue, sortOf, unitOf } from '@efa/core/internal';
import { prefixesOf } from '../question.js';
import type { Question } from '../question.js';
import type { RunDescription, Witness } from '../result.js';
import { describeRun } from '../witness.js';

export interface Sighting {
  readonly units: readonly Unit[];
  /** For each unit, the step that showed it and the parameters that were seen. */
  readonly steps: readonly (Step & { readonly seen: readonly Parameter[] })[];
  /** How many units come before the point that the secret is about. */
  readonly fork: number;
}

export function sightingOf(question: Question, { run, secretAt, observation }: Witness): Sighting {
  const { model } = question;
  const steps = run
    .filter(({ unit }) => unit !== undefined)
    .map(({ transition, params: literals }) => {
      const declared = eventOf(model, transition).params;
      const params = declared.map(({ name, type }) => parseValue(literals[name]!, sortOf(type))!);
      return {
        transition,
        params,
        seen: declared.filter(({ seenWhen }) => evaluate(seenWhen, assign(declared, params)) === true),
      };
    });
  const forks = prefixesOf(question, observation.length);
  return {
    units: steps.map(({ transition, params }) => unitOf(eventOf(model, transition), params)!),
    steps,
    fork: forks.length === 1 ? forks[0]! : run.slice(0, secretAt).filter(({ unit }) => unit !== undefined).length,
  };
}

const keyOf = (unit: Unit): string => JSON.stringify([unit.event, unit.sorts, literalsOf(unit)]);

/** An estimate's run as one of the model itself, if it replays and begins with these units. BDDs may round a value that no guard tells apart. */
export function replayed(model: Model, { start, steps }: Run, units: readonly Unit[]): RunDescription | undefined {
  const run = {
    start: { ...start, variables: start.variables.slice(0, model.variables.length) },
    steps: steps.map(({ transition, params }) => ({
      transition,
      params: params.slice(0, eventOf(model, transition).params.length),
    })),
  };
  const configurations = replay(model, run);
  const shown = observationOf(model, steps);
  const agrees = units.every((unit, i) => shown[i] && keyOf(unit) === keyOf(shown[i]));
  return configurations && agrees ? describeRun(model, run, configurations) : undefined;
}
