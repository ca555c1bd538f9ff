import { fire, formatTerm, observationOf } from '@efa/core';
import { allValues, conjuncts, folded, isInitial } from '@efa/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rounds } from '../../../test/support/rounds.js';
import { convert, readModel } from '../src/index.js';
import { bare } from './fixtures.js';
import { filesOf, load, runsOf, said } from './languages.js';
import { behaviourOf, either, inParallel, meaningOf, naming, randomFile, statesOf, textOf } from './random-files.js';

const valuations = (names) =>
  names.reduce((all, { type }) => all.flatMap((rest) => allValues(type).map((value) => [...rest, value])), [[]]);

function loaded(main, files) {
  const { model, diagnostics } = load(main, files);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return model;
}
const converted = (main, files, target = 'yaml') => {
  const { text, diagnostics } = convert(main, target, filesOf(files));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return readModel(text, { file: `b.efa.${target}` }).model;
};

function systemOf(model) {
  const starts = valuations(model.variables)
    .flatMap((variables) => model.initial.map((state) => ({ state, variables })))
    .filter((start) => isInitial(model, start));
  const moves = (at) =>
    model.transitions.flatMap(({ from, event, weight }, transition) => {
      const { name, params: declared } = model.events[event];
      return (from === at.state ? valuations(declared) : []).flatMap((params) => {
        const next = fire(model, at, { transition, params });
        if (!next) return [];
        const [{ values }] = observationOf(model, [{ transition, params }]);
        const seen = values.map((value) => declared[0].type.members.indexOf(value)).join();
        return [[name, seen, Number(weight?.den ?? 1), next]];
      });
    });
  return { starts, moves, isSecret: ({ state }) => model.checks[0].secret.includes(state) };
}

/** An importer whose names come from the same pool, and which has a `for` of its own. It adds no run. */
function importer(n, repeats, [a], system) {
  const idle = {
    initial: 's',
    transitions: repeats ? { for: `${n.index} in 1..0`, from: 's', to: 's', event: 'tick' } : [],
  };
  return JSON.stringify({
    constants: { [n.K]: 0, [n.H]: '1/10' },
    types: { [n.type]: [n.first, n.second] },
    variables: { [n.count]: '0..0' },
    ...system,
    ...(system.components && { components: { ...system.components, idle } }),
    checks: { property: 'current-state', secret: `a.${a.form === 'component' ? 'only.' : ''}${statesOf(a)[1]}` },
  });
}

const [A, B] = [{ import: 'a.json' }, { import: 'b.json' }];
const WAYS = {
  'alone as a component': [{ components: { a: A } }, (a) => a],
  'alone as an alternative': [{ oneOf: { a: 'a.json' } }, (a) => either(a)],
  'beside another component': [{ components: { a: A, b: B } }, inParallel],
  'beside another alternative': [{ oneOf: { a: 'a.json', b: 'b.json' } }, either],
  'beside a file that imports': [{ components: { a: A, b: { import: 'outer.json' } } }, inParallel],
};
const filesFor = ([a, b]) => ({
  'a.json': textOf(a, 'a'),
  'b.json': textOf(b, 'b'),
  'outer.json': JSON.stringify({ oneOf: { a: 'b.json' }, constants: { [a.names.first]: 1 } }),
});
const pair = fc.tuple(randomFile, randomFile);
const options = { seed: 18, numRuns: rounds(100) };

/** A guard that has been written out repeats the conditions of its updates, and has a negative number as a negation. */
const termsOf = (model) =>
  bare([
    model.events,
    model.variables,
    folded(model.initially),
    model.states,
    model.checks,
    model.transitions.map(({ from, to, event, guard, update, weight }) => [
      [from, to, event, weight],
      [...new Set(conjuncts(folded(guard)).map(bare))].sort(),
      update.map(({ variable, value, when }) => bare([variable, folded(value), when])).sort(),
    ]),
  ]);

