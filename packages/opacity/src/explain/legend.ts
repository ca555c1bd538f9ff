import type { Check, Model } from '@efa/core';
import { formatForReading } from '@efa/core/internal';
import { hiddenParameters } from '../units.js';
import type { HiddenParameters } from '../units.js';

/** What a check's findings read better with, and a result does not hold. */
export interface Legend {
  readonly hidden: HiddenParameters;
  /** What the intruder may learn, in words that go on from "It should learn only". */
  readonly mayLearn: readonly string[];
  /** The variables whose start values it knows. */
  readonly knows: readonly string[];
}

export const legendOf = (model: Model, { mayLearn = [], knows = [], observer }: Check): Legend => ({
  hidden: hiddenParameters(observer ?? model),
  knows: knows.map(({ name }) => name),
  mayLearn: mayLearn
    // After "whether", a reader would take the next item for part of the condition.
    .toSorted((a, b) => Number(a.term.sort === 'bool') - Number(b.term.sort === 'bool'))
    .map(({ term }) => `${term.sort === 'bool' ? 'whether ' : ''}${formatForReading(term)}`),
});
