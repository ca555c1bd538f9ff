import { readFileSync } from 'node:fs';
import { evaluate, formatForReading, holds } from '@efa/core/internal';
import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  TYPES,
  VARIABLES,
  assignment,
  attempt,
  expressions,
  leavesOf,
  valuation,
} from '../../../test/support/random-data.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { defineModel, fire, formatTerm, loadModel, observationOf } from '../src/index.js';

const define = (transition, more = {}) => ({
  types: TYPES,
  variables: VARIABLES,
  initial: 'on',
  transitions: { from: 'on', to: 'on', event: 'go', ...transition },
  ...more,
});
const guardOf = (guard, more) => defineModel(define({ guard }, more)).transitions[0].guard;
const messages = (...args) => loadModel(JSON.stringify(define(...args))).diagnostics.map(({ message }) => message);
const after = (model, variables) => fire(model, { state: 0, variables }, { transition: 0, params: [] })?.variables;
const valuations = fc.array(valuation, { minLength: 6, maxLength: 6 });
const numRuns = rounds(1000);
const [SOME] = fc.sample(valuation, { seed: 1, numRuns: 1 });
const NAMES = defineModel(define({})).variables.map(({ name }) => name);
const given = (values) => new Map(leavesOf(values).map((value, i) => [NAMES[i], value]));

test('a guard over data means what it does in JavaScript, to the evaluator, to a solver and once printed', () => {
  const seen = new Set();
  const agrees = (guard, all) => {
    const term = guardOf(guard.text);
    const printed = guard.text.length < 80 ? [formatTerm, formatForReading].map((print) => guardOf(print(term))) : [];
    for (const values of all) {
      const found = evaluate(term, given(values));
      // efa does not evaluate a part of a value that plays no role, so it may have an answer where JavaScript throws.
      expect(found).toBe(attempt(() => guard.of(values)) ?? found);
      expect(evaluate(holds(term), given(values))).toBe(found === true);
      for (const own of printed) expect(evaluate(own, given(values))).toBe(found);
      seen.add(found);
    }
  };
  fc.assert(fc.property(expressions.bool, valuations, agrees), { seed: 1, numRuns });
  expect(seen.size).toBeGreaterThan(quota(2));
});

test('an assignment sets what it does in JavaScript, unless the value leaves its type', () => {
  const seen = new Set();
  const agrees = ({ text, of }, all) => {
    const [target, value] = text.split(' := ');
    const model = defineModel(define({ update: { [target]: value } }));
    for (const values of all) {
      const changes = attempt(() => of(values));
      if (!changes) continue;
      const expected = leavesOf({ ...values, ...changes });
      expect(after(model, leavesOf(values))).toEqual(expected);
      seen.add(expected === undefined);
    }
  };
  fc.assert(fc.property(assignment, valuations, agrees), { seed: 2, numRuns });
  expect(seen.size).toBeGreaterThan(quota(1));
});

test.each([
  { guard: 'docs[i].private or true' },
  { guard: 'level[i] in s or true' },
  { guard: 'level[i] in s - s or true' },
  { guard: 'len(s + [level[i]]) >= 0' },
  { guard: 'price[{ private: true, word: w }] >= 0' },
  { guard: '{ a: 1, b: 2 }[w] > 0' },
  { update: { 'level[i]': 'a' } },
  { update: { 'docs[i].word': 'a' } },
  { update: { s: 's + [level[i]]' } },
  { update: { s: 's - [level[i]]' } },
  { update: { s: 's + [w]' } },
])('%j is disabled where an index or a member is outside its type', (transition) => {
  const model = defineModel(define(transition));
  for (const s of [[], TYPES.Name]) {
    expect(after(model, leavesOf({ ...SOME, s, i: 1, w: 'a' }))).toBeDefined();
    expect(after(model, leavesOf({ ...SOME, s, i: 3, w: 'd' }))).toBeUndefined();
  }
});