describe.each(Object.entries(WAYS))('a random file %s', (_, [system, meaning]) => {
  test('has its own runs, whatever its names are', () => {
    const holds = ([a, b], n, repeats, renamed) => {
      const expected = behaviourOf(meaning(meaningOf(a, 'a'), meaningOf(b, 'b')));
      const main = importer(n, repeats, [a], system);
      for (const names of [a.names, renamed, b.names])
        expect(behaviourOf(systemOf(loaded(main, filesFor([{ ...a, names }, b]))))).toEqual(expected);
    };
    fc.assert(fc.property(pair, naming, fc.boolean(), naming, holds), options);
  });

  test('converts to the same terms', () => {
    const holds = (files, n, repeats, target) => {
      const main = importer(n, repeats, files, system);
      expect(termsOf(converted(main, filesFor(files), target))).toBe(termsOf(loaded(main, filesFor(files))));
    };
    fc.assert(fc.property(pair, naming, fc.boolean(), fc.constantFrom('yaml', 'json'), holds), options);
  });
});

describe("another file's names", () => {
  const GATE =
    'variables: { role: [admin, guest] }\ninitial: s\ntransitions: { from: s, to: t, event: stop, guard: role != admin }';
  const LOG = 'events: { stop: { admin: [alice, bob] } }\ninitial: s\ntransitions: { from: s, to: s, event: stop }';
  const [ADMIN, PARAMETER] = [
    '{"op":"const","sort":"enum","value":"admin"}',
    '{"op":"var","sort":"enum","name":"admin"}',
  ];
  const guarded = '{ initial: s, transitions: { from: s, to: t, event: stop, guard: role != admin } }';

  test.each([
    ['an imported file', 'components: { gate: { import: gate.yaml }, log: { import: log.yaml } }'],
    [
      'the importer',
      `variables: { role: [admin, guest] }\ncomponents: { gate: ${guarded}, log: { import: log.yaml } }`,
    ],
  ])('do not capture a member of %s', (_, main) => {
    const files = { 'gate.yaml': GATE, 'log.yaml': LOG };
    for (const model of [loaded(main, files), converted(main, files)])
      expect(bare(model.transitions[0].guard)).toContain(ADMIN);
  });

  test('draw a warning where the importer could mean either of two files', () => {
    const main = `components: { own: ${guarded}, gate: { import: gate.yaml }, log: { import: log.yaml } }`;
    const result = load(main, { 'gate.yaml': GATE, 'log.yaml': LOG });
    expect(said(result)).toEqual([expect.stringContaining('a parameter in one imported file and a member in another')]);
    expect(bare(result.model.components[0].parts[0].guard)).toContain(PARAMETER);
  });

  test('do not capture the member that a constant stands for', () => {
    const main = `variables: { admin: [alice] }\ncomponents: { a: { import: a.yaml } }\nchecks: { property: current-state, secretWhen: role == ROOT }`;
    expect(bare(loaded(main, { 'a.yaml': `constants: { ROOT: admin }\n${GATE}` }).checks[0].secretWhen)).toContain(
      ADMIN,
    );
  });

  test('leave alternatives apart whose starts read a variable that is renamed', () => {
    const file = (top) => `variables: { n: 0..3, m: 0..${top} }\ninitially: n == m\ninitial: s\ntransitions: []`;
    const model = loaded('oneOf: { a: a.yaml, b: b.yaml }', { 'a.yaml': file(1), 'b.yaml': file(3) });
    expect(formatTerm(model.initially)).toBe('a_n == a_m and b_n == b_m');
  });
});

