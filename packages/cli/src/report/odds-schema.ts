// What the renderers rely on in a saved result about odds.
import * as v from 'valibot';

const fraction = v.pipe(v.string(), v.regex(/^(\d+(\/[1-9]\d*)?|infinite)$/));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const strings = v.array(v.string());
const literals = v.record(v.string(), v.string());
const offer = v.optional(v.object({ event: v.string(), params: literals }));
const unit = v.optional(v.object({ event: v.optional(v.string()), values: strings, names: v.optional(strings) }));
const likelihood = v.object({ value: literals, probability: fraction });

const play: v.GenericSchema = v.object({
  guess: v.optional(literals),
  favourite: v.optional(literals),
  offer,
  answers: v.optional(v.array(v.object({ unit, probability: fraction, next: v.lazy(() => play) }))),
});

export const figure = v.object({ low: fraction, high: fraction });

export const odds = v.object({
  property: v.picklist(['guessing', 'deniability']),
  secret: v.optional(strings),
  sides: v.optional(v.tuple([v.string(), v.string()])),
  within: v.optional(count),
  limit: fraction,
  inputs: v.optional(strings),
  curve: v.array(v.object({ ...figure.entries, units: count })),
  known: v.optional(literals),
  difference: v.optional(
    v.object({ moves: v.array(v.object({ offer, unit })), likelier: likelihood, other: likelihood }),
  ),
  strategy: v.optional(play),
});