test('a leaf is named by its path, and knows what it is part of', () => {
  const { variables } = defineModel(
    define({}, { variables: { v: 'Tenant -> { tags: set of [a, b], n: 1 of 0..1 }', x: 'Name' } }),
  );
  expect(variables.map(({ name }) => name).slice(0, 4)).toEqual([
    'v[me].tags{a}',
    'v[me].tags{b}',
    'v[me].n[0]',
    'v[you].tags{a}',
  ]);
  expect(variables[0].whole).toMatchObject({ name: 'v', type: { kind: 'map', item: { kind: 'record' } } });
  expect(variables.at(-1).whole).toBeUndefined();
});

test('a record shows its fields in order and a set a Boolean for each member, unless the observer hides a part', () => {
  const events = { go: { d1: 'Doc', s1: 'set of Name', m1: 'Tenant -> Doc' } };
  const model = defineModel(
    define({}, { events, observer: { params: { 'go.m1': false, 'go.m1[you].word': true, 'go.s1{b}': false } } }),
  );
  const params = [true, 'b', true, true, false, true, 'a', true, 'c'];
  expect(observationOf(model, [{ transition: 0, params }])[0].values).toEqual([true, 'b', true, false, 'c']);
});

test('the observer names a field of an event that has copies', () => {
  const more = {
    events: { go: { d1: 'Doc' } },
    observer: { params: { 'go.d1.word': false, 'go[1].d1.private': false } },
  };
  const { events } = defineModel(define({ for: 'n in 0..1', event: 'go[n]' }, more));
  expect(events.map(({ params }) => params.map(({ seenWhen }) => seenWhen.value))).toEqual([
    [true, false],
    [false, false],
  ]);
});

test('a check takes a whole value or a part, and mayLearn reads the fields of a parameter', () => {
  const checks = [
    {
      property: 'noninterference',
      secretValue: ['docs[1]', 'names[me]', 's{a}'],
      mayLearn: ['go.d1.word in names[me]', 'docs[1]'],
    },
  ];
  const [check] = defineModel(define({}, { events: { go: { d1: 'Doc' } }, checks })).checks;
  expect(check.secretValue.map(({ name }) => name).join(' ')).toBe(
    'docs[1].private docs[1].word names[me]{a} names[me]{b} names[me]{c} s{a}',
  );
  expect(check.mayLearn.map(({ term, event }) => [formatForReading(term), event])).toEqual([
    ['go.d1.word in names[me]', 0],
    ['docs[1].private', undefined],
    ['docs[1].word', undefined],
  ]);
});

test.each([
  [{ secretValue: 'used[t]' }, {}, 'Expected a constant index'],
  [{ secretValue: 'doc.wrod' }, {}, 'Did you mean "word"'],
  [{ secretValue: 'doc.word', mayLearn: 'doc.private' }, {}, 'not part of the secret'],
  [{ secretValue: ['s', 'w'], mayLearn: 's + [w]' }, {}, 'outside its type'],
  [
    { secretValue: 'doc', mayLearn: 'doc.word' },
    { events: { go: {}, doc: { word: 'Name' } } },
    'both a field and a parameter',
  ],
])('the check %j is refused', (check, more, message) => {
  const checks = { property: 'noninterference', ...check };
  expect(messages({}, { checks, ...more })).toEqual([expect.stringContaining(message)]);
});

test('a constant or a new value may be written as data, and means what its place expects', () => {
  const { model, diagnostics } = loadModel(`constants:
  NONE: []
  BOTH: [a, b]
  RATE: { a: 1/2, b: 2 }
  SIZE: len(BOTH)
types: { Name: [a, b] }
variables: { s: set of Name, pair: SIZE of Name, doc: { cost: real, tags: set of Name } }
initial: on
transitions:
  - from: on
    to: on
    event: go
    guard: s == NONE and pair == BOTH
    update:
      s: BOTH
      pair: [b, b]
      doc:
        tags: []
        cost: RATE[pair[0]]`);
  expect(diagnostics).toEqual([]);
  const next = after(model, [false, false, 'a', 'b', { num: 0n, den: 1n }, true, true]);
  expect(next).toEqual([true, true, 'b', 'b', { num: 1n, den: 2n }, false, false]);
});

