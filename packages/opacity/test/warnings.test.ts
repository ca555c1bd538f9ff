import { ModelError, defineModel, loadModel } from '@efa/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BruteForce } from '../../../test/support/brute-force.js';
import { definitionOf, randomModel } from '../../../test/support/random-model.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { check, lint, repair } from '../src/index.js';
import { Checker } from '../src/internal.js';

/** What `efa check` adds to its verdicts. */
async function warningsOf(model) {
  const checker = new Checker(model, {});
  const opaque = [];
  for (const index of model.checks.keys()) if ((await checker.check(index)).verdict === 'opaque') opaque.push(index);
  return checker.warnings(opaque).finally(() => checker.dispose());
}

const load = (text, options) => {
  const { model, diagnostics } = loadModel(text, options);
  expect(diagnostics).toEqual([]);
  return model;
};
const places = (diagnostics) => diagnostics.map(({ code, location }) => `${code} ${location.line}`);
const warned = async (text, options) => places(await warningsOf(load(text, options)));
const ANY_CHECK = 'checks: { property: current-state, secret: [] }';

describe('the default cover', () => {
  const ward = (tone, question) => `events: { route: {}, ring: { tone: 1..3 } }
initial: desk
transitions:
  - { from: desk, to: ward, event: route }
  - { from: desk, to: day room, event: route }
  - { from: ward, to: desk, event: ring, guard: tone == ${tone} }
  - { from: day room, to: desk, event: ring, guard: tone == 1 }
observer: { events: ring }
checks: { secret: ward, ${question} }`;

  test.each(['property: infinite-step', 'property: k-step, k: 1', 'property: current-state'])(
    'draws a warning under %s only if the secret shows',
    async (question) => {
      const [warning, ...more] = await warningsOf(load(ward(2, question)));
      expect([warning.code, warning.location.line, more]).toEqual(['weak-cover', 9, []]);
      expect(warning.message).toContain('sees ring(tone: 2) knows');
      expect(await warned(ward(1, question))).toEqual([]);
    },
  );

  test('each line that the warning offers shows the leak', async () => {
    const [{ message }] = await warningsOf(load(ward(2, 'property: infinite-step')));
    const [, added, written] = /add "(.*)" or write "(.*)"/.exec(message);
    expect(added).toBe("nonSecret: ['day room']");
    for (const question of [`property: infinite-step, ${added}`, written])
      expect(await check(load(ward(2, question)))).toMatchObject([{ verdict: 'leak' }]);
  });
});

describe('a cover that is named', () => {
  // Two ticks show that the user is online, though hiding.
  const chat = (ticks, question, ...steps) => `events: { switch: {}, send: { ticks: 1..2 } }
initial: away
transitions:
  - { from: away, to: away, event: send, guard: ticks == 1 }
  - { from: hiding, to: hiding, event: send, guard: ticks == ${ticks} }
${steps.map((step) => `  - { from: ${step.replace(' ', ', to: ')}, event: switch }`).join('\n')}
observer: { events: send }
checks: { secret: hiding, ${question} }`;

  test.each([
    ['infinite-step', ['away hiding', 'hiding away']],
    ['infinite-step', ['away joining', 'joining hiding', 'hiding leaving', 'leaving away']],
    ['k-step, k: 1', ['away hiding', 'hiding away']],
    ['current-state', ['away hiding', 'hiding away']],
  ])('draws a warning under %s if the silent steps %j make a run its own cover', async (property, steps) => {
    const question = `nonSecret: away, property: ${property}`;
    const [warning, ...more] = await warningsOf(load(chat(2, question, ...steps)));
    expect([warning.code, more]).toEqual(['weak-cover', []]);
    expect(warning.message).toMatch(/sees send\(ticks: 2\) knows.*its own cover/);
    expect(await warned(chat(1, question, ...steps))).toEqual([]);
    const advised = /write (".*") and remove nonSecret\.$/.exec(warning.message)[1].replaceAll('"', '');
    const asked = `${advised.replace(' and ', ', ')}${property.endsWith('k: 1') ? ', k: 1' : ''}`;
    expect(await check(load(chat(2, asked, ...steps)))).toMatchObject([{ verdict: 'leak' }]);
  });

  test('draws a warning if a silent step changes what nonSecretWhen reads', async () => {
    const text = `events: { switch: {}, send: { seen: bool } }
variables: { hiding: bool }
initial: up
transitions:
  - { from: up, to: up, event: switch, update: { hiding: not hiding } }
  - { from: up, to: up, event: send, guard: seen == hiding }
observer: { events: send }
checks: { property: infinite-step, secretWhen: hiding, nonSecretWhen: not hiding }`;
    expect(await warned(text)).toEqual(['weak-cover 8']);
  });

  test('is taken as meant where no silent step links it with the secret', async () => {
    const text = `initial: [early, fine]
transitions:
  - { from: early, to: rested, event: tick }
  - { from: fine, to: late, event: tick }
checks:
  - { property: infinite-step, secret: [early, late], nonSecret: [fine, rested] }
  - { property: strong-infinite-step, secret: [early, late] }`;
    expect(await check(load(text))).toMatchObject([{ verdict: 'opaque' }, { verdict: 'leak' }]);
    expect(await warned(text)).toEqual([]);
  });
});

