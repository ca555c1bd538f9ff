import { defineModel, loadModel } from '@efa/core';
import { evaluate, parseValue, sortOf } from '@efa/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BruteForceOfStarts, randomModelOfStarts } from '../../../test/support/brute-force-starts.js';
import { definitionOf } from '../../../test/support/random-model.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { Checker } from '../src/checker.js';
import { check, interpret, repair } from '../src/index.js';

const OF_VALUES = ['noninterference', 'anonymity'];
const SMALL = { variables: 2, kinds: ['small', 'signed', 'flag', 'warm'], states: 3 };

function unitOf(key) {
  const [{ event, values }, sorts] = JSON.parse(key);
  return { event, sorts, values: values.map((value, i) => parseValue(value, sorts[i])) };
}

const keysOf = (oracle, { run }) =>
  run
    .map(({ transition, params }) =>
      oracle.steps
        .flat()
        .find(
          (step) =>
            step.transition === transition &&
            Object.entries(step.params).every(([name, value]) => String(value) === params[name]),
        ),
    )
    .map(({ unit }) => unit)
    .filter(Boolean);

const along = (oracle, nodes, keys) =>
  keys.reduce((all, key) => [...all, oracle.after(all.at(-1), key)], [oracle.close(nodes)]);

/** For each point, the values that the variables may have had at the start, or may have now. */
function remaining(oracle, { variables, fixed }, keys) {
  const text = (node) => variables.map((name) => oracle.configurations[node].values[name]).join();
  const each = oracle.initial.map((node) =>
    along(oracle, [node], keys).map((nodes) => nodes.map((now) => text(fixed ? node : now))),
  );
  return each[0].map((_, i) => [...new Set(each.flatMap((points) => points[i]))].sort());
}

function expectValues(random, oracle, narrowing, keys) {
  const model = defineModel(definitionOf(random));
  const variables = narrowing.variables.map((name) => model.variables.find((own) => own.name === name));
  const all = new Set(oracle.configurations.map(({ values }) => variables.map(({ name }) => values[name]).join()));
  const wanted = remaining(oracle, narrowing, keys);
  expect(narrowing.possible.map(({ count }) => count)).toEqual(wanted.map(({ length }) => String(length)));
  narrowing.possible.forEach(({ condition, listed }, i) => {
    if (wanted[i].length <= 4) expect(listed.map((own) => Object.values(own).join()).sort()).toEqual(wanted[i]);
    if (condition === undefined) return;
    const { initially } = defineModel({ ...definitionOf(random), initially: condition });
    const holds = (text) =>
      evaluate(
        initially,
        new Map(variables.map(({ name, type }, j) => [name, parseValue(text.split(',')[j], sortOf(type))])),
      );
    expect([...all].filter(holds).sort()).toEqual(wanted[i]);
  });
  if (narrowing.fixed && wanted.at(-1).length > 0)
    expect(narrowing.bits).toBeCloseTo(Math.log2(wanted[0].length / wanted.at(-1).length), 4);
}

function leaks(oracle, own, keys, swapped) {
  const machine = oracle.machine({ ...own, swapped });
  return keys
    .reduce((all, key) => all.flatMap((state) => machine.next(state, key)), machine.starts)
    .some(machine.leaks);
}

test('values, the end of the cover and what an observation reveals agree with brute force', async () => {
  const seen = { narrowed: 0, changing: 0, ruledOut: 0, smallSets: 0, swapped: 0, revealed: 0, kept: 0 };
  const models = randomModelOfStarts(
    [...OF_VALUES, 'initial-and-final', 'current-state', 'initial-state', 'k-step'],
    SMALL,
  );
  const property = fc.asyncProperty(models, fc.array(fc.nat(), { maxLength: 4 }), async (random, rolls) => {
    const [model, oracle] = [defineModel(definitionOf(random)), new BruteForceOfStarts(random)];
    fc.pre(oracle.initial.length > 0);
    for (const [i, { witness, explanation }] of (await check(model)).entries()) {
      if (!witness) continue;
      const { values, coverEndsAt, leftOut } = explanation;
      const keys = keysOf(oracle, witness);
      expect(leftOut).toBeUndefined();
      if (values) expectValues(random, oracle, values, keys);
      if (witness.candidates) {
        const counts = remaining(oracle, values, keys).map(({ length }) => length);
        expect(coverEndsAt).toBe(counts.findIndex((count) => count < (random.checks[i].k ?? 2)));
      }
      if (witness.ruledOut) {
        const has = ({ values: own }) => Object.entries(witness.ruledOut).every(([name, v]) => String(own[name]) === v);
        const starts = oracle.initial.filter((node) => has(oracle.configurations[node]));
        expect(coverEndsAt).toBe(along(oracle, starts, keys).findIndex(({ length }) => length === 0));
      }
      expect((await interpret({ ...model, checks: [model.checks[i]] }, keys.map(unitOf))).checks[0].revealed).toBe(
        true,
      );
      seen.narrowed += Number(values?.bits > 0);
      seen.changing += Number(values?.fixed === false);
      seen.ruledOut += Number(witness.ruledOut !== undefined);
      seen.smallSets += Number(witness.candidates !== undefined && coverEndsAt > 0);
      seen.swapped += Number(witness.swapped === true);
    }
    const keys = [];
    for (const roll of rolls) {
      const nodes = along(oracle, oracle.initial, keys).at(-1);
      const next = oracle.units.filter((key) => oracle.after(nodes, key).length > 0);
      if (next.length > 0) keys.push(next[roll % next.length]);
    }
    (await interpret(model, keys.map(unitOf))).checks.forEach(({ revealed, swapped, values }, i) => {
      const own = random.checks[i];
      const [first, second] = [leaks(oracle, own, keys), own.bothWays === true && leaks(oracle, own, keys, true)];
      expect([revealed, swapped === true]).toEqual([first || second, !first && second]);
      if (values) expectValues(random, oracle, values, keys);
      seen[revealed ? 'revealed' : 'kept']++;
    });
  });
  await fc.assert(property, { seed: 21, numRuns: rounds(30), endOnFailure: true });
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(quota(1));
});

