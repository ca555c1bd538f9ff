import { formatTerm } from '@efa/core';
import { expect, test } from 'vitest';
import { readModel } from '../src/index.js';
import { DOT } from './fixtures.js';
import { said } from './languages.js';

const read = (body) => readModel(`digraph {\n${body}\n}`, { file: 'a.dot' });
const stepsOf = ({ model: { transitions, states, events } }) =>
  transitions.map(({ from, to, event, guard }) =>
    `${states[from]} ${events[event].name} ${states[to]} ${formatTerm(guard).replace(/^output == |^true$/, '')}`.trim(),
  );

test('a Mealy edge is one step with an output, at its line', () => {
  const loaded = readModel(DOT, { file: 'a.dot' });
  expect(stepsOf(loaded)).toEqual([
    'shut knock café "who?"',
    'café name shut "go away"',
    'café wave shut "go away"',
    'café word end "come in"',
  ]);
  expect(loaded.model.transitions.map(({ location }) => location.line)).toEqual([4, 5, 5, 6]);
  expect(loaded.diagnostics).toEqual([]);
});

test.each([
  ['"in/a / b"', ['s in/a t "b"']],
  ['"get(a/b)/x/y"', ['s get(a/b) t "x/y"']],
  ['"a/"', ['s a t ""']],
  ['"a / x|y"', ['s a t "x|y"']],
  [String.raw`"a/\"x\"\nb/y"`, [String.raw`s a t "\"x\""`, 's b t "y"']],
  ['<a<BR />x / y &amp; z>', ['s a t "x / y & z"']],
  ['<a/x<br/>b/y>', ['s a t "x"', 's b t "y"']],
  ['"0, f(1,2)"', ['s 0 t', 's f(1,2) t']],
])('the label %s', (label, steps) => {
  expect(stepsOf(read(`__start0 -> s; s -> t [label=${label}]`))).toEqual(steps);
});

test.each([
  ['a; b; __start0 -> b [label="stale/label"]', ['b'], 0],
  ['a; i [shape=point]; i -> b; "" -> a', ['b', 'a'], 0],
  ['a; b [color="red"]', ['b'], 0],
  ['b; a', ['b'], 1],
])('the start of %s', (body, initial, warnings) => {
  const { model, diagnostics } = read(`${body}; a -> b [label=x]`);
  expect(model.initial.map((state) => model.states[state])).toEqual(initial);
  expect(model.states.toSorted()).toEqual(['a', 'b']);
  expect(diagnostics).toHaveLength(warnings);
});

test.each([
  ['GET /login/200', 'the input "GET" with the output "login/200"'],
  ['GET /login', 'the input "GET" with the output "login"'],
  ['a/b/c', 'the input "a" with the output "b/c"'],
  ['a / b / c', 'the input "a" with the output "b / c"'],
  ['call / push(x)', 'no stack'],
])('the label %s draws a warning', (label, reading) => {
  expect(read(`__start0 -> s\ns -> t [label="${label}"]`).diagnostics).toMatchObject([
    { code: 'ambiguous', location: { line: 3 }, message: expect.stringContaining(reading) },
  ]);
});

test.each(['"GET /login / 200"', '<GET /login<br/>200>'])('the advised label %s draws none', (label) => {
  const loaded = read(`__start0 -> s; s -> t [label=${label}]`);
  expect([stepsOf(loaded), loaded.diagnostics]).toEqual([['s GET /login t "200"'], []]);
});

test('braces in strings, markup and comments do not count as nesting', () => {
  const many = '{'.repeat(200);
  const body = `/* ${many} */ // ${many}\n# ${many}\n__start0 -> s; s [tooltip="\\"${many}", xlabel=<<b>${many}</b>>]`;
  expect(read(`${'subgraph {'.repeat(99)}${body}${'}'.repeat(99)}`).model.states).toEqual(['s']);
});

test('a no-break space parts two words', () => {
  expect(read('__start0 -> a; a\u00a0->\u00a0b [label=x]').model.states).toEqual(['a', 'b']);
});

test('a Moore machine shows the output of the state that a step enters', () => {
  const loaded = read('a [label="a|off"]; b [label="b / on"]; __start0 -> a; edge [label=push]; a -> b -> a');
  expect(stepsOf(loaded)).toEqual(['a push b "on"', 'b push a "off"']);
});

test('a plain automaton has marked states and silent steps', () => {
  const { model } = read('node [shape=doublecircle] b; node [shape=circle]; __start0 -> a; a -> { b c } [label="ε"]');
  expect(model.marked.map((state) => model.states[state])).toEqual(['b']);
  expect(model.events).toMatchObject([{ seen: false, params: [] }]);
});

test.each([
  ['a -> b', /:2 .*no label/],
  ['a -> b [label="x/1"]\nb -> a [label=y]', /:3 .*no output/],
  ['a [color=red]\nb [color=red]', /:3 .*Several nodes are red/],
  ['a -> b [label=x, dir=both]', /both ways/],
  ['a -> subgraph { b }', /subgraph/],
  ['a ->\n;', /:3 .*Invalid DOT/],
  ['', /no state/],
  ['{'.repeat(50_000), /:2 .*more than 100 levels/],
  ['subgraph {'.repeat(100) + '}'.repeat(100), /:2 .*more than 100 levels/],
  [`a [label=${'<'.repeat(50_000)}]`, /:2 .*more than 100 levels/],
])('refuses %#', (body, message) => {
  expect(said(read(body))).toEqual([expect.stringMatching(message)]);
});
