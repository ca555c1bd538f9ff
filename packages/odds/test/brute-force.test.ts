import { replay } from '@efa/core';
import { Budget, rational } from '@efa/core/internal';
import { expect, test } from 'vitest';
import { quota, rounds } from '../../../test/support/rounds.js';
import { Bounds } from '../dist/bounds.js';
import { searchRatios } from '../dist/deniability/beliefs.js';
import { decideEquality } from '../dist/deniability/equivalence.js';
import { unrollRatios } from '../dist/deniability/unrolled.js';
import { eachEntry } from '../dist/diagrams/cofactors.js';
import { describeDifference, describePlan } from '../dist/evidence/describe.js';
import { textOf } from '../dist/fraction.js';
import { searchBeliefs } from '../dist/guessing/beliefs.js';
import { boundByClasses } from '../dist/guessing/classes.js';
import { playGreedily } from '../dist/guessing/greedy.js';
import { boundOnGrids } from '../dist/guessing/rounded.js';
import { bestGuess, guessBlindly } from '../dist/guessing/strategy.js';
import { unrollGuessing } from '../dist/guessing/unrolled.js';
import { choicesIn, decideOdds } from '../dist/internal.js';
import { Process, survey } from '../dist/process/process.js';
import { questionOf } from '../dist/question.js';
import { BruteForce, OpenChoice, TooLong } from './brute-force.js';
import { randomModel } from './random-model.js';

const seeds = (all) => [...Array(rounds(all)).keys()];
const isAtMost = (a, b) => rational.compare(a, b) <= 0;

/** `undefined` if the model leaves a choice open, and `null` if it is too much for the brute force. */
function figureOf(model, check, units = check.odds.within) {
  try {
    return new BruteForce(model, check)[check.property](units);
  } catch (error) {
    if (error instanceof OpenChoice) return undefined;
    if (error instanceof TooLong) return null;
    throw error;
  }
}

/** How often a plan wins, by playing it against every answer. */
function successOf(process, plan) {
  const { add, layout, start } = process;
  const everything = add.and(layout.configuration.cube, start.secret.cube);
  const sumOver = (joint, levels, value) => {
    let sum = rational.of(0n);
    eachEntry(
      add,
      add.sum(joint, everything),
      levels,
      (at) => (sum = rational.add(sum, value(new Set(at), add.at(joint, levels, at)))),
    );
    return sum;
  };
  const play = (strategy, belief) => {
    if (!strategy) return add.value(bestGuess(process, belief));
    const joint = process.step(belief, add.at(process.matrix, layout.offer.levels, strategy.offer));
    return sumOver(joint, layout.unit.levels, (unit, next) =>
      play(strategy.after(new Set([...strategy.offer, ...unit]), next), next),
    );
  };
  const drawn = start.known.levels.filter((level) => !start.given.levels.includes(level));
  return sumOver(add.at(process.prior, start.given.levels, plan.given), drawn, (known, belief) =>
    play(plan.begin(new Set([...plan.given, ...known]), belief), belief),
  );
}

function boundsBy(method, model, check) {
  const question = questionOf(model, check);
  const process = new Process(survey(question, new Budget(), 16, Infinity));
  const bounds = new Bounds(question);
  if (check.property === 'guessing') guessBlindly(process, bounds);
  method(process, bounds, Infinity);
  const described =
    bounds.evidence && (check.property === 'guessing' ? describePlan : describeDifference)(process, bounds.evidence);
  if (described) expect(replay(model, described.run)).toBeDefined();
  return { bounds, described, process };
}

/** The finer grids would take long, and add nothing to the test. */
const onGrids = (process, bounds) => process.add.attempt(200_000, () => boundOnGrids(process, bounds));

test('a check gives the figure of the brute force, or finds the same choice open', async () => {
  const seen = { open: 0, finite: 0, opaque: 0, leak: 0 };
  for (const seed of seeds(400)) {
    const model = randomModel(seed);
    for (const check of model.checks.slice(0, 2)) {
      const figure = figureOf(model, check);
      if (figure === null) continue;
      const outcome = await decideOdds(model, check, new Budget());
      const what = `seed ${seed}, ${check.property}`;
      if (!figure) {
        expect(
          outcome.diagnostics?.map(({ code }) => code),
          what,
        ).toEqual(['no-odds']);
        seen.open++;
        continue;
      }
      expect(outcome.figure, what).toEqual({ low: textOf(figure), high: textOf(figure) });
      expect(outcome.verdict, what).toBe(isAtMost(figure, check.odds.limit) ? 'opaque' : 'leak');
      if (outcome.verdict === 'leak') expect(replay(model, outcome.run), what).toBeDefined();
      if (outcome.odds.difference) expect(outcome.odds.difference.replayed, what).toBe(true);
      seen[outcome.verdict]++;
      if (check.property === 'deniability' && figure.den > 1n) seen.finite++;
    }
  }
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(quota(30));
});