const telling = (variables, shown, guard, own) =>
  loadModel(`events: { tell: { v: ${shown} } }
variables: { ${variables} }
initial: idle
transitions: { from: idle, to: idle, event: tell, guard: '${guard}' }
checks: ${own}`).model;
const ABOUT_S = '{ property: noninterference, secretValue: s }';

describe('the values after one unit', () => {
  test.each([
    ['0..9999', 'int', 's / 100 == v', 12n, ['10000', '100'], 6.64386],
    ['bits(160)', 'bits(160)', 's >> 140 == v', 5n, [String(2n ** 160n), String(2n ** 140n)], 20],
    ['nat', 'int', 's / 100 == v', 12n, ['infinite', '100'], undefined],
    ['nat', 'int', 's % 2 == v', 1n, ['infinite', 'infinite'], undefined],
    ['real', 'int', '(s > 0) == (v > 0)', 1n, ['infinite', 'infinite'], undefined],
    ['4 of 0..9', 'int', 's[1] == v', 7n, ['10000', '1000'], 3.32193],
  ])('of %s, showing %s where %s', async (type, sort, guard, value, counts, bits) => {
    const { checks } = await interpret(telling(`s: ${type}`, sort, guard, ABOUT_S), [
      { event: 'tell', values: [value], sorts: [sort] },
    ]);
    const [{ revealed, values }] = checks;
    expect([revealed, values.possible.map(({ count }) => count), values.bits]).toEqual([true, counts, bits]);
    expect(values.possible[1].condition).toContain('s');
  });
});

test('values that silent steps change without end are left out, and nothing else is', async () => {
  const [{ explanation }] = await check(
    loadModel(`events: { grow: {}, stop: {}, go: {} }
observer: { events: [stop, go] }
variables: { n: nat }
initially: n == 1
initial: a
transitions:
  - { from: a, to: b, event: go }
  - { from: a, to: c, event: grow }
  - { from: c, to: c, event: grow, update: { n: 2 * n } }
checks: { property: current-state, secret: b, secretWhen: n == 1 }`).model,
  );
  expect(explanation).toMatchObject({
    leftOut: ['values'],
    coverEndsAt: 1,
    possible: [{ states: ['a', 'c'] }, { states: ['b'] }],
  });
});

test('an array is hidden whole', async () => {
  const { proposals } = await repair(telling('s: 2 of bool', '2 of bool', 'v == s', ABOUT_S));
  expect(proposals.map(({ hide }) => hide)).toEqual([[{ event: 'tell', param: 'v' }]]);
});

test.each([
  ['v == s / 2', 'secretWhen: s == 5', ['one-value', 'other-way']],
  ['true', 'secretWhen: 5 == s', ['one-value']],
  ['true', 'secretWhen: s > 4', []],
  ['v == s / 2', 'secretWhen: s == 4 or s == 6', ['other-way']],
  ['v == s / 2', 'secretWhen: s == 4, expect: leak', []],
])('where %s, a pass of %s has the notes %j', async (guard, own, codes) => {
  const checker = new Checker(telling('s: 0..9', 'int', guard, `{ property: current-state, ${own} }`), {});
  expect((await checker.check(0)).verdict).toBe('opaque');
  expect((await checker.notes([0]))[0].map(({ code }) => code)).toEqual(codes);
  checker.dispose();
});
