// Explanations for a system whose product is not listed. They are worked out on a cone of influence.
import { observationOf } from '@efa/core';
import type { Model, Unit } from '@efa/core';
import { Encoding, coneOf, labelOf, stateVariableOf, unitOf } from '@efa/core/internal';
import type { Uncomposed, Budget, Cone } from '@efa/core/internal';
import type { Projection } from '@efa/observer/internal';
import { Decider } from '../decider.js';
import { claimOf, questionOf } from '../properties/index.js';
import type { Evidence, Explanation, Refusal, RunDescription, Witness, WitnessStep } from '../result.js';
import { literals } from '../witness.js';
import { evidenceOf } from './evidence.js';
import { explainLeak } from './explain.js';
import { indexInProduct, lifted, valuesOf } from './lift.js';
import { sightingOf } from './sighting.js';

const encodingOf = ({ shell: { file, events, variables, initially }, factors }: Uncomposed): Encoding =>
  new Encoding({ file, events, variables, initially, factors });

function unitsOf({ events }: Model, { run }: RunDescription): Unit[] {
  const named = new Map(events.map((event) => [event.name, event]));
  return run.flatMap(({ event, params }) => {
    const own = named.get(event)!;
    return unitOf(own, valuesOf(own.params, params)) ?? [];
  });
}

/** A program can look such names up in the model, and match them with a witness's. */
function namedInFull(cone: Cone): Cone {
  const states = cone.wholeNames();
  return states ? { ...cone, model: { ...cone.model, states }, nameOf: (state) => states[state]! } : cone;
}

/** What an explanation reads of a witness: its events with their values, and where its secret is. */
function within({ model }: Cone, witness: Witness): Witness {
  const steps = new Map(model.transitions.map(({ event }, transition) => [model.events[event]!.name, transition]));
  const isInside = ({ event }: WitnessStep): boolean => steps.has(event);
  const run = witness.run.filter(isInside).map((step): WitnessStep => {
    const transition = steps.get(step.event)!;
    const picks = model.events[model.transitions[transition]!.event]!.params.map(({ name }) => [name, '0'] as const);
    return { ...step, transition, params: { ...Object.fromEntries(picks), ...step.params } };
  });
  return { ...witness, run, secretAt: witness.run.slice(0, witness.secretAt).filter(isInside).length };
}

/** It names the components that would have taken the step, and speaks of their states in place of the variables for them. */
function told({ factors }: Uncomposed, { model, moves, encoded, nameOf }: Cone, refusal: Refusal): Refusal {
  const { from, parts } = model.transitions[refusal.transition]!;
  const blamed = parts!.filter(({ location }) => location.line === refusal.line).slice(0, 2);
  const hidden = new Map(encoded?.factors.map((factor, i) => [stateVariableOf(i), factors[factor]!]));
  const guard = refusal.guard?.replace(/"(?:[^"\\]|\\.)*"|(#at\d+) == (\d+)/g, (text, name: string, state: string) => {
    const own = hidden.get(name);
    return own ? `${own.name}.${own.states[Number(state)]}` : text;
  });
  const values = Object.entries(refusal.values).map(([name, value]): [string, string] => {
    const own = hidden.get(name);
    return own ? [own.name, labelOf(own.states[Number(value)]!)] : [name, value];
  });
  return {
    ...refusal,
    from: nameOf(
      from,
      blamed.map((part) => moves.get(part)!.factor),
    ),
    ...(guard !== undefined && { guard }),
    values: Object.fromEntries(values),
  };
}

export async function explainUncomposed(
  uncomposed: Uncomposed,
  index: number,
  projection: Projection,
  witness: Witness,
  budget: Budget,
  states?: number,
): Promise<Explanation | undefined> {
  const found = coneOf(uncomposed, [uncomposed.shell.checks[index]!], unitsOf(uncomposed.shell, witness), states);
  if (!found) return undefined;
  const cone = namedInFull(found);
  const { model } = cone;
  const claim = claimOf(model, model.checks[0]!, witness.swapped);
  const inside = within(cone, witness);
  const explanation = await explainLeak(claim, projection, inside, budget);
  if (!explanation) return undefined;
  const { nearest, coverEndsAt, leftOut = [] } = explanation;
  // Other components may have offered a way to a cover, so it is not known that there never was one.
  if (
    coverEndsAt === 0 &&
    !witness.candidates &&
    claim.check.property !== 'noninterference' &&
    sightingOf(questionOf(claim), inside).fork > 0
  )
    return { ...explanation, coverEndsAt: witness.observation.length, leftOut: [...leftOut, 'cover', 'refusals'] };
  // A cone may have a step several times, at different points of the observation.
  const all = explanation.refusals.map((refusal) => told(uncomposed, cone, refusal));
  const distinct = new Map(all.toReversed().map((own) => [JSON.stringify({ ...own, transition: 0 }), own]));
  // Where the witness lies too deep in the product to be numbered, so do the steps beside it.
  const isNumbered = witness.run.every(({ transition }) => transition >= 0);
  return {
    ...explanation,
    refusals: [...distinct.values()].reverse().map((own) => ({
      ...own,
      transition: isNumbered ? indexInProduct(uncomposed.factors, cone, own.transition) : -1,
    })),
    ...(nearest && {
      nearest: { ...lifted(encodingOf(uncomposed), cone, nearest, witness.start.variables), agrees: nearest.agrees },
    }),
  };
}

/** The system gives a run that meets the secret, and the cone for its observation both runs of the evidence. */
export async function evidenceUncomposed(
  uncomposed: Uncomposed,
  index: number,
  projection: Projection,
  decider: Decider,
  budget: Budget,
): Promise<Evidence | undefined> {
  const [whole] = await decider.claimsOf(decider.model.checks[index]!);
  const first = await decider.secretRun(whole!, budget);
  const cone = first && coneOf(uncomposed, [uncomposed.shell.checks[index]!], observationOf(whole!.model, first.steps));
  if (!cone) return undefined;
  const { model } = cone;
  const claim = claimOf(model, model.checks[0]!);
  const run = await new Decider(model, projection).secretRun(claim, budget);
  const evidence = run && evidenceOf(claim, projection, run);
  if (!evidence) return undefined;
  const encoding = encodingOf(uncomposed);
  const others = literals(uncomposed.shell.variables, first.start.variables);
  return {
    secret: { ...lifted(encoding, cone, evidence.secret, others), secretAt: evidence.secret.secretAt },
    cover: lifted(encoding, cone, evidence.cover, others),
  };
}
