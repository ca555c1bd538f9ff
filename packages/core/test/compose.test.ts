import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineModel, fire, loadModel } from '../src/index.js';

const SYSTEM = `constants: { LIMIT: 2, FLOOR: -LIMIT, NAME: '"root"', USUAL: plain }
types: { Amount: FLOOR..LIMIT * 5, Mode: [plain, loud] }
events: { pay: { amount: Amount }, think: {} }
variables: { last: Amount, mode: Mode, user: string, mask: bits(LIMIT) }
components:
  client:
    initial: idle
    transitions:
      - { from: idle, to: idle, event: think }
      - { from: idle, to: done, event: pay, guard: amount > 0, update: { last: amount } }
  bank:
    initial: idle
    transitions:
      - { from: idle, to: rich, event: pay, guard: amount <= LIMIT, update: { last: LIMIT, mode: USUAL, user: NAME, mask: LIMIT } }
`;
const secretOf = (secret) => {
  const { model, diagnostics } = loadModel(`${SYSTEM}checks: { property: current-state, secret: ${secret} }`);
  return (
    model?.checks[0].secret.map((state) => model.states[state]) ?? diagnostics.map(({ message }) => message).join()
  );
};

test('a shared event needs every guard, and updates that agree', () => {
  const { model } = loadModel(SYSTEM);
  const pay = (amount) =>
    fire(model, { state: 0, variables: [0n, 'loud', '', 0n] }, { transition: 1, params: [amount] });
  expect([0n, 1n, 2n, 3n].map(pay)).toEqual([
    undefined,
    undefined,
    { state: 1, variables: [2n, 'plain', 'root', 2n] },
    undefined,
  ]);
  expect(model.variables[0].type).toEqual({ kind: 'int', min: -2n, max: 10n });
  expect(model.states).toEqual(['(idle, idle)', '(done, rich)']);
  expect(model.transitions[1].parts.map(({ component, location }) => `${component} ${location.line}`)).toEqual([
    'client 10',
    'bank 14',
  ]);
});

test.each([
  ['bank.rich', ['(done, rich)']],
  ['rich', ['(done, rich)']],
  ['{ client: [idle, done], bank: idle }', ['(idle, idle)']],
  ['{ client: done, bank: idle }', []],
  ['idle', expect.stringContaining('several components')],
  ['bank.rch', expect.stringContaining('Did you mean "bank.rich"?')],
  ['{ bnk: rich }', expect.stringContaining('Did you mean "bank"?')],
  ['{ bank: done }', expect.stringContaining('Unknown state')],
  ['{ bank: }', expect.stringContaining('Expected')],
])('the secret %s', (secret, expected) => expect(secretOf(secret)).toEqual(expected));

test('the product performs a word exactly if each component performs its share', () => {
  const [state, event] = [fc.constantFrom('0', '1', '2'), fc.constantFrom('a', 'b', 'c')];
  const component = fc.record({
    initial: fc.uniqueArray(state, { minLength: 1 }),
    events: fc.array(event, { maxLength: 1 }),
    transitions: fc.array(fc.record({ from: state, to: state, event }), { maxLength: 6 }),
  });
  const performs = (initial, transitions, word) =>
    word.reduce(
      (at, name) => transitions.filter((t) => t.event === name && at.includes(t.from)).map(({ to }) => to),
      initial,
    ).length > 0;
  const answers = { true: 0, false: 0 };
  const property = fc.property(
    fc.array(component, { minLength: 1, maxLength: 3 }),
    fc.array(event, { minLength: 1, maxLength: 3 }),
    (list, word) => {
      const model = defineModel({ events: { a: {}, b: {}, c: {} }, components: { ...list } });
      const knows = ({ events, transitions }, name) =>
        events.includes(name) || transitions.some((t) => t.event === name);
      const expected =
        word.every((name) => list.some((own) => knows(own, name))) &&
        list.every((own) =>
          performs(
            own.initial,
            own.transitions,
            word.filter((name) => knows(own, name)),
          ),
        );
      expect(
        performs(
          model.initial,
          model.transitions,
          word.map((name) => 'abc'.indexOf(name)),
        ),
      ).toBe(expected);
      answers[expected]++;
    },
  );
  fc.assert(property, { seed: 14, numRuns: 1000 });
  expect(Math.min(answers.true, answers.false)).toBeGreaterThan(100);
});

describe('import', () => {
  const PLANT =
    'events: { e: { v: int }, u: {} }\ninitial: a\ntransitions: { from: a, to: b, event: e }\nobserver: { events: e }\nchecks: { property: current-state, secret: a }';
  const load = (text, files = { 'lib/plant.efa.yaml': PLANT }) =>
    loadModel(text, { file: 'checks/main.efa.yaml', read: (file) => files[file] ?? expect.fail('it does not exist') });

  test('starts from the importing file, keeps the flags, and points into the imported one', () => {
    const { model } = load('import: ..\\lib\\plant.efa.yaml\nobserver: { params: { e.v: false } }');
    expect(model.events.map(({ seen }) => seen)).toEqual([true, false]);
    expect(model.events[0].params[0].seenWhen.value).toBe(false);
    expect(model.transitions[0].location).toEqual({ file: 'lib/plant.efa.yaml', line: 3, column: 14 });
    expect(model.checks).toEqual([]);
  });

  test('reports each error in its own file', () => {
    const { diagnostics } = load('import: p.efa.yaml\nchecks: { property: current-state, secret: c }', {
      'checks/p.efa.yaml': PLANT.replace('event: e', 'event: f'),
    });
    expect(diagnostics.map(({ file, location }) => `${file}:${location.line}`)).toEqual([
      'checks/p.efa.yaml:3',
      'checks/main.efa.yaml:2',
    ]);
  });

  test.each([
    ['import: other.efa.yaml', 'in a circle: checks/main.efa.yaml → checks/other.efa.yaml → checks/main.efa.yaml'],
    ['import: missing.fsm', 'Cannot read checks/missing.fsm'],
    ['import: /plant.fsm', 'relative to the importing file'],
    ['import: [a, b]', 'one file'],
    ['import: plant.efa.yaml\ninitial: b', 'comes from the imported file'],
  ])('%s is an error', (text, message) => {
    const files = { 'checks/other.efa.yaml': 'import: ./main.efa.yaml', 'checks/plant.efa.yaml': PLANT };
    expect(load(text, files).diagnostics).toMatchObject([
      { code: 'import', message: expect.stringContaining(message) },
    ]);
  });
});
