import { expect, test } from 'vitest';
import { efa, folderWith } from '../../../test/support/process.js';
import { FSM, WMOD } from '../../formats/test/fixtures.js';

test("another tool's file is checked directly", () => {
  const folder = folderWith({ 'plant.fsm': FSM });
  const status = (...args) => efa(folder, 'check', ...args).status;
  expect([0, 1].map((k) => status('plant.fsm', '--secret', 'café', '--property', 'strong-k-step', '--k', k))).toEqual([
    0, 1,
  ]);
  expect(status('*.fsm', '--secret', 'café,end\\, at last')).toBe(1);
  expect(status('plant.fsm', '--secret', 'end\\, at last', '--observe', 'none')).toBe(0);
  expect([
    status('plant.fsm', '--secret', 'cafe'),
    status('plant.fsm', '--secret', ''),
    status('plant.fsm', '--k', '1'),
  ]).toEqual([2, 2, 2]);
});

test('a witness names the lines of each component in the imported file', () => {
  const folder = folderWith({
    'lib/p.wmod': WMOD,
    'a.efa.yaml': 'import: lib/p.wmod\nchecks: { property: strong-infinite-step, secret: plant.café }',
  });
  expect(efa(folder, 'check', '--verbose').stdout).toContain(
    'by go, seen; then n = 1 (plant at lib/p.wmod:9, watch at lib/p.wmod:11)',
  );
  expect(efa(folder, 'lint', '--format', 'json').json.diagnostics).toEqual([]);
});

test('convert keeps the verdict, and replaces no file unasked', () => {
  const folder = folderWith({ 'p.wmod': WMOD });
  const args = [
    'convert',
    'p.wmod',
    '--secret',
    'plant.café',
    '--property',
    'strong-infinite-step',
    '-o',
    'p.efa.yaml',
  ];
  expect([efa(folder, ...args).status, efa(folder, ...args).status, efa(folder, ...args, '--force').status]).toEqual([
    0, 2, 0,
  ]);
  expect(efa(folder, 'check').status).toBe(1);
  expect(efa(folder, 'convert', 'p.efa.yaml', '-o', 'p.fsm').stderr).toContain('cannot hold checks');
  expect(efa(folder, 'check', 'p.fsm', '--secret', '(café, on)(1)', '--property', 'strong-infinite-step').status).toBe(
    1,
  );
});

test('flags that disagree on control stop a repair, but not a check', () => {
  const folder = folderWith({
    'a.fsm': '2\ns\t1\t1\ne\tt\tc\to\nt\t1\t1\ne\tt\tuc\to\n',
    'a.efa.yaml': 'import: a.fsm\nchecks: { property: current-state, secret: t }',
    'b.efa.yaml': 'import: a.fsm\ncontrollable: e\nchecks: { property: current-state, secret: t }',
  });
  expect(efa(folder, 'check', 'a.efa.yaml').status).toBe(1);
  const refused = efa(folder, 'repair', 'a.efa.yaml');
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringMatching(/a\.fsm:5:1 error: The event "e"/)]);
  expect(efa(folder, 'repair', 'b.efa.yaml').status).toBe(1);
});

test('oneOf decides the inclusion of two languages', () => {
  const folder = folderWith({
    'even.mata': '@NFA\n%Initial p\n%Final p\np a q\nq a p\n',
    'any.mata': '@NFA\n%Initial p\n%Final p\np a p\n',
    'a.efa.yaml': `oneOf: { even: even.mata, any: any.mata }
checks:
  - { property: current-state, secret: { marked: even }, nonSecret: { marked: any } }
  - { property: current-state, secret: { marked: any }, nonSecret: { marked: even } }`,
  });
  expect(efa(folder, 'check', '--format', 'json').json.results).toMatchObject([
    { verdict: 'opaque' },
    { verdict: 'leak', witness: { run: [{ event: 'a', file: 'any.mata', line: 4 }] } },
  ]);
});
