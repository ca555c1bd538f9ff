import { defineModel, observationOf, replay } from '@efa/core';
import { EVERYWHERE, inStates, literalsOf, regionsOf } from '@efa/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BruteForce, attempt } from '../../../test/support/brute-force.js';
import { definitionOf, randomModel } from '../../../test/support/random-model.js';
import { LONG, rounds } from '../../../test/support/rounds.js';
import { SymbolicEstimate, bddStart, estimatorOf, follow, regionsAlong } from '../src/internal.js';
import { BACK_ENDS, withAlgebra } from './support.js';

const KINDS = ['small', 'signed', 'gapped', 'flag', 'warm', 'nibble'];
// The secrets of two checks serve as random regions.
const MODELS = randomModel(['current-state', 'current-state'], { variables: 2, kinds: KINDS, states: 3 });
const REGION = fc.constantFrom(undefined, undefined, 0, 1);
const LEGS = fc.array(fc.record({ from: REGION, within: REGION, picks: fc.array(fc.nat(), { maxLength: 3 }) }), {
  minLength: 1,
  maxLength: 2,
});

function unitOf(key) {
  const [{ event, values }, sorts] = JSON.parse(key);
  const parsed = values.map(
    (text, i) => ({ bool: () => text === 'true', enum: () => text })[sorts[i]]?.() ?? BigInt(text),
  );
  return { ...(event && { event }), values: parsed, sorts: sorts.map((sort) => (sort === 'bits' ? 'bits(2)' : sort)) };
}

/** A random route, with the configurations at its end by brute force. Most of its units are ones that can come next. */
function sample([random, legs]) {
  const [model, brute] = [defineModel(definitionOf(random)), new BruteForce(random)];
  const inside = (index) => (node) => {
    const [{ state, values }, check] = [brute.configurations[node], random.checks[index]];
    return !check || (check.secret.includes(state) && (!check.secretWhen || attempt(check.secretWhen.run, values)));
  };
  const regionOf = (index) => (index === undefined ? undefined : regionsOf(model.checks[index]).secret);
  let nodes = new Set(brute.initial);
  const route = legs.map(({ from, within, picks }) => {
    const targets = (node, unit) =>
      brute.steps[node].filter((step) => step.unit === unit && inside(within)(step.to)).map(({ to }) => to);
    const close = (start) => {
      nodes = new Set(start);
      for (const node of nodes) for (const to of targets(node, '')) nodes.add(to);
    };
    close([...nodes].filter(inside(from)));
    const units = picks.flatMap((pick) => {
      const next = brute.units.filter(
        (unit) => pick % 8 === 0 || [...nodes].some((node) => targets(node, unit).length),
      );
      const unit = next[pick % next.length];
      if (unit) close([...nodes].flatMap((node) => targets(node, unit)));
      return unit ? unitOf(unit) : [];
    });
    return { from: regionOf(from), within: regionOf(within), units };
  });
  return { model, route, brute, nodes: [...nodes], members: [...nodes].map((node) => brute.configurations[node]) };
}

const SAMPLES = fc.sample(fc.tuple(MODELS, LEGS), { seed: 5, numRuns: rounds(120) }).map(sample);
const distinct = (items) => [...new Set(items)].sort();
const shown = (units) => units.map((unit) => [unit.event, literalsOf(unit)]);

function expectAsBruteForce({ model, route, members }, estimate) {
  const [first] = model.variables;
  expect(estimate.isEmpty()).toBe(members.length === 0);
  expect(distinct(estimate.states().map((state) => model.states[state]))).toEqual(
    distinct(members.map(({ state }) => state)),
  );
  expect(estimate.count([first], 100n)).toBe(BigInt(distinct(members.map(({ values }) => values[first.name])).length));
  const run = estimate.run();
  expect(run === undefined).toBe(members.length === 0);
  if (!run) return;
  const end = replay(model, run).at(-1);
  expect(members.map(({ state, values }) => `${state} ${values[first.name]}`)).toContain(
    `${model.states[end.state]} ${end.variables[0]}`,
  );
  expect(shown(observationOf(model, run.steps))).toEqual(shown(route.flatMap(({ units }) => units)));
}

test.runIf(LONG)('the samples have long routes, both with runs and without', () => {
  const long = SAMPLES.filter(({ route }) => route.flatMap(({ units }) => units).length >= 2);
  expect(long.filter(({ members }) => members.length > 1).length).toBeGreaterThan(5);
  expect(long.filter(({ members }) => members.length === 0).length).toBeGreaterThan(2);
});

test.each(Object.entries({ ...BACK_ENDS, chosen: estimatorOf }))(
  'the %s estimator agrees with brute force',
  async (_, estimator) => {
    for (const own of SAMPLES)
      await withAlgebra((projection) =>
        estimator(own.model, projection)(own.route, own.model.variables.slice(0, 1), (estimate) =>
          expectAsBruteForce(own, estimate),
        ),
      );
  },
);

test.each([
  ['bdd', bddStart],
  ['symbolic', SymbolicEstimate.start],
])('the details of a %s estimate agree with brute force', async (_, start) => {
  for (const own of SAMPLES)
    await withAlgebra((projection) => {
      const { model, route, brute, nodes, members } = own;
      const scope = { regions: regionsAlong(route), variables: model.variables };
      const estimate = follow(start(model, projection, scope), route);
      expectAsBruteForce(own, estimate);

      const inFirst = estimate.restrict(inStates([0]));
      for (const variable of model.variables) {
        const valuesOf = (some) => distinct(some.map(({ values }) => String(values[variable.name])));
        const [all, first] = [members, members.filter(({ state }) => state === model.states[0])].map(valuesOf);
        expect(estimate.onlyValue(variable)?.toString()).toBe(all.length === 1 ? all[0] : undefined);
        const beyond = all.filter((value) => !first.includes(value));
        expect(beyond.length > 0 ? beyond : [undefined]).toContain(estimate.valuesNotIn(inFirst, [variable])?.join());
      }

      const steps = nodes.flatMap((node) => brute.steps[node]).filter(({ unit }) => unit);
      for (const key of distinct(steps.map(({ unit }) => unit)).slice(0, 2)) {
        const unit = unitOf(key);
        const taking = steps.filter((step) => step.unit === key).map(({ transition }) => transition);
        expect(distinct(estimate.taken(unit))).toEqual(distinct(taking));

        const shape = projection.shape(unit.event, unit.sorts);
        expect(estimate.shapes()).toContain(shape);
        const alike = distinct(steps.map((step) => step.unit))
          .filter((other) => other !== key)
          .map(unitOf);
        const others = alike.filter(({ event, sorts }) => projection.shape(event, sorts) === shape);
        const run = estimate.further(shape, undefined, EVERYWHERE, unit);
        expect(others.length > 0 ? shown(others) : [undefined]).toContainEqual(
          run && shown(observationOf(model, run.steps)).at(-1),
        );
      }
    });
});
