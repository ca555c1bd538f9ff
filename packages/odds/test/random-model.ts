// Small models with draws, weights, silent loops, inputs and memory. Most give every choice its odds, and some do not.
import { defineModel } from '@efa/core';

function generator(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

const STEPS = {
  ask: [
    'ok == (g == s)',
    'ok == (g < s)',
    'ok == (g == s or coin)',
    'g != n and ok == coin',
    'ok == (g == n)',
    'g <= s and ok',
    'ok',
  ],
  emit: [
    'v == (s + roll) % 3',
    'v == roll',
    'v == min(s, roll)',
    'roll <= s and v == n',
    'v == (if coin then s else roll)',
    'roll > 0 and v == (s + n) % 3',
    'v == (if roll == 0 then s else 2 - roll)',
  ],
  tau: ['true', 'roll <= s', 'roll != n', 'coin', 'roll == 0 and s > 0'],
  ping: ['true', 'true', 's != 1', 'not coin', 'n < 2'],
};
const UPDATES = [
  {},
  {},
  {},
  { n: 'n + 1' },
  { n: '(n + 1) % 3' },
  { n: 0 },
  { coin: 'not coin' },
  { s: '(s + 1) % 3' },
  { n: 's' },
];

/** `types` gives other types to the intruder's guess, the shown value and the counter. */
export function randomModel(seed, { g = '0..2', v = '0..2', n = '0..2' } = {}) {
  const random = generator(seed);
  const chance = (share) => random() < share;
  const any = (items) => items[Math.floor(random() * items.length)];
  const states = ['a', 'b', 'c'].slice(0, any([1, 2, 3, 3]));
  const hasInputs = chance(0.5);
  const events = ['emit', 'emit', 'tau', 'ping', ...(hasInputs ? ['ask', 'ask', 'ask'] : [])];
  const isNoisy = chance(0.6);
  const transitions = states.flatMap((from) => {
    const isWeighted = isNoisy || chance(0.7);
    const own = Array.from({ length: isWeighted ? any([1, 2, 3]) : any([1, 1, 1, 2]) }, () => {
      const event = any(events);
      const update = (event === 'tau' || event === 'emit') && chance(0.3) ? { n: 'roll' } : any(UPDATES);
      return {
        from,
        to: any(states),
        event,
        guard: any(STEPS[event]),
        update,
        ...(isWeighted && chance(0.99) && { weight: any(['1', '2', '1/3', '0.9']) }),
      };
    });
    // Steps that any secret can take keep a ratio finite.
    const noise = [
      { event: 'emit', guard: 'v == roll' },
      { event: 'ping' },
      ...(hasInputs
        ? [
            { event: 'ask', guard: 'ok' },
            { event: 'ask', guard: 'not ok' },
          ]
        : []),
    ];
    return [...own, ...(isNoisy ? noise.map((step) => ({ ...step, from, to: any(states), weight: 1 })) : [])];
  });
  const isSided = chance(0.2);
  const secret = isSided
    ? any([{ secretWhen: 's == 0' }, { secretWhen: 's < 2', nonSecretWhen: 's > 0' }])
    : { secretValue: any(['s', 's', 's', ['s', 'coin']]) };
  const mayLearn = isSided
    ? undefined
    : any([undefined, undefined, 's == 0', '2 / s', ...(hasInputs ? ['ask.g == s', 'ask.g < s'] : [])]);
  const knows = any([[], [], [], ['coin'], ['n']]);
  // With noise, each offer has every answer, and the brute force lists them all.
  const longest = hasInputs && isNoisy ? 2 : 3;
  return defineModel({
    events: { ask: { g, ok: 'bool' }, emit: { v, roll: '0..2' }, tau: { roll: '0..2' }, ping: {} },
    variables: { s: '0..2', coin: 'bool', n },
    initially:
      knows[0] === 'n'
        ? any(['n != s', 'n < 2', 'n == s % 2'])
        : any(['n == 0', 'n == 0', 'n == s', 'n == 0 and (coin or s > 0)']),
    states,
    initial: 'a',
    transitions,
    inputs: hasInputs ? any([['ask.g'], ['ask.g'], ['ask.g', 'ping']]) : [],
    random: [
      'emit.roll',
      'tau.roll',
      ...(chance(0.95) ? ['coin'] : []),
      ...(isSided ? ['s'] : []),
      ...(chance(0.2) && v === '0..2' ? ['emit.v'] : []),
    ],
    observer: {
      events: any([
        ['ask', 'emit', 'ping'],
        ['ask', 'emit', 'ping'],
        ['ask', 'ping'],
      ]),
      params: {
        'emit.roll': any([false, false, false, 'x == 0']),
        'emit.v': any([true, true, 'x < 2']),
        'tau.roll': any([false, false, 'x == 2']),
      },
      ...(knows.length > 0 && { knows }),
    },
    checks: [
      { property: 'guessing', ...secret, within: any([1, 2, longest]), atMost: any(['0', '1/2', '3/4']) },
      {
        property: 'deniability',
        ...secret,
        ...(mayLearn && { mayLearn }),
        within: any([1, 2, longest]),
        ratio: any([1, 1, 2]),
      },
      { property: 'deniability', ...secret, ...(mayLearn && { mayLearn }), ratio: any([1, 1, 3]) },
    ],
  });
}
