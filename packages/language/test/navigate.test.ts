import { definition, hover, references } from '@efa/language';
import { expect, test } from 'vitest';
import { HEAD, among, at } from './support.js';

const step = (rest) => `${HEAD}  - { from: idle, to: idle, event: search, ${rest} }`;

test.each([
  [step('guard: hi‸ts == 1'), 'parameter search.hits: 0..3'],
  [step('guard: hits‸ == 1'), 'parameter search.hits: 0..3'],
  [step('guard: hits == ‸LIMIT'), 'constant LIMIT = 3'],
  [step('guard: query == lun‸ch'), 'member lunch'],
  [step('update: { tr‸ies: 0 }'), 'variable tries: 0..3'],
  [step("guard: 'docs[0].wo‸rd == query'"), 'field word: [lunch, merger]'],
  [step("guard: 'any(d in docs, ‸d.private)'"), 'index d: { private: bool, word: [lunch, merger] }'],
  [step("guard: 'a‸ny(d in docs, d.private)'"), 'any(i in lo..hi, p)'],
  [step('gu‸ard: true'), 'guard'],
  [step(`guard: 'len("a‸ny(") == 0'`), undefined],
  [step('guard: hi‸tz == 1'), undefined],
  [step('guard: hi‸ts == ('), 'parameter search.hits: 0..3'],
  [HEAD.replace('event: save', 'event: sa‸ve'), 'event save(doc: { private: bool, word: [lunch, merger] })'],
  [HEAD.replace('query: Word', 'query: W‸ord'), 'type Word = [lunch, merger]'],
  [HEAD.replace('to: busy', 'to: b‸usy'), 'state busy'],
  [`${HEAD}# ‸tries`, undefined],
])('hover %#', (marked, signature) => expect(hover(...at(marked))?.signature).toBe(signature));

/** Each place as its file and line, with the name between « and ». */
const shown = (places, files) =>
  places.map(({ file, start, end }) => {
    const text = files[file];
    return `${file}: ${/.*$/.exec(text.slice(0, start))[0].trimStart()}«${text.slice(start, end)}»`;
  });

function found(find, marked, files = {}, more = {}) {
  const [text, offset] = at(marked);
  const all = { ...files, 'main.efa.yaml': text };
  return shown(find(text, offset, { ...among(all), ...more }), all);
}

test.each([
  [step('guard: hi‸ts == 1'), 'search: { query: Word, «hits»'],
  [step('guard: query == lun‸ch'), 'Word: [«lunch»'],
  [step('guard: tries < LIM‸IT'), 'constants: { «LIMIT»'],
  [step("guard: 'any(d in docs, d.priv‸ate)'"), 'Doc: { «private»'],
  [`checks: { secret: b‸usy }\n${HEAD}`, '- { from: idle, to: «busy»'],
  [`${HEAD}states: [idle, busy]\nmarked: bu‸sy`, 'states: [idle, «busy»'],
  [`${HEAD}observer: { params: { sea‸rch.hits: false } }`, '«search»'],
])('definition %#', (marked, line) => expect(found(definition, marked)).toEqual([`main.efa.yaml: ${line}`]));

test('a definition may lie in an imported file, which may be broken or of another tool', () => {
  const files = {
    'lib/a.efa.yaml': `${HEAD}marked: [`,
    'b.dot': 'digraph {\n__start0 -> shut\nshut -> ajar [label="push"]\n}',
  };
  const main = 'components: { a: { import: lib/a.efa.yaml }, b: { import: b.dot } }\nchecks: ';
  expect(found(definition, `${main}{ secretWhen: tr‸ies > 0 }`, files)).toEqual([
    'lib/a.efa.yaml: variables: { docs: 2 of Doc, «tries»',
  ]);
  expect(found(definition, `${main}{ secret: b.aj‸ar }`, files)).toEqual([expect.stringMatching(/^b\.dot: .*ajar/)]);
  expect(found(definition, main.replace('lib/', 'li‸b/'), files)).toEqual(['lib/a.efa.yaml: «»']);
});

test('imports that go in a circle through a link are followed once', () => {
  const text = `components: { a: { import: link/main.efa.yaml }, b: { initial: s, transitions: [] } }`;
  const options = { ...among({ 'link/main.efa.yaml': text }), identityOf: (file) => file.replace('link/', '') };
  expect(hover(text, text.indexOf('s, '), options).signature).toBe('state b.s');
});

test('references reach the models that import this one, and no stranger', () => {
  const files = { 'ask.efa.yaml': 'import: main.efa.yaml\nobserver: { events: save }', 'other.efa.yaml': HEAD };
  expect(found(references, HEAD.replace('event: save', 'event: sa‸ve'), files, { others: Object.keys(files) })).toEqual(
    [
      'ask.efa.yaml: observer: { events: «save»',
      'main.efa.yaml: «save»',
      'main.efa.yaml: - { from: idle, to: busy, event: «save»',
    ],
  );
});