test.each([0, 2])('with %i variables, warnings agree with brute force', async (variables) => {
  const tally = { weak: 0, dead: 0 };
  const property = fc.asyncProperty(randomModel(['infinite-step', 'k-step'], { variables }), async (random) => {
    const oracle = new BruteForce(random);
    fc.pre(oracle.initial.length > 0);
    const checks = random.checks.map((own) => ({ ...own, nonSecret: undefined }));
    const model = loadModel(JSON.stringify(definitionOf({ ...random, checks }), null, 1)).model;
    const [brief, thorough] = [await warningsOf(model), await lint(model)];
    const at = (found, code, { location }) => places(found).includes(`${code} ${location.line}`);
    for (const [i, own] of checks.entries()) {
      const [weak, strong] = [own, { ...own, property: `strong-${own.property}` }].map((c) =>
        oracle.shortestLeak(c, 500),
      );
      if (weak === null || strong === null) continue;
      const misleads = weak === undefined && strong !== undefined;
      for (const found of [brief, thorough]) expect(at(found, 'weak-cover', model.checks[i])).toBe(misleads);
      tally.weak += Number(misleads);
    }
    const reached = oracle.reachable();
    const taken = new Set(reached.flatMap((node) => oracle.steps[node].map(({ transition }) => transition)));
    const states = new Set(reached.map((node) => oracle.configurations[node].state));
    for (const [i, transition] of model.transitions.entries()) {
      if (taken.has(i)) expect(at([...brief, ...thorough], 'dead-guard', transition)).toBe(false);
      else if (states.has(model.states[transition.from])) {
        expect(at(thorough, 'dead-guard', transition)).toBe(true);
        tally.dead++;
      }
    }
    const named = (found) => found.flatMap(({ message }) => /reaches the state "(\w+)"/.exec(message)?.[1] ?? []);
    expect(named(thorough).sort()).toEqual(model.states.filter((state) => !states.has(state)));
    expect(named(brief).filter((state) => states.has(state))).toEqual([]);
  });
  await fc.assert(property, { seed: 5, numRuns: rounds(150), endOnFailure: true });
  expect(Math.min(tally.weak, tally.dead)).toBeGreaterThan(quota(3));
});

describe('what is never used', () => {
  const steps = (...lines) =>
    `initial: idle\ntransitions:\n${lines.map((line) => `  - { ${line.replace(/(\S+) (\S+) (\S+)/, 'from: $1, event: $2, to: $3')} }\n`).join('')}${ANY_CHECK}`;

  test('only the first of the states that a typo cuts off is named', async () => {
    const found = await warningsOf(load(steps('idle a busy', 'done b idle', 'bsuy c done')));
    expect(places(found)).toEqual(['unreachable-state 5']);
    expect(found[0].message).toContain('Did you mean "busy"?');
  });

  test.each([
    ['a state', steps('idle a busy', 'busy b Idle'), ['likely-typo 4']],
    ['an event', `${steps('idle alarm busy', 'busy alram idle')}\nobserver: { events: alarm }`, ['likely-typo 4']],
    ['nothing', steps('idle a lock', 'lock b locked', 'lock c q1', 'q1 d Q1', 'q1 e send', 'send f sent'), []],
  ])('a misspelling of %s', async (_, text, expected) => expect(await warned(text)).toEqual(expected));

  test('a step that is switched off, and what lies behind it, are left to lint', async () => {
    const text = steps('idle a debug, guard: false', 'debug b idle');
    expect(await warned(text)).toEqual([]);
    expect(places(await lint(load(text)))).toEqual(['dead-guard 3', 'unreachable-state 3', 'unreachable-secret 5']);
  });

  test.each([
    ['0..2', 'n == 3', ['dead-guard 4']],
    ['0..3', 'n == 3', []],
    ['0..3', 'n == 0 or n >= 5', ['dead-guard 4']],
    ['0..3', 'n < 5', ['dead-guard 4']],
    ['0..3', 'n < 4', []],
    ['0..900', 'n == 900', []],
    ['int', 'n < 0', ['dead-guard 4']],
    ['nat', 'n == 100000', []],
  ])('a counter of type %s under %s', async (type, guard, expected) => {
    const text = steps('idle a idle, update: { n: n + 1 }', `idle b idle, guard: ${guard}`);
    expect(await warned(`${text}\nvariables: { n: ${type} }\ninitially: n == 0`)).toEqual(expected);
  });

  test("many findings are cut short, and another tool's spare states draw none", async () => {
    const text = steps(...Array.from({ length: 10 }, (_, i) => `spare${i} a idle`));
    const found = await warningsOf(load(text));
    expect(found).toHaveLength(3);
    expect(found[2].message).toContain('7 more');
    expect(await warningsOf({ ...load(text), file: 'plant.fsm' })).toEqual([]);
  });

  test('Z3 is asked only if a check has needed it', async () => {
    const text = (secret) => `events: { a: { x: int, y: int }, b: {} }
${steps('idle b safe', 'idle b hard', 'hard a end, guard: x * x + y * y < 0').replace('[]', secret)}`;
    expect(await warned(text('end'))).toEqual(['dead-guard 6']);
    const checker = new Checker(load(text('safe')), {});
    expect(await checker.warnings([0])).toEqual([]);
  });
});

