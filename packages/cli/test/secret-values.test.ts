import { beforeEach, expect, test } from 'vitest';
import { efa, folderWith, write } from '../../../test/support/process.js';
import { FORMATS } from '../src/render/formats.js';

/** Every floor from 1 up is announced as "up"; the ground floor is told exactly. */
const LIFT = `events: { call: { up: bool } }
variables: { floor: 0..3 }
initial: waiting
transitions:
  - { from: waiting, to: moving, event: call, guard: up == (floor > 0) }
`;
const CHECKS = `checks:
  - { name: value, property: noninterference, secretValue: floor, mayLearn: floor > 1 }
  - { name: crowd, property: anonymity, secretValue: floor }
  - { name: top, property: current-state, secretWhen: floor == 3, bothWays: true }
`;
let folder;
beforeEach(() => {
  folder = folderWith({ 'lift.efa.yaml': LIFT, 'asked.efa.yaml': LIFT + CHECKS });
});

test.each([
  [['--secret-value', 'floor'], 'noninterference', 'leak'],
  [
    ['--secret-value', 'floor', '--may-learn', 'min(floor, 1)', '--may-learn', 'floor == 3'],
    'noninterference',
    'opaque',
  ],
  [['--secret-value', 'floor', '--k', '2'], 'anonymity', 'leak'],
  [['--secret-when', 'floor == 3', '--non-secret-when', 'floor == 2', '--both-ways'], 'current-state', 'opaque'],
  [['--secret-when', 'floor == 3', '--both-ways', '--k', '1'], 'k-step', 'leak'],
  [['--secret-pairs', 'waiting:moving'], 'initial-and-final', 'leak'],
  [
    ['--secret-pairs', 'waiting:moving', '--non-secret-pairs', 'waiting:waiting,waiting:moving'],
    'initial-and-final',
    'opaque',
  ],
])('%j asks %s', (options, property, verdict) => {
  const { json } = efa(folder, 'check', 'lift.efa.yaml', ...options, '--format', 'json');
  expect(json.results).toMatchObject([{ property, verdict }]);
});

test.each([
  [['--may-learn', 'floor > 0'], '--may-learn goes with a secret'],
  [['--secret-value', 'floor', '--both-ways'], 'noninterference takes no bothWays'],
  [['--secret-value', 'floor', '--secret', 'moving'], 'takes no secret'],
  [['--secret-pairs', 'waiting'], 'Write each pair as first:last'],
  [['--secret-pairs', 'waiting:movin'], 'moving'],
])('%j is refused', (options, words) => {
  const { status, stdout, stderr } = efa(folder, 'check', 'asked.efa.yaml', ...options);
  expect(stdout + stderr).toContain(words);
  expect(status).toBe(2);
});

test('every format concludes in values, and a saved report is read back and replayed', async () => {
  const { stdout, json } = efa(folder, 'check', 'asked.efa.yaml', '--format', 'json');
  const conclusions = [
    `with floor = ${json.results[0].witness.ruledOut.floor}, up could be`,
    'It should be left with at least 2 values',
    'gives away that the system is in a non-secret state',
  ];
  write(folder, { 'report.json': stdout });
  const texts = [efa(folder, 'report', 'report.json', '--verbose').stdout];
  for (const format of Object.keys(FORMATS)) if (format !== 'json') texts.push(await FORMATS[format](json));
  for (const text of texts) for (const words of conclusions) expect(text).toContain(words);
  expect(texts[0]).toContain('← non-secret');
  expect(efa(folder, 'simulate', 'asked.efa.yaml', '--witness', 'report.json', '--check', 'crowd')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('The intruder sees: call(up: false)'),
  });
});

test('a secret value marks no state in a picture, but its leak is drawn', () => {
  const { stdout } = efa(folder, 'draw', 'lift.efa.yaml', '--secret-value', 'floor');
  expect(stdout).toContain('#d1242f');
  expect(stdout).not.toMatch(/#ffd8a8|#fff3df/);
});

test('the ends of a pair are drawn as partly secret', () => {
  const { stdout } = efa(folder, 'draw', 'lift.efa.yaml', '--secret-pairs', 'waiting:moving');
  expect(stdout.match(/#ffd8a8|#fff3df/g)).toEqual(['#fff3df', '#fff3df']);
});

test('convert writes the question into the model', () => {
  const question = ['--secret-value', 'floor', '--may-learn', 'min(floor, 1)'];
  efa(folder, 'convert', 'lift.efa.yaml', ...question, '--output', 'written.efa.yaml');
  expect(efa(folder, 'check', 'written.efa.yaml').stdout).toContain('opaque: noninterference');
});
