import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadModel } from '@efa/core';
import { expect, test } from 'vitest';
import { efa, folderWith } from '../../../test/support/process.js';
import { parseObservation } from '../src/commands/observations.js';
import { parseOccurrence } from '../src/commands/occurrences.js';
import { patched } from '../src/commands/patch.js';

const LAMPS = `constants: { N: 2 }
events: { show: { lamp: N of bool, code: [200, 404] } }
initial: [plain, special]
transitions:
  - { for: i in 0..1, from: plain, to: done, event: 'show[i]', guard: 'not lamp[N - 1]' }
  - { for: i in 0..1, from: special, to: done, event: 'show[i]', guard: i == 0 }
checks: { property: initial-state, secret: special }
`;
const { model } = loadModel(LAMPS);

test('--set reaches the model, and a misspelt constant is refused', () => {
  const folder = folderWith({ 'a.efa.yaml': LAMPS });
  const { params } = efa(folder, 'check', '--set', 'N=1', '--set', 'N=3', '--format', 'json').json.results[0].witness
    .run[0];
  expect(params).toMatchObject({ 'lamp[2]': 'true', code: expect.stringMatching(/^(200|404)$/) });
  for (const command of ['lint', 'simulate', 'observer', 'convert']) {
    const { status, stdout, stderr } = efa(folder, command, 'a.efa.yaml', '--set', 'M=3');
    expect([status, stdout + stderr]).toEqual([2, expect.stringContaining('no constant "M"')]);
  }
});

test('a repair hides the array of one copy', () => {
  const folder = folderWith({ 'a.efa.yaml': `${LAMPS}\ncontrollable: none\n` });
  expect(efa(folder, 'repair', 'a.efa.yaml', '--write').status).toBe(0);
  expect(readFileSync(join(folder, 'a.efa.yaml'), 'utf8')).toContain("'show[0].lamp': false");
});

test('a text that stands for several transitions is tightened only for all alike', async () => {
  const { location } = model.transitions[2];
  const apply = (...conditions) =>
    patched(model, LAMPS, {
      hide: [],
      mendsExpected: [],
      tighten: conditions.map((condition) => ({ location, condition })),
    });
  expect(await apply('lamp[0]', 'lamp[0]')).toContain('i == 0 and lamp[0]');
  expect([await apply('lamp[0]'), await apply('lamp[0]', 'lamp[1]')]).toEqual([undefined, undefined]);
});

test('an array is typed as its items, with or without brackets', () => {
  for (const list of [
    'true, false, 404',
    '[true, false], 404',
    'code = 404, lamp = [true, false]',
    'lamp: [true, false], code: 404',
    'lamp[1] = false, lamp[0] = true, 404',
  ])
    expect(parseOccurrence(model, `show[1](${list})`)).toEqual({ event: 'show[1]', params: [true, false, 404n] });
  expect(parseObservation(model, ['show[1]<[true, false], 404>'])[0].unit.values).toEqual([true, false, 404n]);
  expect(() => parseOccurrence(model, 'show[1](true, false, 403)')).toThrow('[200, 404]');
});
