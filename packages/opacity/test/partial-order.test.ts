import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Kernel } from '@efa/algebra/internal/bdd';
import { Liveness, Machine, actionsOf } from '@efa/observer/internal/bdd';
import { quota } from '../../../test/support/rounds.js';
import { Families } from '../src/methods/diagrams/families.js';
import { Search } from '../src/methods/diagrams/search.js';
import { trace } from '../src/methods/diagrams/trace.js';
import { againstBruteForce, forced } from './support.js';

/** The reduced search, with no other beside it. */
const reduced = {
  name: 'diagrams',
  applies: () => true,
  begin: ({ question, workspace: { projection } }) => ({
    work() {
      const { model } = question;
      const machine = new Machine(new Kernel({}), model, projection, actionsOf(model, projection), []);
      const families = new Families(machine, new Liveness(machine), question);
      const search = new Search(families).fork('reduce');
      while (!search.outcome) search.step();
      if (typeof search.outcome === 'object')
        return Promise.resolve({ ...trace(families, search.layers, search.outcome), shortest: false });
      return Promise.resolve(search.outcome === 'exhausted' ? 'opaque' : undefined);
    },
  }),
};

const expression = (text, run) => ({ text, run });
const ALWAYS = expression('true', () => true);
const FLAG = { text: 'bool', values: [false, true] };
const VOTERS = ['a', 'b', 'c', 'd'];

/** Mostly the first of each list, under which the ballots commute. */
const mostly = (first, ...others) => fc.oneof({ arbitrary: fc.constant(first), weight: 8 }, fc.constantFrom(...others));
const conditions = mostly(
  ALWAYS,
  expression('sum < 2', (v) => v.sum < 2),
  expression('sum > 0 or secret', (v) => v.sum > 0 || v.secret),
  expression('not a or secret', (v) => !v.a || v.secret),
  expression('not d or not secret', (v) => !v.d || !v.secret),
);
const effects = mostly(
  expression('sum + 1', (v) => v.sum + 1),
  expression('sum + 2', (v) => v.sum + 2),
  expression('1', () => 1),
  expression('if secret and b then sum else sum + 1', (v) => (v.secret && v.b ? v.sum : v.sum + 1)),
  undefined,
);
const results = fc.constantFrom(
  expression('a and b and c and d and p == sum', (v) => v.a && v.b && v.c && v.d && v.p === v.sum),
  expression('a and b and c and d and p == sum', (v) => v.a && v.b && v.c && v.d && v.p === v.sum),
  expression('a and b and c and p == sum', (v) => v.a && v.b && v.c && v.p === v.sum),
  expression('b and not a and secret', (v) => v.b && !v.a && v.secret),
  expression('p == sum', (v) => v.p === v.sum),
);
const silence = mostly(
  undefined,
  { guard: expression('a and secret', (v) => v.a && v.secret), sum: expression('0', () => 0) },
  { guard: expression('not a and not secret', (v) => !v.a && !v.secret), sum: expression('sum + 1', (v) => v.sum + 1) },
);

const ballots = fc
  .record({
    casts: fc.tuple(...VOTERS.map(() => fc.tuple(conditions, effects))),
    result: results,
    silent: silence,
    late: fc.constantFrom(
      expression('secret', (v) => v.secret),
      expression('secret and not a', (v) => v.secret && !v.a),
      expression('secret or c and not b', (v) => v.secret || (v.c && !v.b)),
    ),
  })
  .map(({ casts, result, silent, late }) => {
    const small = { text: '0..5', values: [0, 1, 2, 3, 4, 5] };
    const events = VOTERS.map((name) => ({ name: `cast_${name}`, seen: true, params: [] }));
    const count = { name: 'count', seen: true, params: [{ name: 'p', ...small, seenWhen: ALWAYS }] };
    const slip = { name: 'slip', seen: false, params: [] };
    const step = (event, guard, updates = []) => ({ from: 's', to: 's', event, guard, updates });
    return {
      states: ['s'],
      initial: ['s'],
      events: [...events, count, slip],
      variables: [{ name: 'sum', ...small }, ...[...VOTERS, 'secret'].map((name) => ({ name, ...FLAG }))],
      initially: expression('sum == 0 and not (a or b or c or d)', (v) => v.sum === 0 && !(v.a || v.b || v.c || v.d)),
      transitions: [
        ...casts.map(([guard, effect], i) =>
          step(
            events[i],
            expression(`not ${VOTERS[i]} and (${guard.text})`, (v) => !v[VOTERS[i]] && guard.run(v)),
            [effect, ...VOTERS.map((_, j) => (j === i ? ALWAYS : undefined))],
          ),
        ),
        step(count, result),
        ...(silent ? [step(slip, silent.guard, [silent.sum])] : []),
      ],
      checks: [
        { property: 'initial-state', secret: ['s'], secretWhen: expression('secret', (v) => v.secret) },
        { property: 'current-state', secret: ['s'], secretWhen: late },
        { property: 'noninterference', secretValue: ['secret'] },
      ],
    };
  });

test('one order of the steps that commute gives the verdicts of brute force', async () => {
  const tally = await againstBruteForce(ballots, forced(reduced, { timeout: 60 }), { numRuns: 200 });
  for (const { opaque, leak } of Object.values(tally)) expect(Math.min(opaque, leak)).toBeGreaterThan(quota(8));
});
