import { readFileSync } from 'node:fs';
import { defineModel, leaksIfHalts, loadModel, opaqueIfHalts, toEfa, toStepLengthOne } from '@efa/core';
import { findNondeterminism, inDataLanguage, inFlatDataLanguage, inLanguage, randomRun, runOf } from '@efa/observer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BruteForce } from '../../../test/support/brute-force.js';
import { definitionOf, randomModel } from '../../../test/support/random-model.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { check, separate } from '../src/index.js';

const source = (name) => readFileSync(new URL(`../../../examples/paper/${name}.efa.yaml`, import.meta.url), 'utf8');
const figure = (name) => loadModel(source(name)).model;
const data = (...values) =>
  values.map((value) =>
    typeof value === 'string' ? { value, sort: 'string' } : { value: BigInt(value), sort: 'int' },
  );
const marked = { marked: true };

test('Examples 3 to 5 have the verdicts of the paper, by both methods', async () => {
  for (const method of ['observer', 'antichain']) {
    const results = [
      ...(await check(figure('figure-7'), { method })),
      ...(await check(figure('example-4'), { method })),
    ];
    expect(results.map(({ verdict }) => verdict)).toEqual(['leak', 'opaque', 'opaque']);
    expect(results[0].witness.observation).toEqual([{ values: ['5'] }]);
  }
});

describe('languages', () => {
  test('of Figures 1 and 2', async () => {
    const [one, two] = [figure('figure-1'), figure('figure-2')];
    const events = (...values) => values.map((value, i) => ({ event: `sigma${i + 1}`, params: [value] }));
    expect(await inLanguage(one, events('n', 'p', 'p'), marked)).toBe(true);
    expect([
      await inLanguage(one, events('n', 'p', 'q')),
      await inLanguage(one, events('n', 'p', 'q'), marked),
    ]).toEqual([true, false]);
    expect(await inLanguage(one, events('n', 5n))).toBe(false);
    expect([
      await inDataLanguage(two, [data('n', 'p', 'p')]),
      await inDataLanguage(one, [data('n', 'p', 'p')]),
    ]).toEqual([true, false]);
    expect([await inFlatDataLanguage(one, data('n', 'p')), await inFlatDataLanguage(two, data('n', 'p'))]).toEqual([
      true,
      false,
    ]);
  });

  // The definitions, read off the brute-force steps: a run's events, their tuples, and their values.
  test('of random models agree with their definitions', async () => {
    const answers = { true: 0, false: 0 };
    const words = fc.array(fc.array(fc.nat(2), { minLength: 1, maxLength: 2 }), { maxLength: 2 });
    const property = fc.asyncProperty(
      randomModel([], { variables: 1, kinds: ['small'] }),
      words,
      fc.boolean(),
      async (random, tuples, onlyMarked) => {
        const model = defineModel({ ...definitionOf(random), marked: 's1' });
        const oracle = new BruteForce(random);
        const spells = (word, lettersOf) => {
          const reached = new Set(oracle.initial.map((node) => `${node} 0`));
          for (const [node, read] of (function* () {
            for (const key of reached) yield key.split(' ').map(Number);
          })()) {
            if (read === word.length && (!onlyMarked || oracle.configurations[node].state === 's1')) return true;
            for (const step of oracle.steps[node]) {
              const letters = lettersOf(Object.values(step.params), random.transitions[step.transition].event.name);
              if (letters.every((letter, i) => String(letter) === String(word[read + i])))
                reached.add(`${step.to} ${read + letters.length}`);
            }
          }
          return false;
        };
        const events = tuples
          .map((tuple) => random.events[tuple[0] % 2])
          .map(({ name, params }, i) => ({ event: name, params: params.map((_, j) => BigInt(tuples[i].at(j - 1))) }));
        const options = { marked: onlyMarked };
        const ours = [
          await inLanguage(model, events, options),
          await inDataLanguage(
            model,
            tuples.map((tuple) => data(...tuple)),
            options,
          ),
          await inFlatDataLanguage(model, data(...tuples.flat()), options),
        ];
        expect(ours).toEqual([
          spells(
            events.map(({ event, params }) => [event, ...params]),
            (values, name) => [[name, ...values]],
          ),
          spells(tuples, (values) => (values.length > 0 ? [values] : [])),
          spells(tuples.flat(), (values) => values),
        ]);
        if (!onlyMarked) expect((await runOf(model, events))?.steps.length === events.length).toBe(ours[0]);
        for (const answer of ours) answers[answer]++;
      },
    );
    await fc.assert(property, { seed: 8, numRuns: rounds(200) });
    expect(Math.min(answers.true, answers.false)).toBeGreaterThan(quota(100));
  });

  test('a random run is in the language, and follows its seed', async () => {
    const model = figure('figure-4');
    const [run, again, other] = await Promise.all([1, 1, 2].map((seed) => randomRun(model, { steps: 6, seed })));
    expect(again).toEqual(run);
    expect(other).not.toEqual(run);
    expect(await inFlatDataLanguage(model, data(...run.steps.map(({ params }) => params[0])), marked)).toBe(true);
  });
});

