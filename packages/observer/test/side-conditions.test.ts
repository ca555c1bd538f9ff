// Each test fails if one condition of a soundness argument is taken away. Random models seldom meet these.
import { Undecided } from '@efa/algebra';
import { defineModel } from '@efa/core';
import { GaveUp, regionsOf } from '@efa/core/internal';
import { describe, expect, test } from 'vitest';
import { ExplicitEstimate, Slice, StateGraph, SymbolicEstimate, admits } from '../src/internal.js';
import { BACK_ENDS, withAlgebra } from './support.js';

/** A model in which `tick` is silent and `tell` shows a number. A transition stays in the state `a` unless it says otherwise. */
const definitionOf = (variables, initially, ...transitions) => ({
  events: { tick: {}, tell: { v: 'int' } },
  variables,
  initially,
  initial: 'a',
  transitions: transitions.map((own) => ({ from: 'a', to: 'a', event: 'tick', ...own })),
  observer: { events: ['tell'] },
});
const when = (definition, secretWhen) =>
  regionsOf(defineModel({ ...definition, checks: { property: 'current-state', secretWhen } }).checks[0]).secret;
const told = (...values) => values.map((value) => ({ event: 'tell', values: [BigInt(value)], sorts: ['int'] }));
const TELL = { event: 'tell', guard: 'v == n' };

/** Those of the values that `tell` can show first. */
const tellable = (backEnd, definition, values, leg = {}) =>
  withAlgebra((projection) => {
    const estimator = BACK_ENDS[backEnd](defineModel(definition), projection);
    return values.filter((value) => admits(estimator, [{ ...leg, units: told(value) }]));
  });

describe('an accelerated loop', () => {
  const counting = (guard, n = 'n + 1') => definitionOf({ n: 'int' }, 'n == 0', { guard, update: { n } }, TELL);

  test.each([
    ['stops where its guard fails in the last round', 'n < 100', [100, 101], [100]],
    ['does not start where its guard fails in the first round', 'n > 0', [0, 50], [0]],
    ['does not jump over the hole in a disequality', 'n != 50', [50, 51, 90], [50]],
    ['does not jump over the hole in a disjunction', 'n < 50 or n > 60', [50, 70], [50]],
    ['does not take a remainder for linear', 'n % 64 < 50', [50, 70], [50]],
    ['does not take an absolute value for linear', 'abs(n - 55) > 5', [50, 70], [50]],
  ])('%s', async (_, guard, values, expected) =>
    expect(await tellable('symbolic', counting(guard), values)).toEqual(expected),
  );

  test('reaches only multiples of its step, and never goes backwards', async () =>
    expect(await tellable('symbolic', counting('true', 'n + 3'), [-3, 299, 300])).toEqual([300]));

  test('does not jump over a configuration outside the region', async () => {
    const definition = counting('true');
    const within = when(definition, 'n != 50');
    expect(await tellable('symbolic', definition, [49, 51], { within })).toEqual([49]);
    const counted = await withAlgebra((projection) => {
      const model = defineModel(definition);
      const start = SymbolicEstimate.start(model, projection, { regions: [within], variables: model.variables });
      return start.close(within).count(model.variables, 1000n);
    });
    expect(counted).toBe(50n);
  });

  test('repeats only while the other variables come back to their values', async () => {
    const step = { guard: 'not done', update: { n: 'n + 1', done: 'true' } };
    const definition = definitionOf({ n: 'int', done: 'bool' }, 'n == 0 and not done', step, TELL);
    expect(await tellable('symbolic', definition, [1, 2])).toEqual([1]);
  });

  test('tests the guard of a counter that wraps in every round', async () => {
    const step = { guard: 'n < 200', update: { n: 'n + 1' } };
    const definition = definitionOf({ n: 'bits(8)' }, 'n == 100', step, { event: 'tell', guard: 'n == 50' });
    expect(await tellable('symbolic', definition, [0])).toEqual([]);
  });

  test('runs again from a part of what it has reached', async () => {
    const definition = counting('true');
    const [model, low] = [defineModel(definition), when(definition, 'n == 5')];
    await withAlgebra((projection) => {
      const start = SymbolicEstimate.start(model, projection, { regions: [low], variables: [] });
      const again = start.close().restrict(low).close();
      expect([again.exact, again.step(told(4)[0]).isEmpty(), again.step(told(500)[0]).isEmpty()]).toEqual([
        true,
        true,
        false,
      ]);
    });
  });
});

