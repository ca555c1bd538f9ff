import { expect, test } from 'vitest';
import { efa, folderWith, write } from '../../../test/support/process.js';

const model = (variables, guard, checks) => `events: { tell: { v: 0..127 } }
variables: { ${variables} }
initial: idle
transitions: { from: idle, to: idle, event: tell, guard: '${guard}' }
checks: ${checks}`;
const HALVED = model(
  'key: 0..255',
  'v == key / 2 and v == 21',
  '[{ property: anonymity, secretValue: key, k: 3 }, { property: current-state, secretWhen: key == 42 }]',
);

test('each format of a saved report says which values remain, and notes are no annotations', () => {
  const folder = folderWith({ 'a.efa.yaml': HALVED });
  const { stdout, json } = efa(folder, 'check', '--format', 'json');
  expect(json.results[0].explanation.values).toMatchObject({
    bits: 7,
    possible: [{ count: '256' }, { count: '2', listed: [{ key: '42' }, { key: '43' }] }],
  });
  expect(json.results[1].notes.map(({ code }) => code)).toEqual(['one-value']);
  expect(json.diagnostics).toEqual([]);
  write(folder, { 'report.json': stdout });
  for (const format of ['text', 'markdown', 'github', 'html']) {
    const text = efa(folder, 'report', 'report.json', '--verbose', '--format', format).stdout;
    for (const words of ['knows that key is 42 or 43', 'is left with 2 of 256 values, so it has learned 7 of 8 bits.'])
      expect(text).toContain(words);
    expect(text).toContain('2 of 256: key = 42 or 43');
    expect(text).not.toContain('at first: idle');
    expect(text).toContain('To ask what it learns of the value');
    expect(text).not.toMatch(/^::.*To ask what/m);
  }
});

test.each([
  ['pin: 0..9999', 'pin', 'v == pin / 100', '100 of 10,000: 1200 <= pin <= 1299'],
  ['pin: nat', 'pin', 'v == pin / 100', 'narrows infinitely many values to 100: 1200 <= pin <= 1299.'],
  ['pin: 2 of 0..9', 'pin', 'v == pin[0] * pin[1] and pin[0] < 4', '2 of 100: pin = [2, 6] or [3, 4]'],
  ['a: 0..9, b: bool', '[a, b]', 'v == a + 5', '2 of 20: (a, b) = (7, false) or (7, true)'],
  ['hash: bits(160)', 'hash', 'hash >> 140 == 0', 'narrows 2^160 values to 2^140'],
])('estimate tells the values of %s', (variables, secret, guard, words) => {
  const folder = folderWith({
    'a.efa.yaml': model(variables, guard, `{ property: anonymity, secretValue: ${secret} }`),
  });
  const { stdout, status } = efa(folder, 'estimate', 'a.efa.yaml', 'tell<12>');
  expect(stdout).toContain(words);
  expect(stdout).not.toContain('idle');
  expect(status).toBe(0);
});