test('determinism agrees with its definition', async () => {
  let nondeterministic = 0;
  const property = fc.asyncProperty(randomModel([], { variables: 1 }), async (random) => {
    const oracle = new BruteForce(random);
    const clashes = oracle.steps.flatMap((steps, node) =>
      steps.flatMap((a) =>
        steps
          .filter(
            (b) =>
              a.transition < b.transition &&
              random.transitions[a.transition].event.name === random.transitions[b.transition].event.name &&
              JSON.stringify(a.params) === JSON.stringify(b.params),
          )
          .map((b) =>
            String([
              a.transition,
              b.transition,
              ...Object.values(a.params),
              ...Object.values(oracle.configurations[node].values),
            ]),
          ),
      ),
    );
    const found = await findNondeterminism(defineModel(definitionOf(random)));
    if (found) expect(clashes).toContain(String([...found.transitions, ...found.params, ...found.variables]));
    else expect(clashes).toEqual([]);
    if (found) nondeterministic++;
  });
  await fc.assert(property, { seed: 9, numRuns: rounds(100) });
  expect(Math.min(nondeterministic, rounds(100) - nondeterministic)).toBeGreaterThan(quota(15));
});

describe('data equivalence', () => {
  test('Example 2: Figures 1 and 2 agree', async () => {
    expect(await separate(figure('figure-1'), figure('figure-2'), 12)).toBeUndefined();
  });

  test('a changed guard is separated, but not below the length that shows it', async () => {
    const lax = loadModel(
      source('figure-2').replace('password == repeated', 'password == repeated or repeated == "open"'),
    ).model;
    expect(await separate(figure('figure-1'), lax, 2)).toBeUndefined();
    const separation = await separate(figure('figure-1'), lax, 3);
    expect(separation).toMatchObject({ acceptedBy: 'second', data: [{}, {}, { value: 'open' }] });
  });

  test.each([1, 2, 3])(
    'Proposition 1: Figure 4 differs from a model without variables that reads up to %d pairs a step',
    async (pairs) => {
      const names = (count) => Array.from({ length: 2 * count }, (_, i) => `m${i}`);
      const counts = Array.from({ length: pairs }, (_, i) => i + 1);
      const attempt = defineModel({
        events: Object.fromEntries(
          counts.map((count) => [`e${count}`, Object.fromEntries(names(count).map((name) => [name, 'nat']))]),
        ),
        initial: 'a',
        marked: 'b',
        transitions: counts.map((count) => ({
          from: 'a',
          to: 'b',
          event: `e${count}`,
          guard: names(count).join(' < '),
        })),
      });
      const { data: string, acceptedBy } = await separate(figure('figure-4'), attempt, 10);
      expect([string.length, acceptedBy]).toEqual([2 * pairs + 2, 'first']);
      expect([
        await inFlatDataLanguage(figure('figure-4'), string, marked),
        await inFlatDataLanguage(attempt, string, marked),
      ]).toEqual([true, false]);
    },
  );

  test('Proposition 2 keeps the language and the verdicts', async () => {
    const efa = toEfa(figure('figure-2'));
    expect(efa.variables).toHaveLength(1);
    expect(await separate(figure('figure-2'), efa, 9)).toBeUndefined();
    expect((await check(toEfa(figure('figure-7')))).map(({ verdict }) => verdict)).toEqual(['leak', 'opaque']);
  });

  test('Proposition 3 gives step length one, and carries the variables through its chain', async () => {
    const model = defineModel({
      events: { add: { a: 'int', b: 'int', c: 'int' } },
      variables: { sum: 'int' },
      initially: 'sum == 1',
      initial: 'q',
      marked: 'q',
      transitions: { from: 'q', to: 'q', event: 'add', guard: 'a == sum and c > a', update: { sum: 'sum + c / b' } },
    });
    const short = toStepLengthOne(model);
    expect(short.events.map(({ params }) => params.length)).toEqual([1, 1, 1]);
    const accepted = (...values) =>
      inDataLanguage(
        short,
        values.map((value) => data(value)),
        marked,
      );
    expect([
      await accepted(1, 2, 6, 4, 1, 5),
      await accepted(1, 2, 6, 1, 1, 5),
      await accepted(1, 0, 6),
      await accepted(1, 2),
    ]).toEqual([true, false, false, false]);
  });
});

describe('two-counter machines', () => {
  const [inc, dec] = ['inc', 'dec'].map((op) => (register) => ({ op, register }));
  const jz = (register, target) => ({ op: 'jz', register, target });
  const verdicts = async (machine) =>
    [...(await check(opaqueIfHalts(machine))), ...(await check(leaksIfHalts(machine)))].map(({ verdict }) => verdict);

  test.each([
    ['one step', { program: [inc(1)] }],
    ['counting down from 40', { program: [jz(1, 4), dec(1), jz(2, 1)], input: [40n, 0n] }],
  ])('a machine that halts: %s', async (_, machine) => {
    expect(await verdicts(machine)).toEqual(['opaque', 'opaque', 'leak']);
  });

  test('a machine that spins in place', async () => {
    expect(await verdicts({ program: [jz(1, 1)] })).toEqual(['leak', 'leak', 'opaque']);
  });

  test('a machine that counts for ever', async () => {
    const machine = { program: [inc(1), jz(2, 1)] };
    const results = [
      ...(await check(opaqueIfHalts(machine), { method: 'symbolic', depth: 16 })),
      ...(await check(leaksIfHalts(machine), { method: 'symbolic', depth: 16 })),
    ];
    expect(results.map(({ verdict }) => verdict).join()).toMatch(/^(leak|unknown),(leak|unknown),(opaque|unknown)$/);
  });
});