test('each method for guessing keeps its bounds for every number of units, and its strategy wins as often', () => {
  for (const seed of seeds(300)) {
    const model = randomModel(seed + 10_000);
    const [check] = model.checks;
    if (!figureOf(model, check)) continue;
    const figures = Array.from({ length: check.odds.within + 1 }, (_, units) => figureOf(model, check, units));
    for (const method of [searchBeliefs, unrollGuessing, playGreedily, boundByClasses, onGrids]) {
      const { bounds, process } = boundsBy(method, model, check);
      expect(isAtMost(bounds.low, successOf(process, bounds.evidence)), `seed ${seed}, ${method.name}`).toBe(true);
      figures.forEach((figure, units) => {
        const { low, high } = bounds.at(units);
        const what = `seed ${seed}, ${method.name}, ${units} units`;
        if (method === searchBeliefs || method === unrollGuessing) expect([low, high], what).toEqual([figure, figure]);
        else expect(isAtMost(low, figure) && isAtMost(figure, high), what).toBe(true);
      });
    }
  }
});

test('for runs that are too long for the brute force, no method contradicts another', () => {
  const seen = { exact: 0, rounded: 0 };
  for (const seed of seeds(200)) {
    const model = randomModel(seed + 40_000);
    const check = { ...model.checks[0], odds: { ...model.checks[0].odds, within: 7 } };
    if (choicesIn({ ...model, checks: [check] }, new Budget()).length > 0) continue;
    const briefly = (method) => (process, own) => process.add.attempt(100_000, () => method(process, own, Infinity));
    const methods = [boundOnGrids, unrollGuessing, searchBeliefs, boundByClasses, playGreedily];
    const all = methods.map((method) => boundsBy(briefly(method), model, check).bounds);
    for (const [i, { low }] of all.entries())
      for (const [j, { high }] of all.entries())
        expect(isAtMost(low, high), `seed ${seed}, ${methods[i].name} and ${methods[j].name}`).toBe(true);
    if (all.some(({ low, high }) => isAtMost(high, low))) seen.exact++;
    if (textOf(all[0].high) !== '1') seen.rounded++;
  }
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(quota(15));
});

test('unbounded types give the figures of ranges that are wide enough', async () => {
  let compared = 0;
  for (const seed of seeds(150)) {
    const [open, wide] = [
      { g: 'int', v: 'nat', n: 'nat' },
      { g: '-9..40', v: '0..40', n: '0..30' },
    ].map((types) => randomModel(seed + 50_000, types));
    // A silent loop that counts would reach the end of any range.
    if (open.transitions.some(({ event, update }) => !open.events[event].seen && update[0]?.value.op === '+')) continue;
    for (const index of [0, 1]) {
      const decide = (model) => decideOdds(model, model.checks[index], new Budget({ steps: 500 }));
      const { figure } = await decide(open);
      if (!figure || figure.low !== figure.high) continue;
      const other = await decide(wide);
      if (other.reason === 'bound' || other.figure?.low !== other.figure?.high) continue;
      expect(other.figure, `seed ${seed}, check ${index}`).toEqual(figure);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(quota(60));
});

test('each method for deniability gives the ratio, with an observation that has it', () => {
  for (const seed of seeds(300)) {
    const model = randomModel(seed + 20_000);
    const check = model.checks[1];
    const figure = figureOf(model, check);
    for (const method of figure ? [searchRatios, unrollRatios] : []) {
      const { bounds, described } = boundsBy((process, own) => method(process, own), model, check);
      const what = `seed ${seed}, ${method.name}`;
      expect([bounds.low, bounds.high], what).toEqual([figure, figure]);
      if (!described) continue;
      const [p, q] = ['likelier', 'other'].map((side) =>
        rational.parse(described.details.difference[side].probability),
      );
      expect(q.num === 0n ? 'infinite' : textOf(rational.divide(p, q)), what).toBe(textOf(figure));
    }
  }
});

test('for runs of any length, the bounds hold for short runs, and linear algebra agrees with the search', async () => {
  const seen = { equal: 0, different: 0 };
  for (const seed of seeds(400)) {
    const model = randomModel(seed + 30_000);
    const check = model.checks[2];
    const outcome = await decideOdds(model, check, new Budget({ steps: 300 }));
    if (!outcome.figure) continue;
    const what = `seed ${seed}`;
    const short = figureOf(model, check, 2);
    if (short === null) continue;
    if (outcome.figure.high !== 'infinite')
      expect(isAtMost(short, rational.parse(outcome.figure.high)), what).toBe(true);
    if (outcome.verdict === 'leak') expect(outcome.odds.difference.replayed, what).toBe(true);
    const { bounds } = boundsBy(decideEquality, model, check);
    const isEqual = textOf(bounds.high) === '1';
    expect(textOf(bounds.low) === '1', what).toBe(isEqual);
    if (isEqual) expect([textOf(short), outcome.figure.low], what).toEqual(['1', '1']);
    else expect(outcome.figure.high, what).not.toBe('1');
    seen[isEqual ? 'equal' : 'different']++;
  }
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(quota(30));
});
