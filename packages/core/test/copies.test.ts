import { expect, test } from 'vitest';
import { defineModel, formatTerm, loadModel } from '../src/index.js';

const CLIENTS = `constants: { N: 3 }
events: { ask: { size: nat }, reply: {} }
variables: { served: N of bool }
components:
  client:
    for: i in 0..N - 1
    initial: idle
    transitions:
      - { from: idle, to: waiting, event: 'ask[i]', guard: size > i }
      - { from: waiting, to: idle, event: 'reply[i]', update: { 'served[i]': true } }
  server:
    states: [free, busy]
    initial: free
    transitions:
      - { for: k in 0..N - 1, from: free, to: 'busy[k]', event: 'ask[k]' }
      - { for: k in 1..N, from: 'busy[k - 1]', to: free, event: 'reply[k - 1]' }
controllable: reply
observer: { events: [ask, 'reply[N - 1]'], params: { 'ask[0].size': true, ask.size: false } }
checks:
  - { property: current-state, secret: 'client[N - 1].waiting', nonSecret: server.busy }
  - { property: current-state, secret: waiting, nonSecret: { 'client[0]': idle, server: busy } }
  - { property: noninterference, secretValue: served, mayLearn: ['served[ask.size]', 'ask[0].size'] }
`;

function byHand(n) {
  const each = (make) => Array.from({ length: n }, (_, i) => make(i));
  const client = (i) => ({
    initial: 'idle',
    transitions: [
      { from: 'idle', to: 'waiting', event: `ask[${i}]`, guard: `size > ${i}` },
      { from: 'waiting', to: 'idle', event: `reply[${i}]`, update: { [`served[${i}]`]: true } },
    ],
  });
  const busy = each((i) => `busy[${i}]`);
  return defineModel({
    events: Object.fromEntries([...each((i) => [`ask[${i}]`, { size: 'nat' }]), ...each((i) => [`reply[${i}]`, {}])]),
    variables: { served: `${n} of bool` },
    components: {
      ...Object.fromEntries(each((i) => [`client[${i}]`, client(i)])),
      server: {
        initial: 'free',
        transitions: [
          ...each((i) => ({ from: 'free', to: busy[i], event: `ask[${i}]` })),
          ...each((i) => ({ from: busy[i], to: 'free', event: `reply[${i}]` })),
        ],
      },
    },
    controllable: each((i) => `reply[${i}]`),
    observer: {
      events: [...each((i) => `ask[${i}]`), `reply[${n - 1}]`],
      params: Object.fromEntries(each((i) => [`ask[${i}].size`, i === 0])),
    },
    checks: [
      {
        property: 'current-state',
        secret: `client[${n - 1}].waiting`,
        nonSecret: busy.map((state) => `server.${state}`),
      },
      {
        property: 'current-state',
        secret: each((i) => `client[${i}].waiting`),
        nonSecret: { 'client[0]': 'idle', server: n > 1 ? busy : busy[0] },
      },
      {
        property: 'noninterference',
        secretValue: 'served',
        mayLearn: [...each((i) => `served[ask[${i}].size]`), 'ask[0].size'],
      },
    ],
  });
}

const placeless = (model) =>
  JSON.parse(
    JSON.stringify(model, (key, value) =>
      /location$|^source$/i.test(key) ? undefined : typeof value === 'bigint' ? `${value}` : value,
    ),
  );

test.each([1, 2, 5])('%i copies are the model that one would write out', (N) => {
  const { model, diagnostics } = loadModel(CLIENTS, { override: { constants: { N } } });
  expect(diagnostics).toEqual([]);
  expect(placeless(model)).toEqual(placeless(byHand(N)));
  expect(model.components.at(-1).parts.map(({ location }) => location.line)).toEqual([
    ...Array(N).fill(15),
    ...Array(N).fill(16),
  ]);
});

test('ranges nest, and a list under from keeps its order', () => {
  const { states, events, transitions } = defineModel({
    initial: 'a',
    transitions: [
      { for: ['i in 0..1', 'j in 0..i'], from: 'a', to: 'b[i][j]', event: 'e[i + j]', guard: 'i > j' },
      { from: ['b[1]', 'a'], to: 'a', event: 'back' },
      { for: 'i in 1..0', from: 'a', to: 'a', event: 'never' },
    ],
  });
  expect(
    transitions.map(
      ({ from, to, event, guard }) => `${states[from]} ${events[event].name} ${states[to]} ${formatTerm(guard)}`,
    ),
  ).toEqual([
    'a e[0] b[0][0] 0 < 0',
    'a e[1] b[1][0] 0 < 1',
    'a e[2] b[1][1] 1 < 1',
    'b[1][0] back a true',
    'b[1][1] back a true',
    'a back a true',
  ]);
});

test.each([
  ['size > i', 'sise > i', 'sise', 'Unknown name "sise"'],
  ["'ask[i]'", "'aks[i]'", 'aks', 'Unknown event "aks[0]"'],
  ["'ask[i]'", "'ask[j]'", '[j]', 'Unknown name "j"'],
  ["event: 'ask[k]'", 'event:  ask', 'ask }', '"ask" has copies'],
  ["to: 'busy[k]'", "to: 'bsy[k]'", 'bsy', 'Unknown state "bsy[0]"'],
  ['guard: size', 'gard: size', 'gard', 'Unknown key "gard"'],
  ['ask.size: false', 'ask.sise: false', 'ask.sise', 'Unknown parameter'],
  ['ask.size: false', 'ask.size: y > 1', 'y > 1', 'Unknown name "y"'],
  ["'served[i]'", "'servd[i]'", 'servd', 'Unknown variable'],
  ['for: i in', 'for: size in', 'size in', '"size" is taken'],
  ['i in 0..N - 1', 'i in 0..M', 'M', 'Unknown name "M"'],
  ['i in 0..N - 1', '0..N', '0..N', 'an index and its range'],
  ['i in 0..N - 1', 'i in 0..1000000000', 'i in', 'expand this model past'],
])('%s as %s is one error, at its place', (right, wrong, place, message) => {
  const text = CLIENTS.replace(right, wrong);
  const { diagnostics } = loadModel(text, { override: { constants: { N: 250 } } });
  expect(diagnostics.map((d) => d.message)).toEqual([expect.stringContaining(message)]);
  const { line, column } = diagnostics[0].location;
  expect(text.split('\n')[line - 1].substr(column - 1, place.length)).toBe(place);
});

test.each([
  [{ n: 2 }, 'no constant "n"'],
  [{ N: 'many' }, 'Unknown name "many"'],
])('%j cannot be set', (constants, message) => {
  const { model, diagnostics } = loadModel(CLIENTS, { override: { constants } });
  expect([model, diagnostics.map((d) => d.message)]).toEqual([
    undefined,
    expect.arrayContaining([expect.stringContaining(message)]),
  ]);
});
