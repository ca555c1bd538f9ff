import { CannotRename, edited, nameAt, rename } from '@efa/language';
import { expect, test } from 'vitest';
import { HEAD, among, at } from './support.js';

/** The files after the name at ‸ in the first is renamed. */
function renamed(marked, name) {
  const [file] = Object.keys(marked);
  const [text, offset] = at(marked[file]);
  const files = { ...marked, [file]: text };
  const edits = rename(text, offset, name, { ...among(files, file), others: Object.keys(files) });
  return Object.fromEntries(
    Object.entries(files).map(([own, old]) => [
      own,
      edited(
        old,
        edits.filter((edit) => edit.file === own),
      ),
    ]),
  );
}

/** Just the names between « and » must change. */
function expectRenamed(marked) {
  const files = typeof marked === 'string' ? { 'main.efa.yaml': marked } : marked;
  const each = (change) => Object.fromEntries(Object.entries(files).map(([file, text]) => [file, change(text)]));
  expect(
    renamed(
      each((text) => text.replace(/[«»]/g, '')),
      'fresh',
    ),
  ).toEqual(each((text) => text.replace(/«.*?»/g, 'fresh')));
}

test('a parameter is renamed in the expressions of its own event, and not in strings or comments', () =>
  expectRenamed(`events: { get: { «id»: string }, put: { id: string } } # id
initial: id
transitions:
  - { from: id, to: id, event: get, guard: '«i‸d» == "id" or len(«id»)>2' }
  - { from: id, to: id, event: put, guard: id == "" }
  - from: id
    to: id
    event: get
    guard: >
      true and
      «id» != "\\"id"
observer: { params: { get.«id»: x == "id", put.id: false } }
checks: { name: id, property: noninterference, secretValue: get.«id», mayLearn: len(get.«id») }
`));

test('a state is renamed in its own component only', () =>
  expectRenamed(`components:
  a: { initial: «idle», transitions: { from: [«id‸le»], to: busy, event: idle } }
  b: { initial: idle, transitions: { from: idle, to: done, event: idle } }
checks:
  - { property: current-state, secret: [a.«idle», { a: «idle», b: idle }], nonSecret: b.done }
`));

test('parameters that share a guard through an alias go together', () =>
  expectRenamed(`events: { a: { «‸n»: int }, b: { «n»: int }, c: { n: int } }
initial: s
transitions:
  - { from: s, to: s, event: a, guard: &small «n» < 3 }
  - { from: s, to: s, event: b, guard: *small }
`));

const part = (event) => `initial: s\ntransitions: { from: s, to: s, event: ${event} }\n`;

test('an event is renamed in all files that some model joins, and in no other', () =>
  expectRenamed({
    'lib/a.efa.yaml': part('«g‸o»'),
    'lib/b.efa.yaml': part('«go»'),
    'c.efa.yaml': part('«go»'),
    'alone.efa.yaml': part('go'),
    'bc.efa.yaml': 'oneOf: { b: lib/b.efa.yaml, c: c.efa.yaml }\nobserver: { events: «go» }',
    'ab.efa.yaml': 'components: { a: { import: lib/a.efa.yaml }, b: { import: lib/b.efa.yaml } }',
  }));

test('a constant is renamed where an importer sets it, and a variable where an importer asks about it', () => {
  const base = (constant, variable) =>
    `constants: { ${constant}: 2 }\nvariables: { ${variable}: 0..${constant} }\n${part('go')}`;
  const ask = (constant, variable) =>
    `import: base.efa.yaml\nconstants: { ${constant}: 5 }\nchecks: { property: current-state, secretWhen: ${variable} == ${constant} }`;
  expectRenamed({ 'ask.efa.yaml': ask('«N»', 'n').replace('«N', '«‸N'), 'base.efa.yaml': base('«N»', 'n') });
  expectRenamed({ 'base.efa.yaml': base('N', '«‸n»'), 'ask.efa.yaml': ask('N', '«n»') });
});

test("the importer's variable wins over an imported parameter of its name", () =>
  expectRenamed({
    'main.efa.yaml': `variables: { «‸n»: 0..3 }
components:
  a: { import: a.efa.yaml }
  b: { initial: s, transitions: { from: s, to: s, event: go, guard: «n» == 1 } }`,
    'a.efa.yaml': `events: { go: { n: 0..3 } }\n${part('go, guard: n > 0')}`,
  }));

test('JSON stays JSON', () => {
  const files = { 'a.efa.json': '{ "initial": ‸0, "transitions": [{ "from": "0", "to": 0, "event": "0" }] }' };
  expect(JSON.parse(renamed(files, 'idle')['a.efa.json'])).toEqual({
    initial: 'idle',
    transitions: [{ from: 'idle', to: 'idle', event: '0' }],
  });
});

const guarded = (guard) => `${HEAD}  - { from: idle, to: idle, event: search, guard: '${guard}' }\n`;

test.each([
  [HEAD.replace('busy', 'bu‸sy'), 'idle', /already has a meaning/],
  [HEAD.replace('busy', 'bu‸sy'), 'a, b', /Use only letters/],
  [HEAD.replace('busy', 'bu‸sy'), '', /Use only letters/],
  [guarded('hi‸ts == LIMIT'), 'LIMIT', /^Renaming "hits" to "LIMIT" would/],
  [guarded('hi‸ts == 1'), 'and', /no keyword/],
  [guarded('hi‸ts == 1'), 'tries', /would give an error.*variable too/],
  [guarded('any(‸i in 0..1, i == hits)'), 'hits', /^Renaming/],
  [`${HEAD}observer: { events: sa‸ve }`, 'all', /^Renaming/],
  [`${HEAD}observer: { values: ‸x == x }`, 'y', /built into efa/],
  [guarded('hi‸ts == hitz'), 'found', /^Fix the error at main.efa.yaml:12 first/],
  [`${HEAD}‸`, 'a', /no known name/],
])('refuses %#', (text, name, message) => {
  expect(() => renamed({ 'main.efa.yaml': text }, name)).toThrow(CannotRename);
  expect(() => renamed({ 'main.efa.yaml': text }, name)).toThrow(message);
});

test("refuses to join two files' events, and to edit another tool's file", () => {
  const main = 'components: { a: { import: a.efa.yaml }, b: { import: b.dot } }';
  const files = { 'main.efa.yaml': main, 'b.dot': 'digraph { __start0 -> s; s -> s [label="push"] }' };
  expect(() => renamed({ 'a.efa.yaml': part('g‸o'), ...files }, 'push')).toThrow(/would change main.efa.yaml/);
  expect(() => renamed({ 'a.efa.yaml': part('pu‸sh'), ...files }, 'go')).toThrow(/b.dot, which is another tool's/);
});

test('finds the name alone, within a longer text', () => {
  const [text, offset] = at(`${HEAD}observer: { params: { search.hi‸ts: false } }`);
  expect(nameAt(text, offset)).toEqual({ start: offset - 2, end: offset + 2 });
});
