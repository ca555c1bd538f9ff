import { fire } from '@efa/core';
import { describe, expect, test } from 'vitest';
import { convert, readModel } from '../src/index.js';
import {
  FSM,
  GEN,
  RALIB,
  SAMPLES,
  SUPREMICA,
  WMOD,
  bare,
  component,
  edge,
  id,
  int,
  module,
  op,
  variable,
} from './fixtures.js';

function read(file, content = SAMPLES[file]) {
  const { model, diagnostics } = readModel(content, { file });
  expect(diagnostics).toEqual([]);
  return model;
}
const names = (model, states) => states.map((state) => model.states[state]);

test.each([
  ['a.fsm', [4, 5, 8]],
  ['veip.fsm', [4, 5, 8]],
  ['a.gen', [6, 7, 8]],
  ['xml.gen', [6, 7, 8]],
  ['old.gen', [2, 3, 4]],
  ['a.xml', [7, 8, 9]],
  ['a.wmod', [7, 8, 9]],
  ['a.mata', [7, 8, 10]],
])('%s has its transitions, their lines, and its flags', (file, lines) => {
  const { transitions, events, states, initial } = read(file);
  expect(transitions.map(({ event, location }) => [events[event].name, location.line])).toEqual(
    ['skip', 'stop', 'go'].map((name, i) => [name, lines[i]]),
  );
  expect(transitions.map(({ from }) => states[from])).toEqual(
    ['idle', 'idle', 'café'].map((name) => expect.stringContaining(name)),
  );
  expect(states[initial[0]]).toContain('idle');
  expect(events.map(({ seen }) => seen)).toEqual([false, true, true]);
  expect(events.map(({ controllable }) => controllable)).toEqual([/veip|mata/.test(file), true, true]);
});

describe('.fsm', () => {
  test("VEiP's unmarked states are its secret", () => {
    const model = read('veip.fsm');
    expect(names(model, model.checks[0].secret)).toEqual(['café']);
  });

  test('flags may be left to an EVENTS section, and blanks may stand for tabs', () => {
    const { events } = read('a.fsm', '1\ns 0 2\na s\nb  s uc\nEVENTS\na c uo\nc uc o');
    expect(events.map(({ name, seen, controllable }) => [name, seen, controllable])).toEqual([
      ['a', false, true],
      ['b', true, false],
      ['c', true, false],
    ]);
  });
});

test('.gen: an old generator counts its states, and a name may look like a number', () => {
  expect(
    read('a.gen', '<cGenerator><Generator><States> 3 </States><T> 1 a 2 </T></Generator></cGenerator>').states,
  ).toEqual(['1', '2', '3']);
  expect(read('a.gen', '<Generator><States> 2 "2" "a&gt;b" </States><T> 2 a "2" </T></Generator>').states).toEqual([
    '#2',
    '2',
    'a>b',
  ]);
});

test('.mata over bits has a Boolean for each, in order', () => {
  const model = read('bits.mata');
  const targets = (...params) =>
    [0, 1].filter((transition) => fire(model, { state: 0, variables: [] }, { transition, params }));
  expect(model.events[0].params.map(({ name }) => name)).toEqual(['a2', 'a10']);
  expect([targets(false, true), targets(true, true), targets(false, false)]).toEqual([[0, 1], [1], []]);
  expect(names(model, model.marked)).toEqual(['q1', 'q2']);
});

test('RALib: an output sends its registers as they are after the assignments', () => {
  const model = read('ralib.xml');
  expect(model.events.map(({ name }) => name)).toEqual(['PUT?', 'PUT!']);
  const put = (value) => fire(model, { state: 0, variables: [0n, 5n] }, { transition: 0, params: [value] });
  expect([put(1n), put(0n)?.state]).toEqual([undefined, 1]);
  expect(fire(model, put(7n), { transition: 1, params: [7n, 5n] })).toBeUndefined();
  expect(fire(model, put(7n), { transition: 1, params: [5n, 7n] }).variables).toEqual([5n, 7n]);
});

