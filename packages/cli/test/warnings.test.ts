import { join } from 'node:path';
import { loadModel } from '@efa/core';
import { expect, test } from 'vitest';
import { ROOT, efa, folderWith } from '../../../test/support/process.js';
import { LONG } from '../../../test/support/rounds.js';

const LAMP = `initial: dark
transitions:
  - { from: dark, to: lit, event: press }
  - { from: dark, to: dim, event: press }
  - { from: Lit, to: dark, event: buzz }
checks: { property: infinite-step, secret: lit }
`;

test('a warning fails only under --strict, unless the model accepts it', () => {
  const folder = folderWith({
    'slip.efa.yaml': LAMP,
    'meant.efa.yaml': `${LAMP}accept: unreachable-state`,
    'typo.efa.yaml': `${LAMP}accept: [unreachable-stat, check-deleted]`,
  });
  const run = (...args) => efa(folder, 'check', '--format', 'json', ...args);
  expect(run('slip.efa.yaml')).toMatchObject({
    status: 0,
    json: { results: [{ verdict: 'opaque' }], diagnostics: [{ code: 'unreachable-state', location: { line: 5 } }] },
  });
  expect(run('slip.efa.yaml', '--strict').status).toBe(1);
  expect(run('meant.efa.yaml', '--strict')).toMatchObject({ status: 0, json: { diagnostics: [] } });
  const { status, json } = run('typo.efa.yaml');
  expect([status, json.diagnostics.length]).toEqual([2, 2]);
  expect(json.diagnostics[0].message).toContain('Did you mean "unreachable-state"?');
});

test.each(['check', 'lint', 'repair'])('%s refuses a model that cannot start', (command) => {
  const folder = folderWith({ 'a.efa.yaml': `${LAMP}variables: { n: 0..3 }\ninitially: n > 3` });
  const { status, stdout, stderr } = efa(folder, command, 'a.efa.yaml');
  expect(status).toBe(2);
  expect(stdout + stderr).toMatch(/a\.efa\.yaml:8:12.*No values satisfy "initially".*no-initial/);
  expect(stdout).not.toContain('opaque');
});

test.runIf(LONG)('the mended examples and the starter model draw no warning', () => {
  const folder = folderWith();
  efa(folder, 'init');
  for (const command of ['check', 'lint']) {
    expect(efa(folder, command, '--strict').status).toBe(0);
    expect(efa(join(ROOT, 'examples'), command, '--strict', '*/mended.efa.yaml').status).toBe(0);
  }
});

test.each([
  ['p != q != r', true],
  ['p == q != r', true],
  ['i != j != 0', true],
  ['0 <= i != j != 5', true],
  ['(p != q) != r', false],
  ['p == q == r', false],
  ['0 <= i != j', false],
  ['i != j and j != 0', false],
])('the guard %s is easily misread: %s', (guard, warns) => {
  const text = `events: { e: { p: bool, q: bool, r: bool, i: int, j: int } }
initial: a
transitions: { from: a, to: a, event: e, guard: ${guard} }
`;
  const { model, diagnostics } = loadModel(text);
  expect(model).toBeDefined();
  expect(diagnostics).toMatchObject(warns ? [{ code: 'chained-comparison', location: { line: 3, column: 49 } }] : []);
  expect(loadModel(`${text}accept: chained-comparison`).diagnostics).toEqual([]);
});

test('a chain in a constant is pointed out once, where it is written', () => {
  const { diagnostics } = loadModel(`constants: { ODD: true != false != true, SAME: ODD }
initial: a
transitions: [{ from: a, to: a, event: e, guard: ODD }, { from: a, to: a, event: f, guard: SAME }]`);
  expect(diagnostics).toMatchObject([{ code: 'chained-comparison', location: { line: 1, column: 19 } }]);
});
