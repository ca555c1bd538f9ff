import { loadModel } from '@efa/core';
import { check } from '@efa/opacity';
import { expect, test } from 'vitest';
import { efa, folderWith, write } from '../../../test/support/process.js';
import { annotationsOf } from '../src/render/annotations.js';
import { renderMarkdown } from '../src/render/markdown.js';
import { shortened } from '../src/render/shorten.js';
import { tableOf } from '../src/render/table.js';
import { renderText } from '../src/render/text.js';

const files = (
  missing,
  observer = '{ events: [ask, answer] }',
) => `events: { ask: { id: 1..3 }, find: {}, answer: { id: 1..3, status: 400..499 } }
initial: idle
transitions:
  - { from: idle, to: asked, event: ask }
  - { from: asked, to: private, event: find }
  - { from: asked, to: missing, event: find }
  - { from: private, to: done, event: answer, guard: id == 2 and status == 403 }
  - { from: missing, to: done, event: answer, guard: status == ${missing} }
observer: ${observer}
checks: { property: infinite-step, secret: private, nonSecret: missing }`;

const reportOf = async (text) => ({
  version: 1,
  results: await check(loadModel(text).model, { evidence: true }),
  diagnostics: [],
});

test('a leak leads with the difference, and the cover keeps the values that it can', async () => {
  const report = await reportOf(files(404));
  const sentence = 'The intruder sees answer(id: 2, status: 403) as unit 2; otherwise status would be 404.';
  expect(renderText(report).split('\n')[1]).toContain(sentence);
  expect(tableOf(report.results[0]).at(-1)).toEqual([
    '2',
    'answer(id: 2, status: 403)',
    'find → private (secret) → done',
    '✗ find → missing; shows answer(…, status: 404)',
  ]);
  const [first, second] = annotationsOf(report)[0].message.split('\n');
  expect(first).toContain(sentence);
  expect(second).toBe('In missing, answer (line 8) needs status == 404, but status is 403.');
  expect(renderMarkdown(report)).toContain(
    '| 2 | answer(id: 2, status: 403) | find → private (secret) → done | ✗ find',
  );
  expect(renderText(report)).not.toMatch(/The run behind it|hiding a name/);
  expect(renderText(report, false, true)).toContain('The run behind it');
});

test('values that leak under a hidden name are pointed out', async () =>
  expect(renderText(await reportOf(files(404, '{ events: [ask] }')))).toContain(
    'The name of answer is hidden, but hiding a name does not hide its values.',
  ));

test('a long run keeps its ends and the row where the cover fails', async () => {
  const { results } = await reportOf(`events: { try: { ok: bool } }
variables: { n: 0..30, real: bool }
initially: n == 0
initial: s
transitions: [{ from: s, to: s, event: try, guard: ok == (real and n == 20), update: { n: n + 1 } }]
checks: { property: current-state, secretWhen: real }`);
  const table = tableOf(results[0]);
  expect(table.map(([unit]) => unit)).toEqual(['unit', 'start', '1', '2', '…', '20', '21']);
  expect(table[1].slice(2)).toEqual(['s, real = true', 's, real = false']);
  expect(table.at(-1).at(-1)).toBe('✗ shows try(ok: false)');
});

test('evidence is sought only where it is shown, and a saved report keeps it', () => {
  const folder = folderWith({ 'a.efa.yaml': files(403) });
  expect(efa(folder, 'check', '--format', 'json').json.results[0]).not.toHaveProperty('evidence');
  const cover = 'find → missing → done';
  expect(efa(folder, 'check', '--format', 'markdown').stdout).toContain(cover);
  write(folder, { 'report.json': efa(folder, 'check', '--format', 'json', '--verbose').stdout });
  expect(efa(folder, 'report', 'report.json', '--verbose').stdout).toContain(cover);
  expect(efa(folder, 'report', 'report.json').stdout).not.toContain(cover);
}, 60_000);

test('a long string keeps its ends, and no escape is cut', () => {
  const text = `get<"a", "${'\\n'.repeat(500)}z">`;
  expect(shortened(text)).toBe(`get<"a", "${'\\n'.repeat(10)}…${'\\n'.repeat(9)}z" (501 characters)>`);
});

test('two long answers are cut around the place where they differ', () => {
  const answer = (word) => `${'a'.repeat(400)} ${word} ${'z'.repeat(400)}`;
  const folder = folderWith({
    'a.efa.yaml': `events: { ask: { answer: string } }
initial: [member, stranger]
transitions:
  - { from: member, to: member, event: ask, guard: 'answer == "${answer('known')}"' }
  - { from: stranger, to: stranger, event: ask, guard: 'answer == "${answer('fresh')}"' }
checks: { property: initial-state, secret: member }
`,
  });
  const lines = efa(folder, 'check').stdout.split('\n');
  expect(lines.filter((line) => line.includes('characters)') && !/known|fresh/.test(line))).toEqual([]);
  expect(lines.find((line) => line.includes('✗'))).toMatch(/…a+ known z+….*…a+ fresh z+…/);
  expect(efa(folder, 'draw', 'a.efa.yaml', '--lanes', '--format', 'dot').stdout).toContain('fresh');
});

test('of two long arrays, the start shows the items that differ', async () => {
  const { results } = await reportOf(`events: { show: { last: bool } }
variables: { vote: 12 of bool }
initially: all(i in 0..10, not vote[i])
initial: a
transitions: { from: a, to: a, event: show, guard: 'last == vote[11]' }
checks: { property: noninterference, secretValue: vote }`);
  expect(tableOf(results[0])[1].slice(2).sort()).toEqual(['a, vote[11] = false', 'a, vote[11] = true']);
});
