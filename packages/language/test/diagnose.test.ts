import { diagnose } from '@efa/language';
import { expect, test } from 'vitest';
import { HEAD, among } from './support.js';

/** The text, with each problem's range between « and ». */
const marked = (text, options?) =>
  diagnose(text, options).reduceRight(
    (all, { start, end }) => `${all.slice(0, start)}«${all.slice(start, end)}»${all.slice(end)}`,
    text,
  );

const block = '  - from: idle\n    to: idle\n    event: search\n    guard: ';

test.each([
  '',
  `${block}«hitz» == 1 and «tris» == 2`,
  `${block}"\\u0068its == 1 and\\t«tris» == 2"`,
  `${block}'len("it''s") == «tris»'`,
  `${block}>\n      hits == 1 and\n      («hits +\n        1»)`.replace('(«', '«(').replace('»)', ')»'),
  `${block}len("😀") == «tris»`,
  `${block}hits ==«»`,
  '  - { from: idle, to: idle, event: «serch» }',
  '  - «{ from: idle, event: save }» # no target',
  '  - { from: idle, to: idle, event: save, «gaurd»: true }',
  'checks: { property: k-step, secret: idle, k: 1 + «LIMT» }',
  'checks: { property: current-state, secret: [idle, «bussy»] }',
])('marks %j', (tail) => {
  for (const expected of [HEAD + tail, `\uFEFF${HEAD + tail}`.replaceAll('\n', '\r\n')])
    expect(marked(expected.replace(/[«»]/g, ''))).toBe(expected);
});

test('marks the one unknown name in a type', () => {
  expect(marked(HEAD.replace('2 of Doc', '2 of Dok'))).toContain('2 of «Dok»,');
});

test('marks a fault of YAML', () => {
  expect(diagnose('initial: [a\ntransitions: []\n')).toMatchObject([{ code: 'syntax', severity: 'error' }]);
});

test('a fault in an imported file is shown on its import, with its own place', () => {
  const options = among({ 'a.efa.yaml': 'import: b.efa.yaml', 'b.efa.yaml': `${HEAD}marked: bussy` });
  const text = 'name: x\ncomponents: { a: { import: a.efa.yaml } }';
  expect(marked(text, options)).toContain('import: «a.efa.yaml»');
  expect(diagnose(text, options)).toMatchObject([
    { code: 'unknown-state', cause: { file: 'b.efa.yaml', location: { line: 12, column: 9 } } },
  ]);
});
