import { fire } from '@efa/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  TYPES,
  VARIABLES,
  assignment,
  attempt,
  expressions,
  leavesOf,
  valuation,
} from '../../../test/support/random-data.js';
import { rounds } from '../../../test/support/rounds.js';
import { convert, diagramOf, readModel } from '../src/index.js';
import { filesOf, load, said } from './languages.js';

const fileOf = (transition) =>
  JSON.stringify({
    types: TYPES,
    variables: VARIABLES,
    initial: 'on',
    transitions: { from: 'on', to: 'on', event: 'go', ...transition },
  });

// The neighbour's parameters are named like members and keys, and its members like the variables, which are thus renamed.
const NEIGHBOUR = `types: { Doc: [s, docs, used, names, price, t] }
events: { go: { me: [x], a: [x], you: 1 of 0..0 } }
initial: on
transitions: { from: on, to: on, event: go }`;
const MAIN = 'components: { data: { import: data.json }, other: { import: other.yaml } }';

test('a file with data means the same when it is imported, and when either model is converted', () => {
  const agrees = (step, guard, all, target) => {
    const [place, value] = step.text.split(' := ');
    const files = { 'data.json': fileOf({ guard: guard.text, update: { [place]: value } }), 'other.yaml': NEIGHBOUR };
    const again = (text) => {
      const converted = convert(text, target, filesOf(files));
      expect(said(converted).filter((line) => line.includes(' error: '))).toEqual([]);
      return readModel(converted.text, { file: `b.efa.${target}` }).model;
    };
    const models = [
      load(files['data.json'], {}).model,
      again(files['data.json']),
      load(MAIN, files).model,
      again(MAIN),
    ];
    expect(models[3].variables).toEqual(models[2].variables);
    for (const values of all) {
      const [first, ...others] = models.map((model) => {
        const params = model.events[0].params.length > 0 ? ['x', 'x', 0n] : [];
        return fire(model, { state: 0, variables: leavesOf(values) }, { transition: 0, params })?.variables;
      });
      expect(others).toEqual([first, first, first]);
      const changes = attempt(() => guard.of(values) && step.of(values));
      if (changes !== undefined) expect(first).toEqual(changes ? leavesOf({ ...values, ...changes }) : undefined);
    }
  };
  const short = ({ text }) => text.length < 120;
  const valuations = fc.array(valuation, { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(
      assignment.filter(short),
      expressions.bool.filter(short),
      valuations,
      fc.constantFrom('yaml', 'json'),
      agrees,
    ),
    { seed: 4, numRuns: rounds(200) },
  );
});

test('files agree on a compound parameter only if its type is the same', () => {
  const file = (type) => `events: { e: { p: '${type}' } }\ninitial: s\ntransitions: { from: s, to: s, event: e }`;
  const both = (a, b) =>
    said(
      load('components: { a: { import: a.yaml }, b: { import: b.yaml } }', { 'a.yaml': file(a), 'b.yaml': file(b) }),
    );
  expect(both('{ n: set of [x, y] }', '{n:set of [x,y]}')).toEqual([]);
  expect(both('set of [x, y]', '[x, y] -> bool')).toEqual([expect.stringContaining('{ p: [x, y] -> bool } in b.yaml')]);
});

test('a picture quotes guards and updates as they are written, with the names that linking gives', () => {
  const files = {
    'data.json': fileOf({ guard: 'doc.word in names[t]', update: { 'names[t]': 's + [x]' } }),
    'other.yaml': NEIGHBOUR,
  };
  const labelOf = (main) => diagramOf(load(main, files).model).edges[0].labels[0];
  expect(labelOf(files['data.json'])).toBe('go [doc.word in names[t]] / names[t] := s + [x]');
  expect(labelOf(MAIN)).toContain('[doc.word in data_names[data_t]]');
});
