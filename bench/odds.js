// Families with odds.
const upTo = (count) => Array.from({ length: count }, (_, i) => i);

/** Seeded whole numbers below a limit. */
export const generator = (seed) => (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;

/**
 * Crowds (Reiter and Rubin, 1998). A member forwards four times in five, and a corrupt one reports who handed it the message.
 * The same member sends in each of the `runs`.
 */
export const crowds = (members, corrupt, runs = 1) => ({
  constants: { HONEST: members - corrupt, ALL: members },
  events: { pass: { to: '0..ALL - 1' }, caught: { who: '0..HONEST - 1' }, deliver: {} },
  variables: { sender: '0..HONEST - 1', holder: '0..ALL - 1', last: '0..HONEST - 1' },
  initially: 'holder == 0 and last == 0',
  random: 'pass.to',
  initial: 'ready',
  transitions: [
    { from: 'ready', to: 'held', event: 'pass', update: { holder: 'to', last: 'sender' } },
    {
      from: 'held',
      to: 'held',
      event: 'pass',
      guard: 'holder < HONEST',
      weight: 4,
      update: { holder: 'to', last: 'holder' },
    },
    { from: 'held', to: 'ready', event: 'deliver', guard: 'holder < HONEST', weight: 1 },
    { from: 'held', to: 'ready', event: 'caught', guard: 'holder >= HONEST and who == last' },
  ],
  observer: { events: ['caught', 'deliver'], params: { 'pass.to': false } },
  checks: [
    { property: 'guessing', secretValue: 'sender', within: runs, atMost: '0.9' },
    { property: 'deniability', secretValue: 'sender', within: runs, ratio: 2, expect: 'leak' },
  ],
});

/** The sampler lies once in 2^32 draws. */
export const rareLie = () => ({
  events: { answer: { said: 'bool', draw: 'bits(32)' } },
  variables: { truth: 'bool' },
  random: 'answer.draw',
  initial: 'open',
  transitions: { from: 'open', to: 'open', event: 'answer', guard: '(said == truth) == (draw != 0)' },
  observer: { params: { 'answer.draw': false } },
  checks: { property: 'deniability', secretValue: 'truth', within: 2, ratio: 3, expect: 'leak' },
});

/** Five tries at a PIN, and 40 where the time tells the first wrong digit. */
export const pinTries = () => ({
  events: { enter: { typed: '4 of 0..9', opens: 'bool', time: '0..4' } },
  variables: { pin: '4 of 0..9' },
  inputs: 'enter.typed',
  initial: 'shut',
  transitions: {
    from: 'shut',
    to: 'shut',
    event: 'enter',
    guard: 'opens == (typed == pin) and time == count(n in 0..3, all(i in 0..n, typed[i] == pin[i]))',
  },
  checks: [
    {
      property: 'guessing',
      secretValue: 'pin',
      within: 5,
      atMost: '0.001',
      observer: { params: { 'enter.time': false } },
    },
    { property: 'guessing', secretValue: 'pin', within: 40, atMost: '0.5', expect: 'leak' },
  ],
});

export const fairDiners = (count) => ({
  constants: { N: count },
  events: { announce: { said: 'bool' } },
  variables: { payer: '0..N', coin: 'N of bool', turn: '0..N' },
  initially: 'turn == 0',
  random: 'coin',
  initial: 'seated',
  transitions: {
    from: 'seated',
    to: 'seated',
    event: 'announce',
    guard: 'turn < N and said == coin[turn] ^ coin[(turn + 1) % N] ^ (payer == turn + 1)',
    update: { turn: 'turn + 1' },
  },
  checks: { property: 'deniability', secretValue: 'payer', mayLearn: 'payer == 0' },
});

/**
 * One random hidden Markov chain, written twice. The late side draws each step as it takes it, and the early side one step
 * ahead. So they have equal odds, but no two of their states are bisimilar, and no belief repeats. The leaking form has one
 * weight changed, in the state that is furthest from the start.
 */
export function earlyAndLate(configurations, leaks) {
  const size = Math.ceil(configurations / 3);
  const below = generator(1);
  const ways = upTo(size).map((i) =>
    [(i + 1) % size, below(size)].map((to) => ({ to, event: 'ab'[below(2)], weight: 1 + below(9) })),
  );
  const order = new Set([0]);
  for (const i of order) for (const { to } of ways[i]) order.add(to);
  const changed = leaks ? [...order].at(-1) : undefined;
  const drawing = (from, event, i) =>
    ways[i].map(({ weight }, way) => ({ from, event, to: `early${i}_${way}`, weight }));
  return {
    initial: ['late0', 'early'],
    transitions: [
      ...drawing('early', 'draw', 0),
      ...ways.flatMap((own, i) =>
        own.flatMap(({ to, event, weight }, way) => [
          { from: `late${i}`, to: `late${to}`, event, weight: weight + Number(i === changed && way === 0) },
          ...drawing(`early${i}_${way}`, event, to),
        ]),
      ),
    ],
    observer: { events: ['a', 'b'] },
    checks: { property: 'deniability', secret: 'early', nonSecret: 'late0', expect: leaks ? 'leak' : 'opaque' },
  };
}
