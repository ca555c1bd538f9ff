import { defineModel, formatTerm } from '@efa/core';
import { describe, expect, test } from 'vitest';
import { convert, diagramOf, readModel, toDot } from '../src/index.js';
import { SAMPLES, WMOD, bare } from './fixtures.js';
import { filesOf, load, runsOf, said } from './languages.js';

const loop = (event, flags) => `1\ns\t1\t1\n${event}\ts\t${flags}\n`;
const BOTH = 'components:\n  a: { import: a.fsm }\n  b: { import: b.fsm }\n';
const EITHER = 'oneOf:\n  a: a.yaml\n  b: b.yaml\n';
const counter = (event, top, start = 0) => `constants: { TOP: ${top} }
variables: { n: 0..TOP }
initially: n == ${start}
initial: s
transitions:
  - { from: s, to: s, event: ${event}, update: { n: n + 1 } }
`;
const flagsOf = ({ model }) =>
  model.events.map(({ name, seen, controllable }) => `${name} ${seen ? 'o' : 'uo'} ${controllable ? 'c' : 'uc'}`);

describe('a component from a file', () => {
  test.each(Object.keys(SAMPLES))('%s is the same system as on its own, and converts', (file) => {
    const alone = readModel(SAMPLES[file], { file }).model;
    const main = `components: { only: { import: ${file} } }`;
    const { model } = load(main, SAMPLES);
    expect(bare([model.events, model.variables, model.initially])).toBe(
      bare([alone.events, alone.variables, alone.initially]),
    );
    const written = (own) =>
      (own.components?.flatMap(({ parts }) => parts) ?? own.transitions).map(({ event, guard, location }) => [
        event,
        formatTerm(guard),
        location.line,
        location.file ?? file,
      ]);
    expect(written(model)).toEqual(written(alone));
    expect(model.transitions.every(({ location }) => location.file === file)).toBe(true);
    expect(bare(readModel(convert(main, 'yaml', filesOf(SAMPLES)).text, { file: 'b.efa.yaml' }).model)).toBe(
      bare(model),
    );
  });

  test('blocks the events that it declares, and no others', () => {
    const plant =
      'initial: s\ntransitions: [{ from: s, to: t, event: go }, { from: s, to: t, event: stop }, { from: s, to: t, event: wait }]';
    const rule =
      '<Generator> <Alphabet> go stop </Alphabet> <States> r </States> <TransRel> r go r </TransRel> <InitStates> r </InitStates> </Generator>';
    const { model } = load('components: { plant: { import: p.yaml }, rule: { import: r.gen } }', {
      'p.yaml': plant,
      'r.gen': rule,
    });
    expect(runsOf(model, [])).toEqual(['go', 'wait']);
  });

  test('keeps its flags beside copies that are written in place, however many are asked for', () => {
    const main = `constants: { N: 1 }
components:
  a: { import: a.fsm }
  b: { for: i in 1..N, initial: s, transitions: { from: s, to: s, event: 'ask[i]' } }`;
    const loaded = load(main, { 'a.fsm': loop('e', 'uc\tuo') }, { override: { constants: { N: 2 } } });
    expect(flagsOf(loaded)).toEqual(['e uo uc', 'ask[1] o c', 'ask[2] o c']);
  });

  test('takes a flag that it does not state from the file that does', () => {
    expect(flagsOf(load(BOTH, { 'a.fsm': loop('e', ''), 'b.fsm': loop('e', 'uc\tuo') }))).toEqual(['e uo uc']);
  });

  test('is refused where files disagree on what is seen, until the importer says', () => {
    const files = { 'a.fsm': loop('e', 'c\to'), 'b.fsm': loop('e', 'c\tuo') };
    expect(said(load(BOTH, files))).toEqual([
      expect.stringMatching(/^main.efa.yaml:3 error: .*"e" is observable in a.fsm and not in b.fsm/),
    ]);
    expect(flagsOf(load(`${BOTH}observer: { events: all }`, files))).toEqual(['e o c']);
  });

  test('loads where they disagree on control, until the importer says', () => {
    const files = { 'a.fsm': loop('e', 'c\to'), 'b.fsm': loop('e', 'uc\to') };
    const disputed = load(BOTH, files);
    expect(said(disputed)).toEqual([expect.stringMatching(/warning: .*controllable in a.fsm and not in b.fsm/)]);
    expect(disputed.model.disputes).toHaveLength(1);
    expect(load(`${BOTH}controllable: e`, files).model.disputes).toBeUndefined();
  });

  test('has its own constants and variables', () => {
    const main = 'constants: { TOP: 9 }\ncomponents: { a: { import: a.yaml }, b: { import: b.yaml } }';
    const loaded = load(main, { 'a.yaml': counter('x', 1), 'b.yaml': counter('y', 2) });
    expect(loaded.model.variables.map(({ name }) => name)).toEqual(['a_n', 'b_n']);
    expect(runsOf(loaded.model, [0n, 0n])).toEqual(['x y y', 'y x y', 'y y x']);
    expect(said(loaded)[0]).toContain('files share only events');
  });

  test('cannot borrow a name that it lacks', () => {
    const files = { 'a.yaml': counter('x', 1).replace('TOP: 1', 'LOW: 1') };
    expect(said(load('constants: { TOP: 9 }\ncomponents: { a: { import: a.yaml } }', files))).toEqual([
      expect.stringMatching(/^a.yaml:2 error/),
    ]);
  });

  test("has a variable that does not hide another file's member, nor the operator of its name", () => {
    const files = {
      'a.yaml':
        'variables: { red: 0..1, in: 0..1 }\ninitial: s\ntransitions: { from: s, to: t, event: x, guard: "in in [red]" }',
      'b.yaml':
        'variables: { light: [red, in] }\ninitial: s\ntransitions: { from: s, to: t, event: y, guard: light == red }',
    };
    const { model } = load('components: { a: { import: a.yaml }, b: { import: b.yaml } }', files);
    expect(model.components.map(({ parts }) => formatTerm(parts[0].guard))).toEqual(['a_in == a_red', 'light == red']);
  });

  test('may have copies, components and imports of its own', () => {
    const files = {
      'sub/a.yaml': `variables: { done: 2 of bool }
components:
  c: { for: i in 0..1, initial: s, transitions: { from: s, to: t, event: 'e[i]', guard: 'i == 0 or done[0]', update: { 'done[i]': true } } }
  d: { import: ../b.fsm }`,
      'b.fsm': '1\ns\t1\t0\n',
    };
    const { model } = load(
      'components: { a: { import: sub/a.yaml } }\nchecks: { property: current-state, secret: "a.c[1].t" }',
      files,
    );
    expect(model.components.map(({ name }) => name)).toEqual(['a.c[0]', 'a.c[1]', 'a.d']);
    expect(runsOf(model, [false, false])).toEqual(['e[0] e[1]']);
  });

  const data = (type, observer = '') =>
    `events: { e: { v: ${type} } }\ninitial: s\ntransitions: { from: s, to: s, event: e }\n${observer}`;
  test.each([
    [
      'components:\n  a: { import: a.yaml }\n  b: { import: b.yaml }',
      data('int'),
      data('bool'),
      /^main.efa.yaml:3 .*v: bool . in b.yaml, but . v: int . in a.yaml/,
    ],
    [
      EITHER,
      data('int'),
      data('int', 'observer: { values: x > 1 }'),
      /^main.efa.yaml:3 .*"e.v" is seen where "x > 1" in b.yaml/,
    ],
    ['components: { a: { import: a.yaml, initial: s } }', data('int'), '', /Unknown key "initial"/],
    ['components: { a: { import: a.yaml, events: typo } }', data('int'), '', /^main.efa.yaml:1 .*Unknown event "typo"/],
    [
      'components: { a: { import: a.yaml } }\nobserver: hidden',
      data('int'),
      '',
      /^main.efa.yaml:2 .*Expected a mapping/,
    ],
    ['components: { a: { import: a.yaml } }', 'oneOf: { x: main.efa.yaml }', '', /^a.yaml:1 .*circle/],
    ['components: { a: { import: gone.fsm } }', '', '', /Cannot read gone.fsm/],
    ['oneOf: { a: /a.yaml }', '', '', /relative/],
    ['oneOf: {}', '', '', /at least one/],
    [`${EITHER}initial: s`, data('int'), data('int'), /"initial" belongs inside/],
    [
      `${EITHER}checks: { property: initial-state, secret: c }`,
      data('int'),
      data('int'),
      /^main.efa.yaml:4 .*Unknown state "c"/,
    ],
    [`${data('int')}sharedEventsOnly: true`, '', '', /goes with "oneOf"/],
  ])('%j is refused', (main, a, b, message) => {
    expect(said(load(main, { 'a.yaml': a, 'b.yaml': b }))).toEqual([expect.stringMatching(message)]);
  });

  test('needs a way to read it', () => {
    expect(() => defineModel({ components: { a: { import: 'a.fsm' } } })).toThrow('needs the option "read"');
  });
});

