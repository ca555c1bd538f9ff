// Explanations for a system whose product is not listed. They are worked out on an excerpt, and then told of the system.
import { observationOf } from '@efa/core';
import type { Model, Unit } from '@efa/core';
import { Encoding, excerptOf, labelOf, stateVariableOf, unitOf } from '@efa/core/internal';
import type { Apart, Budget, Excerpt } from '@efa/core/internal';
import type { Projection } from '@efa/observer/internal';
import { Decider } from '../decider.js';
import { claimOf, questionOf } from '../properties/index.js';
import type { Evidence, Explanation, Refusal, RunDescription, Witness, WitnessStep } from '../result.js';
import { literals } from '../witness.js';
import { evidenceOf } from './evidence.js';
import { explainLeak } from './explain.js';
import { indexInProduct, lifted, valuesOf } from './lift.js';
import { sightingOf } from './sighting.js';

const encodingOf = ({ shell: { file, events, variables, initially }, factors }: Apart): Encoding =>
  new Encoding({ file, events, variables, initially, factors });

function unitsOf({ events }: Model, { run }: RunDescription): Unit[] {
  const named = new Map(events.map((event) => [event.name, event]));
  return run.flatMap(({ event, params }) => {
    const own = named.get(event)!;
    return unitOf(own, valuesOf(own.params, params)) ?? [];
  });
}

/** A program can look such names up in the model, and match them with a witness's. */
function namedInFull(excerpt: Excerpt): Excerpt {
  const states = excerpt.wholeNames();
  return states ? { ...excerpt, model: { ...excerpt.model, states }, nameOf: (state) => states[state]! } : excerpt;
}

/** What an explanation reads of a witness: its events with their values, and where its secret is. */
function within({ model }: Excerpt, witness: Witness): Witness {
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
function told({ factors }: Apart, { model, moves, encoded, nameOf }: Excerpt, refusal: Refusal): Refusal {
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

export async function explainApart(
  apart: Apart,
  index: number,
  projection: Projection,
  witness: Witness,
  budget: Budget,
  states?: number,
): Promise<Explanation | undefined> {
  const found = excerptOf(apart, [apart.shell.checks[index]!], unitsOf(apart.shell, witness), states);
  if (!found) return undefined;
  const excerpt = namedInFull(found);
  const { model } = excerpt;
  const claim = claimOf(model, model.checks[0]!, witness.swapped);
  const inside = within(excerpt, witness);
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
  // An excerpt may have a step several times, at different points of the observation.
  const all = explanation.refusals.map((refusal) => told(apart, excerpt, refusal));
  const distinct = new Map(all.toReversed().map((own) => [JSON.stringify({ ...own, transition: 0 }), own]));
  // Where the witness lies too deep in the product to be numbered, so do the steps beside it.
  const isNumbered = witness.run.every(({ transition }) => transition >= 0);
  return {
    ...explanation,
    refusals: [...distinct.values()]
      .reverse()
      .map((own) => ({ ...own, transition: isNumbered ? indexInProduct(apart.factors, excerpt, own.transition) : -1 })),
    ...(nearest && {
      nearest: { ...lifted(encodingOf(apart), excerpt, nearest, witness.start.variables), agrees: nearest.agrees },
    }),
  };
}

/** The system gives a run that meets the secret, and the excerpt for its observation both runs of the evidence. */
export async function evidenceApart(
  apart: Apart,
  index: number,
  projection: Projection,
  decider: Decider,
  budget: Budget,
): Promise<Evidence | undefined> {
  const [whole] = await decider.claimsOf(decider.model.checks[index]!);
  const first = await decider.secretRun(whole!, budget);
  const excerpt = first && excerptOf(apart, [apart.shell.checks[index]!], observationOf(whole!.model, first.steps));
  if (!excerpt) return undefined;
  const { model } = excerpt;
  const claim = claimOf(model, model.checks[0]!);
  const run = await new Decider(model, projection).secretRun(claim, budget);
  const evidence = run && evidenceOf(claim, projection, run);
  if (!evidence) return undefined;
  const encoding = encodingOf(apart);
  const others = literals(apart.shell.variables, first.start.variables);
  return {
    secret: { ...lifted(encoding, excerpt, evidence.secret, others), secretAt: evidence.secret.secretAt },
    cover: lifted(encoding, excerpt, evidence.cover, others),
  };
}
