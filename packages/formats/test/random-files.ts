// Random files that all take their names from one small pool. Each part has its text and, apart from efa, its meaning.
import fc from 'fast-check';

const POOL = ['n', 'admin', 'i', 'N', 'x', 'q', 'a_n', 'v', 'top', 'T'];
const ROLES = ['K', 'H', 'type', 'count', 'role', 'bits', 'param', 'first', 'second', 'index'];
// With a `for` the brackets are computed, so only a file without one has names that merely look like copies.
const STATES = { plain: ['q', 'q[1]', 'q[N]', 'q[0 + 1]'], repeated: ['q[0]', 'q[1]', 'r', 'N'] };

export const naming = fc
  .shuffledSubarray(POOL, { minLength: ROLES.length })
  .map((names) => Object.fromEntries(ROLES.map((role, i) => [role, names[i]])));

// `n` holds the names; `v` the values, with a member as 0 or 1; `f` the file.
const GUARDS = [
  [() => 'true', () => true],
  [(n) => `${n.role} != ${n.first}`, (v) => v.role !== 0],
  [(n) => `${n.role} == ${n.first} or ${n.count} == ${n.K}`, (v, f) => v.role === 0 || v.count === f.K],
  [(n) => `${n.count} < ${n.K}`, (v, f) => v.count < f.K],
  [(n) => `${n.H} / 4 > 0`, () => true],
  [(n) => `${n.H} / 4 * 2 == ${n.K} / 2`, (_, f) => f.K === 1],
  [(n) => `[${n.bits}[0], 1 + 1] == [${n.bits}[1], 0]`, (v) => v.bits[0] === v.bits[1]],
  [(n) => `${n.bits}[${n.count}] + 1 == 0`, (v) => v.bits[v.count] === 1],
  [(n) => `any(${n.index} in 0..1, ${n.bits}[${n.index}] == 1)`, (v) => v.bits.includes(1)],
];
const ON_PARAM = [
  [(n) => `${n.param} == ${n.role}`, (v) => v.param === v.role],
  [(n) => `${n.param} != ${n.second}`, (v) => v.param !== 1],
];
const UPDATES = [
  [() => ({}), (v) => v],
  [(n) => ({ [n.count]: `${n.count} + 1` }), (v) => v.count < 2 && { ...v, count: v.count + 1 }],
  [(n) => ({ [n.role]: n.first }), (v) => ({ ...v, role: 0 })],
  [(n) => ({ [`${n.bits}[${n.count}]`]: '1' }), (v) => v.count < 2 && { ...v, bits: v.bits.with(v.count, 1) }],
];

const state = fc.nat(3);
const step = fc.record({
  from: fc.nat(1),
  to: state,
  event: fc.constantFrom('own', 'data', 'shared', 'shared[1]'),
  guard: fc.nat(GUARDS.length + ON_PARAM.length - 1),
  update: fc.nat(UPDATES.length - 1),
  weight: fc.constantFrom(undefined, '1/3'),
});

export const randomFile = fc.record({
  names: naming,
  K: fc.constantFrom(1, 2),
  form: fc.constantFrom('plain', 'repeated', 'component'),
  hidden: fc.boolean(),
  declaresAll: fc.boolean(),
  steps: fc.array(step, { minLength: 3, maxLength: 6 }),
});

const guardOf = ({ event, guard }) =>
  (event === 'data' && ON_PARAM[guard - GUARDS.length]) || GUARDS[guard % GUARDS.length];
const eventOf = (file, id, { event }) =>
  event.startsWith('shared') ? (file.form === 'repeated' ? 'shared' : event) : `${event}_${id}`;
export const statesOf = (file) => STATES[file.form === 'repeated' ? 'repeated' : 'plain'];

function alphabetOf(file, id) {
  const declared = file.declaresAll ? ['shared', `own_${id}`] : [];
  return [...new Set([`data_${id}`, ...declared, ...file.steps.map((own) => eventOf(file, id, own))])];
}