test('named types may stand in any order, but none may contain itself', () => {
  const { Doc, ...others } = TYPES;
  expect(defineModel(define({}, { types: { Doc, ...others } })).variables.map(({ name }) => name)).toEqual(NAMES);
  const types = { ...TYPES, Tree: { left: 'Forest' }, Forest: '2 of Tree' };
  expect(messages({ guard: 'v.left' }, { types, variables: { v: 'Tree' } })).toEqual([
    expect.stringContaining('cannot contain itself'),
  ]);
});

test('the JSON Schema takes records, and values that are written as data', () => {
  const schema = JSON.parse(readFileSync(new URL('../dist/model.schema.json', import.meta.url), 'utf8'));
  const valid = new Ajv({ strict: false }).compile(schema);
  const data = { constants: { TOP: { me: 1, you: [2] } }, events: { go: { p: { inner: { n: '0..1', e: ['a'] } } } } };
  expect(valid(define({ update: { s: [], doc: { word: 'a', private: true } } }, data))).toBe(true);
  expect(valid(define({}, { types: { Doc: { inner: { n: 1 } } } }))).toBe(false);
});

test.each([
  ['sets', `x in s - (${'(s + [w]) - ('.repeat(40)}s${')'.repeat(41)}`],
  ['quantifiers', `${'all(i in [i + i], '.repeat(60)}i > 0${')'.repeat(60)}`],
])('%s that multiply each other are refused before they are written out', (_, guard) => {
  expect(messages({ guard })).toEqual([expect.stringContaining('Written out')]);
});

test('"set" is not reserved', () => {
  const { variables } = defineModel(define({}, { constants: { set: 2 }, variables: { v: 'set of bool' } }));
  expect(variables.map(({ name }) => name)).toEqual(['v[0]', 'v[1]']);
});

test('a part of a quantifier is quoted with the value of its index', () => {
  const parts = (guard) => guardOf(guard).args.map(formatForReading);
  expect(parts('all(k in Tenant, len(names[k]) < used[t])')[1]).toBe('len(names[you]) < used[t]');
  expect(parts('all(e in docs, not (e.word in s))')[1]).toBe('not (docs[1].word in s)');
});

