import type { Model, Run, Unit } from '@efa/core';
import { eventOf } from '@efa/core/internal';
import type { Region } from '@efa/core/internal';
import type { DetailedEstimate, Shape } from '@efa/observer/internal';
import type { NearestCover } from '../result.js';
import { replayed } from './sighting.js';
import type { Sighting } from './sighting.js';

/** Where the last cover runs end. */
export interface Parting {
  /** How many units they show. */
  readonly agrees: number;
  /** Where their steps may lead by then. */
  readonly within: Region | undefined;
  /** Where one unit more may take them, the best first. */
  readonly after: readonly Region[];
  /** The step by which the real run shows its next unit. */
  readonly real: Sighting['steps'][number];
}

/** For each event, how many of the components that take this transition take part in it. */
function kinshipTo({ events, transitions }: Model, real: number): Map<string | undefined, number> {
  const own = new Set(transitions[real]!.parts?.map(({ component }) => component));
  const kinship = new Map<string | undefined, number>();
  if (own.size > 0)
    for (const { event, parts = [] } of transitions) {
      const { name } = events[event]!;
      if (!kinship.has(name)) kinship.set(name, parts.filter(({ component }) => own.has(component)).length);
    }
  return kinship;
}

/** One of the last cover runs, and the unit that it can show in place of the next, if there is any. */
export function nearestCover(
  model: Model,
  last: DetailedEstimate,
  units: readonly Unit[],
  { agrees, within, after, real }: Parting,
): NearestCover | undefined {
  const unit = units[agrees]!;
  // What a bystander could do next says nothing of the difference.
  const kinship = kinshipTo(model, real.transition);
  const likenesses: ((shape: Shape) => number)[] = [
    ({ event }) => Number(event === unit.event),
    ({ event }) => kinship.get(event) ?? 0,
    ({ sorts }) => Number(sorts.join() === unit.sorts.join()),
  ];
  const shapes = last.shapes().sort((a, b) => likenesses.reduce((order, of) => order || of(b) - of(a), 0));
  const event = eventOf(model, real.transition);
  const chosen = model.inputs?.find((input) => model.events[input.event] === event)?.params ?? [];
  const inputs = [...real.seen.keys()].filter((i) => chosen.some(({ name }) => name === real.seen[i]!.name));
  function* runs(): Generator<Run | undefined> {
    for (const region of after) for (const shape of shapes) yield last.further(shape, within, region, unit, inputs);
    yield last.run();
  }
  for (const run of runs()) {
    const described = run && replayed(model, run, units.slice(0, agrees));
    if (described) return { ...described, agrees };
  }
  return undefined;
}