describe('.wmod', () => {
  const range = op('..', op('-', id('TOP')), id('TOP'));
  const withStep = (effect, ...others) =>
    read(
      'a.wmod',
      module(
        component('c', ['s'], [edge('s', 's', ['go'], effect)]),
        ...others,
        variable('x', range, int(1)),
        variable('y', range, int(1)),
      ),
    );
  const step = (model, variables, params = []) =>
    fire(model, { state: 0, variables }, { transition: 0, params })?.variables;

  test.each(['/', '%'])('%s rounds toward zero, as in Java', (operator) => {
    const model = withStep({ actions: op('=', id('x'), op(operator, id('x'), id('y'))) });
    for (const x of [-7n, -1n, 0n, 7n])
      for (const y of [-2n, 2n]) expect(step(model, [x, y])).toEqual([operator === '/' ? x / y : x % y, y]);
    expect(step(model, [1n, 0n])).toBeUndefined();
  });

  test('truth values and numbers stand for each other', () => {
    const model = withStep({ guards: op('!', id('y')), actions: op('=', id('x'), op('<', id('x'), int(0))) });
    expect([step(model, [-3n, 0n]), step(model, [-3n, 2n])]).toEqual([[1n, 0n], undefined]);
  });

  test("a primed variable takes any value that its guard and the other components' actions allow, unseen", () => {
    const effect = { guards: op('>', op("'", id('x')), id('x')) };
    const alone = withStep(effect);
    expect([step(alone, [2n, 0n], [5n]), step(alone, [2n, 0n], [2n])]).toEqual([[5n, 0n], undefined]);
    expect(alone.events[2].params[0].seenWhen.value).toBe(false);
    const joint = withStep(
      effect,
      component('d', ['t'], [edge('t', 't', ['go'], { actions: op('+=', id('x'), int(2)) })]),
    );
    expect([step(joint, [2n, 0n], [4n]), step(joint, [2n, 0n], [5n])]).toEqual([[4n, 0n], undefined]);
  });

  test('enumerations, several initial values and blocked events', () => {
    const colours = variable(
      'the colour',
      `<EnumSetExpression>${id('red')}${id('if')}</EnumSetExpression>`,
      op('|', op('==', id('the colour'), id('red')), op('==', id('the colour'), id('if'))),
    );
    const model = read(
      'a.wmod',
      module(component('c', ['s'], [edge('s', 's', ['go', 'stop'])]), component('d', ['t'], [], ['stop']), colours),
    );
    expect(model.variables).toEqual([{ name: 'the_colour', type: { kind: 'enum', members: ['red', '_if'] } }]);
    expect(model.transitions.map(({ event }) => model.events[event].name)).toEqual(['go']);
  });
});

test.each([
  ['a.fsm', '', 1, 'empty'],
  ['a.fsm', FSM.replace('go\t', 'skip\t'), 8, 'in one place and not in another'],
  ['a.fsm', FSM.replace('uo', 'ou'), 4, 'Unknown flag "ou"'],
  ['a.fsm', FSM.replace('uo', '0'), 4, 'digit 0'],
  ['a.fsm', FSM.replace('1\t2', '1\t3'), 7, 'looks like a state'],
  ['a.fsm', FSM.replace('3', '2'), 10, 'goes on after'],
  ['a.fsm', FSM.replace('skip\tcafé', 'skip\tcafe'), 4, 'Did you mean "café"?'],
  ['a.gen', GEN.replace('1 stop 7', '1 stop 7 <Timing> <Guard> c GE 5 </Guard> </Timing>'), 7, '<Timing>'],
  ['a.gen', GEN.replace('1 stop 7', '1 halt 7'), 7, 'not in the alphabet'],
  ['a.gen', GEN.replace('7 8', '7 99999999999'), 4, 'Ranges may name'],
  ['a.gen', '<Generator>'.repeat(10_000), 1, 'nests more than'],
  ['a.xml', SUPREMICA.replace('label="go"', 'label="go" prioritized="false"'), 4, 'not prioritized'],
  ['a.xml', SUPREMICA.replace('event="2"', 'event="2" guard="x"'), 9, 'attribute guard'],
  ['a.xml', SUPREMICA.replace('</Transitions>', ''), 11, 'Invalid XML'],
  ['a.xml', '<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]>\n<Automata>&e;</Automata>', 2, 'entity'],
  ['a.xml', '<a>'.repeat(100_000), 1, 'nests more than'],
  ['a.wmod', WMOD.replace('Observable=', 'Visible='), 4, 'attribute Visible'],
  ['a.wmod', WMOD.replace('</ComponentList>', '<ForEach/></ComponentList>'), 13, '<ForEach>'],
  ['a.wmod', WMOD.replace(op('>', id('n'), int(0)), op('>', id('watch'), int(0))), 9, 'The name "watch"'],
  ['a.wmod', WMOD.replace(int(4), id('TOP')), 3, 'defined by itself'],
  ['a.xml', RALIB.replace('>v</assign>', '>__fresh__</assign>'), 11, 'fresh value'],
  ['a.mata', '@AFA-bits\n', 1, '@AFA-bits'],
  ['a.mata', '@NFA-bits\n%Initial q0 & q1', 2, 'formula over states'],
])('%s is refused at the right line (%#)', (file, content, line, message) => {
  const { model, diagnostics } = readModel(content, { file });
  expect(diagnostics[0]).toMatchObject({
    severity: 'error',
    location: { line },
    message: expect.stringContaining(message),
  });
  expect(model).toBeUndefined();
});