export function textOf(file, id) {
  const { names: n, form } = file;
  const states = statesOf(file);
  const automaton = {
    states,
    initial: states[0],
    transitions: file.steps.map((own) => ({
      ...(form === 'repeated' && { for: `${n.index} in 0..0` }),
      from: states[own.from],
      to: states[own.to],
      event: eventOf(file, id, own),
      guard: guardOf(own)[0](n),
      update: UPDATES[own.update][0](n),
      weight: own.weight,
    })),
  };
  return JSON.stringify({
    constants: { [n.K]: file.K, [n.H]: '1.0' },
    types: { [n.type]: [n.first, n.second] },
    events: Object.fromEntries(
      alphabetOf(file, id).map((name) => [name, name.startsWith('data') ? { [n.param]: n.type } : {}]),
    ),
    variables: { [n.count]: '0..2', [n.role]: n.type, [n.bits]: '2 of bits(1)' },
    initially: `${n.count} == 0 and ${n.bits}[1] == 0`,
    ...(form === 'component' ? { components: { only: automaton } } : automaton),
    ...(file.hidden && { observer: { params: { [`data_${id}.${n.param}`]: 'false' } } }),
  });
}

/** A file as a system: its starts, and the moves from a configuration as `[event, what is seen, weight, next]`. */
export function meaningOf(file, id) {
  const starts = [0, 1].flatMap((role) => [0, 1].map((bit) => ({ state: 0, count: 0, role, bits: [bit, 0] })));
  const moves = (at) =>
    file.steps.flatMap((own) =>
      (own.event === 'data' ? [0, 1] : [undefined]).flatMap((param) => {
        const next = own.from === at.state && guardOf(own)[1]({ ...at, param }, file) && UPDATES[own.update][1](at);
        const seen = param === undefined || file.hidden ? '' : String(param);
        return next ? [[eventOf(file, id, own), seen, own.weight ? 3 : 1, { ...next, state: own.to }]] : [];
      }),
    );
  return { starts, moves, alphabet: alphabetOf(file, id), isSecret: (at) => at.state === 1 };
}

/** The secret is that of the first. */
export function inParallel(a, b) {
  const moves = ([left, right]) => {
    const [mine, yours] = [a.moves(left), b.moves(right)];
    return [
      ...mine.flatMap(([event, seen, weight, next]) =>
        b.alphabet.includes(event)
          ? yours.filter((move) => move[0] === event).map((move) => [event, seen, weight * move[2], [next, move[3]]])
          : [[event, seen, weight, [next, right]]],
      ),
      ...yours.filter(([event]) => !a.alphabet.includes(event)).map((move) => move.with(3, [left, move[3]])),
    ];
  };
  const starts = a.starts.flatMap((left) => b.starts.map((right) => [left, right]));
  return { starts, moves, isSecret: ([left]) => a.isSecret(left) };
}

export const either = (...all) => ({
  starts: all.flatMap(({ starts }, i) => starts.map((at) => [i, at])),
  moves: ([i, at]) => all[i].moves(at).map((move) => move.with(3, [i, move[3]])),
  isSecret: ([i, at]) => i === 0 && all[0].isSecret(at),
});

/** Each run up to a length, as what it shows, its weights and where it is secret. Every verdict within it follows from these. */
export function behaviourOf({ starts, moves, isSecret }, length = 3) {
  const runs = new Set();
  let frontier = starts.map((at) => ['', at]);
  for (let i = 0; i < length; i++) {
    const next = frontier.flatMap(([run, at]) =>
      moves(at).map(([event, seen, weight, to]) => [
        `${run} ${event}<${seen}>/${weight}${isSecret(to) ? '!' : ''}`,
        to,
      ]),
    );
    frontier = [
      ...new Map(
        next.map((own) => [JSON.stringify(own, (_, v) => (typeof v === 'bigint' ? `${v}` : v)), own]),
      ).values(),
    ];
    for (const [run] of frontier) runs.add(run);
  }
  return [...runs].sort();
}
