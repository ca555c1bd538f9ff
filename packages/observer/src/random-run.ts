import type { Algebra, Predicate } from '@efa/algebra';
import { fire } from '@efa/core';
import type { Model, Run, Step, Type, Value, Variable } from '@efa/core';
import { assign, constant, equal, eventOf, rational, referenceTo, sizeOf, sortOf, valueAt } from '@efa/core/internal';
import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { withProjection } from './session.js';
import { NOW, rewrite } from './variables/copies.js';
import { Slice } from './variables/slice.js';
import { RANDOM_ATTEMPTS } from './tuning.js';

/** Gives a number from 0 to just under `count`. */
type Dice = (count: bigint) => bigint;

const WORDS = ['', 'a', 'b', 'ab', 'abc', '0', '42'];

/**
 * A run of this many steps, or fewer if it gets stuck; `undefined` if the model cannot start. A seed always gives the same run.
 *
 * @example
 * const run = await randomRun(model, { steps: 10, seed: 1 });
 */
export function randomRun(
  model: Model,
  { steps: length, seed }: { steps: number; seed: number },
): Promise<Run | undefined> {
  return withProjection((projection) => {
    const generator = xoroshiro128plus(seed);
    // Its first numbers follow the seed too closely.
    generator.jump();
    const dice: Dice = (count) => uniformBigInt(generator, 0n, count - 1n);
    const pick = <T>(items: readonly T[]): T => items[Number(dice(BigInt(items.length)))]!;
    const { algebra, leaving, enabled } = new Slice(model, projection);
    const initially = algebra.and([
      ...NOW.bounds(model.variables),
      NOW.read(algebra.guard(model.initially), model.variables),
    ]);
    if (!algebra.satisfiable(initially)) return undefined;
    const start = {
      state: pick(model.initial),
      variables: randomSolution(algebra, initially, NOW.all(model.variables), dice),
    };
    const steps: Step[] = [];
    for (let at: Run['start'] = start; steps.length < length; at = fire(model, at, steps.at(-1)!)!) {
      const known = NOW.at(assign(model.variables, at.variables), model.variables);
      const options = leaving[at.state]!.map((transition) => {
        return {
          transition,
          condition: projection.bounded(eventOf(model, transition), rewrite(enabled[transition]!, known)),
        };
      }).filter(({ condition }) => algebra.satisfiable(condition));
      if (options.length === 0) break;
      const { transition, condition } = pick(options);
      steps.push({ transition, params: randomSolution(algebra, condition, eventOf(model, transition).params, dice) });
    }
    return { start, steps };
  });
}

/** Keeps each random value that still leaves a solution, and lets the algebra fill in the rest. */
function randomSolution(algebra: Algebra, predicate: Predicate, variables: readonly Variable[], dice: Dice): Value[] {
  let narrowed = predicate;
  for (const variable of variables) {
    for (let attempt = 0; attempt < RANDOM_ATTEMPTS; attempt++) {
      const value = constant(randomValue(variable.type, dice), sortOf(variable.type));
      const pinned = algebra.and([narrowed, equal(referenceTo(variable), value)]);
      if (!algebra.satisfiable(pinned)) continue;
      narrowed = pinned;
      break;
    }
  }
  return algebra.witness(narrowed, variables.map(referenceTo))!;
}

function randomValue(type: Type, dice: Dice): Value {
  const size = sizeOf(type);
  if (size !== undefined) return valueAt(type, dice(size));
  if (type.kind === 'string') return WORDS[Number(dice(BigInt(WORDS.length)))]!;
  const number = dice(dice(2n) === 0n ? 12n : 120n);
  if (type.kind === 'int') return number + (type.min ?? -4n);
  return rational.of(number - 4n, 1n + dice(4n));
}