describe.each(Object.entries(SAMPLES))('%s as people save it', (file, text) => {
  const utf16 = (mark) => Buffer.from(mark + text.replace('UTF-8', 'UTF-16'), 'utf16le');
  test.each(
    Object.entries({
      'byte-order mark': Buffer.from(`\uFEFF${text}`),
      'UTF-16': utf16('\uFEFF'),
      'UTF-16, big-endian': utf16('\uFEFF').swap16(),
      'UTF-16 without a mark': utf16(''),
      CRLF: text.replaceAll('\n', '\r\n'),
      'no final newline': text.trimEnd(),
      'blank lines': `\n\n${text}\n \n`,
      'trailing blanks': text.replaceAll('\n', '  \n'),
      'decomposed accents': text.normalize('NFD'),
      'accents both ways': text.replace('é', 'e\u0301'),
    }),
  )('%s', (_, content) => expect(bare(read(file, content))).toBe(bare(read(file))));

  test('a legacy encoding is read if it is declared, and named as the cause if not', () => {
    const latin = Buffer.from(text.replace('UTF-8', 'ISO-8859-1').replace(' 😀', ''), 'latin1');
    if (text.startsWith('<?xml') || !text.includes('é')) expect(bare(read(file, latin))).toBe(bare(read(file)));
    else
      expect(readModel(latin, { file }).diagnostics).toMatchObject([
        { code: 'encoding', message: expect.stringContaining('legacy code page') },
      ]);
  });

  test.each(
    ['no', '01', '__proto__', 'constructor', '状態'].filter((name) => !(name === '01' && file.endsWith('gen'))),
  )('a state named %s', (name) => {
    expect(bare(read(file, text.replaceAll('café', name)))).toBe(bare(read(file)).replaceAll('café', name));
  });

  test.each(['yaml', 'json'])('converts to %s and reads back the same', (target) => {
    expect(bare(read(`b.efa.${target}`, convert(text, target, { file }).text))).toBe(bare(read(file)));
  });
});

describe('writing .fsm', () => {
  const write = (text) => convert(text, 'fsm', { file: 'a.efa.yaml' });
  const FINITE =
    'events: { set: { v: 0..1 }, drop: {} }\nvariables: { n: 0..1 }\ninitially: n == 0\ninitial: s\ntransitions:\n  - { from: s, to: s, event: set, guard: v != n, update: { n: v } }\n  - { from: s, to: t, event: drop, guard: n == 1 }\n';

  test('keeps a file as it is', () => expect(convert(FSM, 'fsm', { file: 'a.fsm' }).text).toBe(FSM));

  test('unfolds finite values', () => {
    expect(write(`${FINITE}observer: { events: set }`).text).toBe(
      '3\n\ns(0)\t0\t1\nset(1)\ts(1)\tc\to\n\ns(1)\t0\t2\nset(0)\ts(0)\tc\to\ndrop\tt(1)\tc\tuo\n\nt(1)\t0\t0\n',
    );
  });

  test.each([
    [FINITE.replace('v: 0..1', 'v: nat'), 'infinitely many'],
    [`${FINITE}observer: { values: false }`, 'only a part is seen'],
    [FINITE.replace('n == 0', 'true'), '2 initial states'],
    [FINITE.replace('to: t', 'to: "a\\tb"'), 'The name'],
  ])('refuses what it cannot say (%#)', (text, message) =>
    expect(write(text)).toEqual({
      diagnostics: [expect.objectContaining({ message: expect.stringContaining(message) })],
    }),
  );
});
