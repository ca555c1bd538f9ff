import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { randomModelOfStarts } from '../../../test/support/brute-force-starts.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { byAgreement, byFacts, byIdentity, bySets, simulationBy } from '../src/methods/simulation/method.js';
import { againstBruteForce, forced } from './support.js';

const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const expression = (text, run) => ({ text, run });
const ALWAYS = expression('true', () => true);
const event = (name, seen = true, params = []) => ({ name, seen, params });
const step = (from, to, own, guard = ALWAYS, updates = []) => ({ from, to, event: own, guard, updates });
const is = (name, value) => expression(`${name} == ${value}`, (v) => v[name] === value);
const both = (p, q) => expression(`${p.text} and ${q.text}`, (v) => p.run(v) && q.run(v));

const INTEGERS = { text: '0..15', values: upTo(16), wrap: (n) => n };
const BITS = { text: 'bits(4)', values: upTo(16), wrap: (n) => n & 15 };
const plus = (name, by, { wrap } = INTEGERS) =>
  expression(`${name} ${by < 0 ? '-' : '+'} ${Math.abs(by)}`, (v) => wrap(v[name] + by));

/** Two places for a slip, of which at most one has it. A slip spoils a cover, often for long observations only. */
const SLIPS = [
  [0, 0],
  [1, 0],
  [0, 1],
];

/** The cover counts down where the real side counts up. */
const mirrors =
  (type) =>
  ([late, far]) =>
    fc.tuple(fc.nat(15), fc.nat(14), fc.integer({ min: 1, max: 2 })).map(([start, at, back]) => {
      const [up, down, ring] = ['up', 'down', 'ring'].map((name) => event(name));
      return {
        states: ['real', 'cover'],
        initial: ['real', 'cover'],
        events: [up, down, ring],
        variables: ['u', 'w'].map((name) => ({ name, ...type })),
        initially: both(is('u', start), is('w', 15 - start)),
        transitions: [
          step('real', 'real', up, ALWAYS, [plus('u', 1, type)]),
          step('real', 'real', down, ALWAYS, [plus('u', -back, type)]),
          step('real', 'real', ring, is('u', at)),
          step('cover', 'cover', up, ALWAYS, [undefined, plus('w', -1, type)]),
          step('cover', 'cover', down, ALWAYS, [undefined, plus('w', back + far, type)]),
          step('cover', 'cover', ring, is('w', 15 - at - late)),
        ],
        checks: [{ property: 'initial-state', secret: ['real'] }],
      };
    });

/** The real side ends either way. A cover chooses its end first, by its state or by a flag, and may count in silence. */
const earlyChoices = ([late, far]) =>
  fc.tuple(fc.boolean(), fc.boolean(), fc.nat(14)).map(([byFlag, silently, at]) => {
    const [open, add, yes, no] = ['open', 'add', 'yes', 'no'].map((name) => event(name));
    const count = event('count', false);
    const cover = (state, end, flag, by, last) => [
      step('start', state, open, ALWAYS, [undefined, expression(`${flag}`, () => flag)]),
      step(state, silently ? `${state}Busy` : state, add, ALWAYS, silently ? [] : [plus('u', by)]),
      step(`${state}Busy`, state, count, ALWAYS, [plus('u', by)]),
      step(state, 'done', end, both(is('u', last), is('w', flag))),
    ];
    return {
      states: ['start', 'real', 'left', 'leftBusy', 'right', 'rightBusy', 'done'],
      initial: ['start'],
      events: [open, add, yes, no, count],
      variables: [
        { name: 'u', ...INTEGERS },
        { name: 'w', text: 'bool', values: [false, true] },
      ],
      initially: is('u', 0),
      transitions: [
        step('start', 'real', open),
        step('real', 'real', add, ALWAYS, [plus('u', 1)]),
        ...[yes, no].map((end) => step('real', 'done', end, is('u', at))),
        ...cover('left', yes, true, 1, at + late),
        ...cover(byFlag ? 'left' : 'right', no, false, 1 + far, at),
      ],
      checks: [{ property: 'infinite-step', secret: ['real'] }],
    };
  });

/** A guess is answered, and wrong ones are counted. A slip counts a near miss twice, or gives one secret a head start. */
const guessing = ([near, ahead]) =>
  fc.integer({ min: 2, max: 4 }).map((limit) => {
    const small = { text: '0..4', values: upTo(5) };
    const [hit, miss] = ['hit', 'miss'].map((name) => event(name, true, [{ name: 'p', ...small, seenWhen: ALWAYS }]));
    const lock = event('lock');
    const right = (name) => expression(`${name} == u`, (v) => v.p === v.u);
    const wrong = expression('p != u', (v) => v.p !== v.u);
    const counted = expression(
      `w + (if p == u + 1 then ${1 + near} else 1)`,
      (v) => v.w + (v.p === v.u + 1 ? 1 + near : 1),
    );
    return {
      states: ['ask'],
      initial: ['ask'],
      events: [hit, miss, lock],
      variables: ['u', 'w'].map((name) => ({ name, ...small })),
      initially: expression(`w == (if u == 0 then ${ahead} else 0)`, (v) => v.w === (v.u === 0 ? ahead : 0)),
      transitions: [
        step('ask', 'ask', hit, right('p')),
        step('ask', 'ask', miss, wrong, [undefined, counted]),
        step('ask', 'ask', lock, is('w', limit)),
      ],
      checks: [
        {
          property: 'noninterference',
          secretValue: ['u'],
          mayLearn: ['hit', 'miss'].map((name) => ({ ...right(`${name}.p`), event: name })),
        },
      ],
    };
  });

async function proved(models, technique, numRuns) {
  const tally = await againstBruteForce(models, forced(simulationBy(technique), { timeout: 60 }), { numRuns });
  const sum = (verdict) => Object.values(tally).reduce((all, counts) => all + counts[verdict], 0);
  return { opaque: sum('opaque'), unknown: sum('unknown') };
}

/** The proofs among the family's members without a slip. Those with one must not all be proved. */
async function provedInFamily(family, technique, numRuns) {
  const [sound, ...spoilt] = SLIPS.map(family);
  for (const models of spoilt) expect((await proved(models, technique, numRuns)).unknown).toBeGreaterThan(quota(0));
  return (await proved(sound, technique, numRuns)).opaque;
}

describe('a technique alone proves nothing that brute force refutes', () => {
  test.each([
    ['affine equalities', mirrors(INTEGERS), byFacts, byAgreement],
    ['wrapping counters', mirrors(BITS), byFacts, byAgreement],
    ['sets of cover states', earlyChoices, bySets, byFacts],
  ])('%s: it proves more than a plainer one', async (_, family, technique, plainer) => {
    expect(await provedInFamily(family, technique, 4)).toBe(rounds(4));
    expect((await proved(family(SLIPS[0]), plainer, 4)).opaque).toBeLessThan(rounds(4));
  });

  test('a cover starts with the other value of the secret', async () => {
    expect(await provedInFamily(guessing, byFacts, 1)).toBe(rounds(1));
  });

  test.each([
    ['facts', byFacts],
    ['sets', bySets],
    ['identity', byIdentity],
  ])('%s, on random models', async (_, technique) => {
    const properties = ['current-state', 'initial-state', 'k-step', 'noninterference'];
    const { opaque, unknown } = await proved(
      randomModelOfStarts(properties, { variables: 2, states: 3, kinds: ['flag', 'warm', 'nibble'] }),
      technique,
      10,
    );
    expect(Math.min(opaque, unknown)).toBeGreaterThan(quota(5));
  });
});