describe('components', () => {
  const tank = ({ role = 'specification', rule, plant = '', controllable = 'fill' }) => `components:
  tank:
    initial: low
    transitions:
      - { from: low, to: high, event: fill }
      - { from: high, to: spilt, event: spill${plant} }
      - { from: spilt, to: low, event: mop }
  rule:
    role: ${role}
    events: spill
    initial: ok
    transitions: [${rule}]
events: { fill: {}, spill: { litres: 0..9 }, mop: {} }
variables: { n: 0..1 }
initially: n == 0
controllable: ${controllable}
${ANY_CHECK}`;
  const allow = (guard) => `{ from: ok, to: ok, event: spill, guard: ${guard} }`;

  test.each([
    ['blocks an event outright', { rule: '' }, true],
    ['blocks some of its values', { rule: allow('litres < 9') }, true],
    ['blocks it by a variable', { rule: allow('n == 1 or litres == 0') }, true],
    ['allows all that the plant can do', { rule: allow('litres < 5'), plant: ', guard: litres < 3' }, false],
    ['forbids only values that no run has', { rule: allow('n == 0') }, false],
    ['blocks a step that leaves a type', { rule: '', plant: ', update: { n: n - 1 }' }, false],
    ['keeps the plant from getting there', { rule: '{ from: ok, to: ok, event: fill, guard: false }' }, false],
    ['blocks a controllable event', { rule: '', controllable: 'all' }, false],
    ['is a plant', { rule: '', role: 'plant' }, false],
  ])('a specification that %s', async (_, options, warns) => {
    expect(await warned(tank(options))).toEqual(warns ? ['blocked-event 9'] : []);
  });

  test('a slip within one component is found', async () => {
    const text = tank({ rule: allow('true') });
    expect(await warned(text.replace('from: spilt', 'from: Spilt'))).toEqual(['unreachable-state 7']);
    expect(await warned(text.replace('event: mop', 'event: mop, guard: n == 1'))).toEqual(['dead-guard 7']);
  });
});

test.each([
  ['initial: []\ntransitions: [{ from: a, to: a, event: e }]', 1, 'No state is initial'],
  ['initial: a\ntransitions: []\ninitially: 1 > 2', 3, 'No values satisfy "initially"'],
  ['initial: a\ntransitions: []\nvariables: { n: 0..3 }\ninitially: n == 4', 4, '(n is 0..3)'],
  ['initial: a\ntransitions: []\nvariables: { n: int }\ninitially: n * n < 0', 4, 'No values satisfy'],
  ['components:\n  a: { initial: s, transitions: [] }\n  b: { initial: [], transitions: [] }', 3, 'component "b"'],
])('a model that cannot start loads, but is not checked: %j', async (text, line, cause) => {
  const model = load(`${text}\n${ANY_CHECK}`);
  const errors = [
    { severity: 'error', code: 'no-initial', location: { line }, message: expect.stringContaining(cause) },
  ];
  for (const use of [check, repair]) {
    const error = await use(model).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ModelError);
    expect(error.diagnostics).toMatchObject(errors);
  }
  expect(await lint(model)).toMatchObject(errors);
  expect((await new Checker(model, {}).check(0)).verdict).toBe('unknown');
});

test('a model built in code is warned of too', async () => {
  const model = defineModel({
    initial: 'a',
    transitions: { from: 'b', to: 'a', event: 'e' },
    checks: { property: 'current-state', secret: [] },
  });
  expect(places(await warningsOf(model))).toEqual(['unreachable-state 1']);
});