describe('a constant that an importer adds', () => {
  const file = (more) => `initial: 'q[N]'
transitions:
  - { for: i in 0..1, from: 'q[i]', to: end, event: 'e[i]'${more} }`;

  test('does not compute the brackets of a file that is valid alone, nor take its index', () => {
    const main = `import: a.yaml\nconstants: { N: 1, i: 0 }\nchecks: { property: k-step, k: N, secret: 'q[N - 1]' }`;
    for (const model of [loaded, converted].map((way) => way(main, { 'a.yaml': file('') }))) {
      expect(runsOf(model, [])).toEqual(['']);
      expect(model.checks).toMatchObject([{ k: 1, secret: [model.states.indexOf('q[0]')] }]);
    }
  });

  test('does not hide that the file is too large', () => {
    const large =
      'variables: { n: nat }\ninitial: s\ntransitions: { from: s, to: s, event: e, guard: "all(i in 0..9999999, n > i)" }';
    expect(said(load('import: a.yaml\nconstants: { N: 1 }', { 'a.yaml': large }))).toEqual([
      expect.stringContaining('expand this model past'),
    ]);
  });

  test('completes a file that lacks it', () => {
    expect(runsOf(loaded('import: a.yaml\nconstants: { N: 1 }', { 'a.yaml': file(', guard: N > 0') }), [])).toEqual([
      'e[1]',
    ]);
  });

  test('does not replace one that the file takes from its own component', () => {
    const files = {
      'a.yaml':
        'components: { b: { import: b.yaml }, c: { initial: s, transitions: { from: s, to: t, event: e, guard: N == 2 } } }',
      'b.yaml': 'constants: { N: 2 }\ninitial: s\ntransitions: []',
    };
    expect(runsOf(loaded('import: a.yaml\nconstants: { N: 1 }', files), [])).toEqual(['e']);
  });
});

describe("an importer's lists", () => {
  test("name an imported file's copies together, without a `for` of its own", () => {
    const files = {
      'a.yaml': `components: { c: { for: i in 0..1, initial: s, transitions: { from: s, to: 't[i]', event: 'e[i]' } } }`,
    };
    const main =
      'components: { a: { import: a.yaml } }\ncontrollable: e\nchecks: { property: current-state, secret: a.c.t }';
    const model = loaded(main, files);
    expect(model.events.map(({ controllable }) => controllable)).toEqual([true, true]);
    expect(model.checks[0].secret.map((state) => model.states[state]).sort()).toEqual([
      '(s, t[1])',
      '(t[0], s)',
      '(t[0], t[1])',
    ]);
  });

  test('mean one event by a name that only looks like that of copies', () => {
    const files = {
      'a.yaml': `initial: s\ntransitions: [{ from: s, to: s, event: e }, { from: s, to: s, event: 'e[1]' }]`,
    };
    const main = `components: { a: { import: a.yaml }, b: { for: i in 0..0, initial: s, transitions: [] } }\nobserver: { events: e }`;
    expect(loaded(main, files).events.map(({ seen }) => seen)).toEqual([true, false]);
  });
});

describe('convert', () => {
  test('lets two components set different items in one step', () => {
    const setter = (index) =>
      `{ initial: s, transitions: { from: s, to: t, event: e, update: { 'a[${index}]': true } } }`;
    const files = {
      'a.yaml': `variables: { a: 2 of bool, n: 0..1 }\ncomponents: { p: ${setter('n')}, q: ${setter('1 - n')} }`,
    };
    const model = converted('components: { a: { import: a.yaml } }', files);
    const next = fire(model, { state: 0, variables: [false, false, 0n] }, { transition: 0, params: [] });
    expect(next.variables).toEqual([true, true, 0n]);
  });

  test('keeps what each kind of check asks', () => {
    const files = {
      'a.yaml': `constants: { RATE: 1/10 }
types: { Level: [low, high] }
events: { try: { guess: bits(4), r: real } }
variables: { pin: bits(4), cost: real }
initial: [s, t]
transitions: { from: s, to: t, event: try, guard: low != high }
observer: { params: { try.r: x > RATE * 5 } }`,
    };
    const main = `oneOf: { a: a.yaml }
checks:
  - { property: k-step, k: 2, secret: a, secretWhen: cost > RATE, nonSecretWhen: cost < 1, bothWays: true, expect: leak }
  - { property: noninterference, secretValue: pin, mayLearn: ['[pin & 1, try.guess]', 'pin > 3'] }
  - { property: initial-and-final, secretPairs: { from: a.s, to: a } }`;
    const [before, after] = [loaded, converted].map((way) => way(main, files));
    const asked = ({ checks, events }) =>
      JSON.stringify([checks, events], (key, value) =>
        key === 'location' ? undefined : value?.op ? bare(folded(value)) : value,
      );
    expect(asked(after)).toBe(asked(before));
  });
});
