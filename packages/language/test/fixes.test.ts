import { readModel } from '@efa/formats';
import { diagnose, difference, edited, fixesFor, problemsOf } from '@efa/language';
import { lint } from '@efa/opacity';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HEAD, among } from './support.js';

/** The texts that the fixes of the first problem give. */
async function fixed(text, options = {}) {
  const { model } = readModel(text, { file: 'model.efa.yaml', ...options });
  const errors = diagnose(text, options);
  const [problem] = errors.length > 0 ? errors : problemsOf(text, await lint(model), options);
  return (await fixesFor(text, problem, options)).map((fix) => edited(text, [fix]));
}

const step = (rest) => `${HEAD}  - { from: idle, to: idle, event: search, ${rest} }\n`;
const PLAIN =
  'initial: idle\ntransitions:\n  - { from: idle, to: waiting, event: request }\n  - { from: waiting, to: idle, event: reply }\n';

test.each([
  step('guard: «hitz|hits» == 1'),
  step('guard: query == «lunhc|lunch»'),
  step(`guard: 'query == «"lunch"|lunch»'`),
  step("guard: 'docs[0].«wrod|word» == query'"),
  step("guard: '«mni|min»(1, 2) == 1'"),
  step('«gaurd|guard»: hitz == 1'),
  step('update: { «trys|tries»: 0 }'),
  `${HEAD}  - «form|from»: idle\n    to: idle\n    event: save`,
  HEAD.replace('2 of Doc', '2 of «Dok|Doc»'),
  `${HEAD}observer: { params: { «serch|search».hits: false } }`,
  `${HEAD}observer: { params: { search.«hitz|hits»: false } }`,
  `${HEAD}checks: { property: «curent-state|current-state», secret: busy }`,
  `${HEAD}checks: { property: current-state, secret: «bussy|busy» }`,
  `${HEAD}states: [idle, busy, 'a, b']\nmarked: [«a b|"a, b"»]`,
  `${PLAIN}  - { from: idle, to: «wiating|waiting», event: reply }\nchecks: { property: current-state, secret: waiting }`,
  `${PLAIN}  - from: «wiating|waiting»\n    to: idle\n    event: reply\n`,
])('mends the typo of %#', async (marked) => {
  for (const text of [marked, `\uFEFF${marked}`.replaceAll('\n', '\r\n')])
    expect(await fixed(text.replace(/«(.*)\|.*»/, '$1'))).toEqual([text.replace(/«.*\|(.*)»/, '$1')]);
});

test('a hint about one copy keeps the index that stands for all', async () => {
  const text = `events: { reply: {} }
components:
  a: { initial: s, transitions: { for: i in 0..1, from: s, to: s, event: 'reply[i]' } }
  b: { initial: s, transitions: { for: i in 0..1, from: s, to: s, event: 'repply[i]' } }`;
  expect(await fixed(text)).toEqual([text.replace('repply', 'reply')]);
});

const BRIEF = `initial: idle
transitions:
  - { from: idle, to: secret, event: enter }
  - { from: secret, to: after, event: leave }
  - { from: after, to: after, event: ring }
  - { from: idle, to: other, event: skip }
observer: { events: ring }
checks:
`;

test('adds the lines that a warning names, in the style of the check', async () => {
  expect(await fixed(`${BRIEF}  - { property: infinite-step, secret: secret } # mine\n`)).toEqual([
    `${BRIEF}  - { property: infinite-step, secret: secret, nonSecret: [other] } # mine\n`,
    `${BRIEF}  - { property: strong-infinite-step, secret: secret } # mine\n`,
  ]);
  expect(await fixed(`${BRIEF}  property: infinite-step\n  secret: secret\n`)).toEqual([
    `${BRIEF}  property: infinite-step\n  secret: secret\n  nonSecret: [other]\n`,
    `${BRIEF}  property: strong-infinite-step\n  secret: secret\n`,
  ]);
});

test('writes two lines together', async () => {
  const text = `${BRIEF.replace('events: ring', 'events: enter')}  - { property: current-state, secret: secret }`;
  expect(await fixed(text)).toEqual([
    text.replace('current-state, secret: secret', 'strong-k-step, secret: secret, k: 0'),
  ]);
});

const STORE = `events: { put: { v: 0..3 } }
variables: { kept: 0..3 }
initial: s
transitions: { from: s, to: s, event: put, update: { kept: v } }
checks:`;

test.each([
  [' { A, B }', ' [{ A, B }, { NEW }]'],
  ['\n  A\n  # why\n  B\n', '\n  - A\n    # why\n    B\n  - { NEW }\n'],
  ['\n  - { A, B }\n', '\n  - { A, B }\n  - { NEW }\n'],
])('a check that is added has the same observer, and the old one stays: %j', async (before, after) => {
  const observer = 'observer: { values: false }';
  const spelt = (text) =>
    STORE +
    text
      .replace('A', 'property: anonymity')
      .replace(/(\s*)B/, `$1secretValue: kept${text.includes('{ A') ? ',' : ''}$1${observer}`)
      .replace('NEW', `property: noninterference, secretValue: [kept, put.v], ${observer}`);
  expect(await fixed(spelt(before))).toEqual([spelt(after)]);
});

test('a warning about the whole model gets its line at the top level', async () => {
  const files = { 'a.efa.yaml': PLAIN, 'b.efa.yaml': PLAIN.replace('reply', 'refuse') };
  const text = 'oneOf: { a: a.efa.yaml, b: b.efa.yaml }\n';
  expect(await fixed(text, among(files))).toEqual([`${text}sharedEventsOnly: true\n`]);
});

test("a user's own words are no advice, and advice that leaves an error is no fix", async () => {
  const name = JSON.stringify('Did you mean "busy"? add "marked: idle"');
  expect(await fixed(`${HEAD}checks: { property: current-state, secret: ${name} }`)).toEqual([]);
  expect(await fixed(`${HEAD}checks: { property: current-state, secret: tries }`)).toEqual([]);
});

test('a difference turns one text into the other, and splits no line break or character', () => {
  const text = fc
    .array(fc.constantFrom('a', '\r\n', '\n', '😀', '😁'), { maxLength: 5 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, text, (before, after) => {
      const edit = difference(before, after);
      expect(edited(before, [edit])).toBe(after);
      for (const cut of [edit.start, edit.end]) expect(before.slice(0, cut)).not.toMatch(/[\r\ud83d]$/);
    }),
    { seed: 1, numRuns: 500 },
  );
});