describe('oneOf', () => {
  const names = (model, states) => states.map((state) => model.states[state]);
  const mealy = (...labels) =>
    `digraph { __start0 -> s\n${labels.map((label) => `s -> t [label="${label}"]\n`).join('')}}`;
  const DOTS = 'oneOf:\n  a: a.dot\n  b: b.dot\n';

  test('names an alternative, its start, one state, or the marked ones', () => {
    const main = `oneOf: { old: a.mata, new: a.mata }
checks:
  - { property: current-state, secret: old, nonSecret: new.idle }
  - { property: initial-state, secret: old, nonSecret: [new] }
  - { property: current-state, secret: { marked: old }, nonSecret: { marked: new } }`;
    const { model } = load(main, SAMPLES);
    expect(model.checks.map(({ secret, nonSecret }) => names(model, [...secret, ...nonSecret]))).toEqual([
      ['old.idle', 'old.café', 'old.the end', 'new.idle'],
      ['old.idle', 'new.idle'],
      ['old.the end', 'new.the end'],
    ]);
    expect(bare(readModel(convert(main, 'yaml', filesOf(SAMPLES)).text, { file: 'b.efa.yaml' }).model)).toBe(
      bare(model),
    );
    expect(toDot(diagramOf(model))).toContain('new.idle');
  });

  test('shares a variable that all declare and start alike, and no other', () => {
    const variables = (b) =>
      load(`${EITHER}`, { 'a.yaml': counter('e', 2), 'b.yaml': b }).model.variables.map(({ name }) => name);
    expect(variables(counter('e', 2))).toEqual(['n']);
    expect(variables(counter('e', 3))).toEqual(['a_n', 'b_n']);
    expect(variables(counter('e', 2, 1))).toEqual(['a_n', 'b_n']);
  });

  test('takes the product of an alternative with components, with its lines', () => {
    const { model } = load('oneOf: { a: a.wmod }\nchecks: { property: current-state, secret: a.plant.end }', SAMPLES);
    const alone = readModel(WMOD, { file: 'a.wmod' }).model;
    expect(runsOf(model, [0n])).toEqual(['skip go', 'stop']);
    expect(model.transitions.map(({ location }) => location)).toEqual(
      alone.transitions.map(({ location }) => ({ ...location, file: 'a.wmod' })),
    );
    expect(names(model, model.checks[0].secret)).toEqual(['a.(end, on)']);
  });

  test('warns of inputs that not all have, and can leave them out', () => {
    const files = { 'a.dot': mealy('x/1', 'y/1'), 'b.dot': mealy('x/1') };
    expect(said(load(DOTS, files))).toEqual([
      expect.stringMatching(/^main.efa.yaml:3 warning: "b" lacks .*"y".*sharedEventsOnly/),
    ]);
    const shared = load(`${DOTS}sharedEventsOnly: true`, files);
    expect(said(shared)).toEqual([]);
    // The action reads this to tell that a pull request compares less.
    expect(shared.model.leftOut).toEqual(['y']);
    const nested = { ...files, 'both.yaml': `${DOTS}sharedEventsOnly: true` };
    expect(load('components: { c: { import: both.yaml } }', nested).model.leftOut).toEqual(['y']);
    expect(shared.model.transitions.map(({ location }) => `${location.file}:${location.line}`)).toEqual([
      'a.dot:2',
      'b.dot:2',
    ]);
    expect(load(`${DOTS}sharedEventsOnly: true`, { ...files, 'b.dot': mealy('z/1') }).model).toBeUndefined();
  });

  test('warns of outputs that are spelt differently', () => {
    expect(said(load(DOTS, { 'a.dot': mealy('x/A,B'), 'b.dot': mealy('x/A|B') }))).toEqual([
      expect.stringContaining('"b" writes "A|B" where "a" writes "A,B"'),
    ]);
    expect(said(load(DOTS, { 'a.dot': mealy('x/A'), 'b.dot': mealy('x/A+') }))).toEqual([]);
  });

  test('gives automata over bits all the bits that either reads', () => {
    const bits = (label) => `@NFA-bits\n%Initial q0\n%Final q1\nq0 ${label} q1\n`;
    const { model } = load('oneOf: { a: a.mata, b: b.mata }', { 'a.mata': bits('a1 & a2'), 'b.mata': bits('a2 & a3') });
    expect(model.events[0].params.map(({ name }) => name)).toEqual(['a1', 'a2', 'a3']);
  });

  test('says how far its files were tested', () => {
    expect(load('oneOf: { a: a.yaml }', { 'a.yaml': `tested: Barely.\n${counter('e', 1)}` }).model.tested).toBe(
      'a: Barely.',
    );
  });

  test('can be imported, and asked from outside', () => {
    const files = { 'x/all.yaml': 'oneOf: { a: a.dot }', 'x/a.dot': mealy('x/1') };
    const { model } = load('import: x/all.yaml', files, {
      override: { checks: { property: 'initial-state', secret: 'a' } },
    });
    expect(names(model, model.checks[0].secret)).toEqual(['a.s']);
  });
});
