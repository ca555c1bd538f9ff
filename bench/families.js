// Models that grow with one number. Each is a definition for defineModel, or for a .efa.json file.
const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const unseenNames = { events: 'none' };

/** One secret step, covered by a guard for each bit. The observer has a state for every set of bits. */
export const independentGuards = (count) => ({
  events: { send: { v: 'bits(32)' } },
  initial: 'start',
  transitions: [
    { from: 'start', to: 'secret', event: 'send', guard: `v & ${2 ** count - 1} != 0` },
    ...upTo(count).map((i) => ({ from: 'start', to: `cover${i}`, event: 'send', guard: `v & ${2 ** i} != 0` })),
  ],
  checks: { property: 'current-state', secret: 'secret', nonSecret: upTo(count).map((i) => `cover${i}`) },
});

/** The secret and its cover each wait for a marked unit and count n - 1 more. The observer remembers the last n. */
export function nthFromEnd(n, finite = false) {
  const marked = finite ? [{ event: 'a' }] : [{ event: 'pair', guard: 'a + b > 9' }];
  const any = finite ? [{ event: 'a' }, { event: 'b' }] : [{ event: 'pair' }];
  const steps = (from, to, kinds) => kinds.map((kind) => ({ from, to, ...kind }));
  const chain = (side) => [
    ...steps('wait', `${side}1`, marked),
    ...upTo(n - 1).flatMap((i) => steps(`${side}${i + 1}`, `${side}${i + 2}`, any)),
  ];
  return {
    ...(!finite && { events: { pair: { a: 'nat', b: 'nat' } }, observer: unseenNames }),
    initial: 'wait',
    transitions: [...steps('wait', 'wait', any), ...chain('s'), ...chain('c')],
    checks: { property: 'current-state', secret: `s${n}`, nonSecret: `c${n}` },
  };
}

/** Two rings. Each step of the secret one takes one of 40 half-planes; the cover takes it by two overlapping guards. */
export function ring(size) {
  const guard = (i) => `${1 + (i % 5)} * a + ${1 + (Math.floor(i / 5) % 8)} * b > ${i % 40}`;
  const step = (side, i, text) => ({ from: `${side}${i}`, to: `${side}${(i + 1) % size}`, event: 'pair', guard: text });
  return {
    events: { pair: { a: 'int', b: 'int' } },
    observer: unseenNames,
    initial: ['s0', 'c0'],
    transitions: upTo(size).flatMap((i) => [
      step('s', i, guard(i)),
      step('c', i, guard(i)),
      step('c', i, guard(i + 7)),
    ]),
    checks: { property: 'current-state', secret: `s${size - 1}`, nonSecret: `c${size - 1}` },
  };
}

/** Figure 7 of the paper with its three properties, over parameters of the given type. */
export function figure7(type) {
  const [one, two] = [{ m: type }, { m: type, n: type }];
  const edge = (from, to, event, guard = 'true') => ({ from: `q${from}`, to: `q${to}`, event, guard });
  const model = (initial, checks) => ({
    events: { e1: one, e2: two, e3: two, e4: one, e5: one, e6: one },
    initial,
    transitions: [
      edge(0, 1, 'e1', 'm < 4'),
      edge(0, 3, 'e2', 'm + n > 9'),
      edge(1, 2, 'e3', 'n == m + 1 and m > 3'),
      edge(3, 4, 'e4', 'm < 7'),
      edge(2, 2, 'e5'),
      edge(4, 4, 'e6'),
    ],
    observer: { events: 'none', values: 'x >= 5' },
    checks,
  });
  return [
    model('q0', [
      { property: 'current-state', secret: 'q2', expect: 'leak' },
      { property: 'infinite-step', secret: 'q3', nonSecret: 'q4' },
    ]),
    model(['q0', 'q1', 'q2'], { property: 'initial-state', secret: 'q2', nonSecret: ['q0', 'q1'] }),
  ];
}

export const small = () => ({
  events: { reply: { code: '200..599' } },
  initial: 'start',
  transitions: [
    { from: 'start', to: 'secret', event: 'reply', guard: 'code == 200' },
    { from: 'start', to: 'cover', event: 'reply', guard: 'code < 300' },
  ],
  checks: { property: 'current-state', secret: 'secret' },
});