describe('where silent steps do not settle', () => {
  // No rule stands for many rounds of a loop that adds to a real.
  const definition = definitionOf(
    { n: 'real' },
    'n == 0',
    { update: { n: 'n + 1' } },
    { event: 'tell', to: 'b', guard: 'v > 0 and n > 24 or n < 0' },
  );
  const model = defineModel(definition);
  const ask = (route, question) =>
    withAlgebra((projection) => BACK_ENDS.symbolic(model, projection)(route, model.variables, question));

  test('an estimate is empty only if no run of any length leads into it', async () =>
    expect(await tellable('symbolic', definition, [0, 1])).toEqual([1]));

  test('a state that only a long run reaches is possible', async () =>
    expect(await ask([{ units: told(1) }], (own) => own.states())).toEqual([1]));

  test('too few values are no count, and enough are', async () => {
    await expect(ask([{}], (own) => own.count(model.variables, 1000n))).rejects.toThrow(Undecided);
    expect(await ask([{}], (own) => own.count(model.variables, 3n))).toBeGreaterThanOrEqual(3n);
  });

  test('a part of the estimate is not called empty', async () => {
    const far = when(definition, 'n > 1000');
    const isEmpty = withAlgebra((projection) =>
      SymbolicEstimate.start(model, projection, { regions: [far], variables: [] })
        .close()
        .restrict(far)
        .isEmpty(),
    );
    await expect(isEmpty).rejects.toThrow(Undecided);
  });
});

describe.each(Object.keys(BACK_ENDS))('the %s estimator keeps a variable that', (backEnd) => {
  const ask = (definition, route) => {
    const model = defineModel(definition);
    return withAlgebra((projection) => admits(BACK_ENDS[backEnd](model, projection), route));
  };

  test('can leave its type, although no guard reads it', async () => {
    const definition = definitionOf({ n: '0..2' }, 'n == 0', { event: 'tell', update: { n: 'n + 1' } });
    expect([await ask(definition, [{ units: told(0, 0) }]), await ask(definition, [{ units: told(0, 0, 0) }])]).toEqual(
      [true, false],
    );
  });

  test('an update of an unread variable divides by', async () => {
    const definition = definitionOf({ n: '0..1', m: '0..1' }, 'n == 0', { event: 'tell', update: { m: '1 % n' } });
    expect(await ask(definition, [{ units: told(0) }])).toBe(false);
  });

  test('is copied to one that a guard reads later', async () => {
    const steps = [{ to: 'b' }, { from: 'b', to: 'c', update: { n: 'm' } }, { ...TELL, from: 'c', to: 'c' }];
    expect(await tellable(backEnd, definitionOf({ n: '0..3', m: '0..3' }, 'm == 2', ...steps), [1, 2])).toEqual([2]);
  });

  test.each(['from', 'within'])("only a later leg's `%s` reads", async (key) => {
    const definition = definitionOf({ n: '0..3' }, 'n == 2', { event: 'tell' });
    const route = (condition) => [{ units: told(0) }, { [key]: when(definition, condition), units: told(0) }];
    expect([await ask(definition, route('n == 2')), await ask(definition, route('n == 1'))]).toEqual([true, false]);
  });

  test('is only counted', async () => {
    const model = defineModel(definitionOf({ n: '0..3' }, 'n >= 2', { event: 'tell' }));
    const count = withAlgebra((projection) =>
      BACK_ENDS[backEnd](model, projection)([{ units: told(0) }], model.variables, (own) =>
        own.count(model.variables, 9n),
      ),
    );
    expect(await count).toBe(2n);
  });

  test('is read only once another has counted up', async () => {
    const steps = [
      { event: 'tell', guard: 'turn < 2', update: { turn: 'turn + 1' } },
      { event: 'tell', guard: 'turn == 2 and v == n' },
    ];
    const definition = definitionOf({ n: '0..3', turn: '0..2' }, 'n == 2 and turn == 0', ...steps);
    expect([
      await ask(definition, [{ units: told(0, 0, 2) }]),
      await ask(definition, [{ units: told(0, 0, 1) }]),
    ]).toEqual([true, false]);
  });
});

test.each([
  ['v > n', [10 ** 9]],
  ['v < n', [-(10 ** 9), 2]],
  ['v == n', [3]],
  ['v != n', [-(10 ** 9), 2, 10 ** 9]],
])('BDDs cut an unbounded value down to what `%s` tells apart', async (guard, expected) => {
  const definition = definitionOf({ n: '0..3' }, 'n == 3', { event: 'tell', guard });
  expect(await tellable('bdd', definition, [-(10 ** 9), 2, 3, 10 ** 9])).toEqual(expected);
});

describe('work that asks the algebra nothing notices its limits', () => {
  const steps = Array.from({ length: 3000 }, (_, i) => ({ from: `s${i}`, to: `s${i + 1}`, event: 'tick' }));
  const chain = { events: { tick: {} }, initial: 's0', transitions: steps, observer: { events: 'none' } };

  /** The limit is reached once `prepare` is done. */
  function stopped(prepare) {
    let isOver = false;
    const interrupt = () => {
      if (isOver) throw new GaveUp('Over.', 'check');
    };
    return withAlgebra(
      (projection) => {
        const work = prepare(projection);
        isOver = true;
        work();
      },
      { interrupt },
    );
  }

  test('in a silent closure', () =>
    expect(
      stopped((projection) => {
        const start = new ExplicitEstimate(new StateGraph(defineModel(chain), projection));
        return () => start.close();
      }),
    ).rejects.toThrow('Over.'));

  test('in finding the live variables', () =>
    expect(stopped((projection) => () => new Slice(defineModel(chain), projection))).rejects.toThrow('Over.'));
});