describe('an error', () => {
  test.each([
    ['i > 1 ? x == a : x == b', 'Write "if i > 1 then x == a else x == b".'],
    ['i == (t == me ? 1 : 2) + 1', 'Write "if t == me then 1 else 2".'],
    ['i == (1 if t == me else 2)', 'Write "if t == me then 1 else 2".'],
    ['x == "a"', 'has no quotes: write a.'],
    ['"a" == x', 'has no quotes: write a.'],
    ['x in ["a"]', 'has no quotes: write a.'],
    ['"a" in s', 'has no quotes: write a.'],
    ['used["me"] == 1', 'has no quotes: write me.'],
    ["x == 'a'", 'write "a" or a.'],
    ['x == Name.a', 'without its type: write a.'],
    ['s.includes(x)', 'Write "x in s".'],
    ['names[t].has(doc.word)', 'Write "doc.word in names[t]".'],
    ['[a, b].includes(x)', 'Write "x in [a, b]".'],
    ['contains(s, x)', 'Write "x in s".'],
    ['sum(used) > 0', 'Write "sum(x in used, x)".'],
    ['count(s) > 0', 'Write "len(s)".'],
    ['s.length > 0', 'Write "len(s)".'],
    ['s.size() > 0', 'Write "len(s)".'],
    ['size(s) > 0', 'Write "len(s)".'],
    ['s.add(x) == s', 'Write "s + [x]".'],
    ['docs.some(e => e.private)', 'Write "any(e in docs, e.private)".'],
    ['any(e.private for e in docs)', 'Write "any(e in docs, e.private)".'],
    ['sum(1 for e in docs if e.private) > 0', 'Write "count(e in docs, e.private)".'],
    ['Math.abs(i) > 0', 'Write "abs(i)".'],
    ['x not in s', 'Write "not (x in s)".'],
    ['i in 0..2', 'Write "0 <= i <= 2".'],
    ['i === 1', 'In place of "===", write "==".'],
    ['i !== 1', 'In place of "!==", write "!=".'],
    ['i > 0 => x == a', 'In place of "=>", write "implies".'],
    ['s == {a, b}', 'For a set, write "[a, b]".'],
    ['s == {}', 'For a set, write "[]".'],
    ['s[x]', 'write "x in s".'],
    ['s + x == s', 'For a set of one, write [x].'],
    ['s <= u', 'For a subset'],
    ['doc["word"] == a', 'write "doc.word".'],
    ['used.me == 1', 'Write "used[me]".'],
    ['t in used', 'not its keys'],
    ['x in Name', 'Name is a type'],
    ['doc.wrod == a', 'Did you mean "word"?'],
    ['dco.word == a', 'Unknown name "dco.word"'],
    ['docs.word == a', 'has no field "word"'],
    ['doc == { word: a }', 'This lacks private.'],
    ['doc == { word: a, privat: true }', 'Did you mean "private"?'],
    ['doc == { word: a, word: b }', 'given twice'],
    ['doc == { word: 1, private: true }', 'Expected enum, but this is int.'],
    ['used == level', 'Expected [me, you] -> int, but this is [1, 2] -> enum.'],
    ['used[a] == 1', 'outside the map, whose keys are me, you'],
    ['used[0] == 1', 'Expected enum, but this is int.'],
    ['[x] == [a, b]', 'Expected 1 of enum, but this is 2 of enum.'],
    ['doc', 'Name one field, as in doc.word.'],
    ['all(k in int, k > 0)', 'infinitely many values'],
    ['all(k in i, k > 0)', 'needs a range, a finite type, an array or a set'],
    ['all(k in Tennant, k == a)', 'Did you mean "Tenant"?'],
    ['all(k in s, y)', 'Unknown name "y"'],
    ['all(l in [[a], [b]], l == s)', 'but this is'],
  ])('in %s shows how to write it', (guard, advice) => {
    expect(messages({ guard })).toEqual([expect.stringContaining(advice)]);
  });

  test.each(
    [
      ['set of int', 'need a finite type'],
      ['string -> bool', 'need a finite type'],
      ['set of bits(32)', '10000 items'],
      ['set of set of set of set of Name', '10000 items'],
      [`${'{ a: '.repeat(500)}bool${' }'.repeat(500)}`, '8 levels'],
      [{}, 'at least one field'],
      [{ 'a b': 'bool' }, 'could not mention "a b"'],
      [{ a: { b: 'boo' } }, 'Did you mean "bool"?'],
      ['{ a: bool, a: int }', 'given twice'],
      ['Set<Name>', 'Write "set of Name".'],
      ['Map<Tenant, bool>', 'Write "Tenant -> bool".'],
      ['bool[4]', 'Write "4 of bool".'],
      ['list of Name', 'Write "4 of Name".'],
      ['Tenant => 0..9', 'Write "Tenant -> 0..9".'],
    ].map(([type, message]) => [message, type]),
  )('in a type says %s', (message, type) => {
    expect(messages({ guard: 'v.a == v[0]' }, { variables: { v: type } })).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    ['    guard: a ? b : c', 'write "if a then b else c"'],
    ['    update: { n: a > 1 ? b : c }', 'write "if a > 1 then b else c"'],
    ['    guard: doc == { private: true }', 'single quotes'],
  ])('in the YAML of %s shows how to write it', (line, advice) => {
    const { diagnostics } = loadModel(`initial: s\ntransitions:\n  - from: s\n    to: s\n    event: e\n${line}\n`);
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
  });
});
