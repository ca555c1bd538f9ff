import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ENDLESS, INVALID, LEAKING, NEEDS_Z3, OPAQUE, reply } from '../../../test/support/models.js';
import { ROOT, efa, folderWith } from '../../../test/support/process.js';
import { LONG } from '../../../test/support/rounds.js';

describe('exit status', () => {
  test.each([
    ['opaque', [OPAQUE], 0],
    ['a leak', [OPAQUE, LEAKING], 1],
    ['an expected leak', [reply('code != 7', 'expect: leak')], 0],
    ['a missing leak', [reply('true', 'expect: leak')], 1],
    ['an invalid model beside a leak', [LEAKING, INVALID], 2],
    ['no model', [], 2],
    ['no checks', ['initial: a\ntransitions: []'], 0],
  ])('%s', (_, models, status) => {
    expect(efa(folderWith(Object.fromEntries(models.map((text, i) => [`${i}.efa.yaml`, text]))), 'check').status).toBe(
      status,
    );
  });

  test.each([
    [['check', '--timeout', 'soon']],
    [['check', '--jobs', '0']],
    [['check', '--format', 'pdf']],
    [['chek']],
    [[]],
  ])('bad usage: %j', (args) =>
    expect(efa(folderWith({ 'a.efa.yaml': OPAQUE }), ...args)).toMatchObject({ status: 2, stdout: '' }),
  );

  test('help and version', () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'packages/cli/package.json'), 'utf8'));
    expect(efa(ROOT, '--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
    expect(efa(ROOT, 'check', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Exit status') });
  });
});

test('JSON has the results of valid files and the diagnostics of the others', () => {
  const { json } = efa(
    folderWith({ 'm/a.efa.yaml': INVALID, 'm/b.efa.yml': LEAKING, 'z.efa.yaml': NEEDS_Z3 }),
    'check',
    '--format',
    'json',
  );
  expect(json).toMatchObject({
    version: 1,
    results: [
      {
        file: 'm/b.efa.yml',
        check: 'stays secret',
        property: 'current-state',
        verdict: 'leak',
        location: { line: 7, column: 5 },
        stats: { milliseconds: expect.any(Number) },
      },
      { file: 'z.efa.yaml', witness: { observation: [{ event: 'get', values: ['"777"'] }] } },
    ],
    diagnostics: [{ file: 'm/a.efa.yaml', severity: 'error', code: 'unknown-name', location: { line: 5, column: 52 } }],
  });
});

test('text tells the observation and the run', () => {
  const { stdout } = efa(folderWith({ 'a.efa.yaml': LEAKING }), 'check');
  expect(stdout).toContain(
    'a.efa.yaml:7:5 leak: stays secret (current-state)\n  reply.code gives away that the system is in a secret state (secret). The intruder sees reply(code: 7);',
  );
  expect(stdout).toMatch(/reply\(code: 7\) +→ secret \(secret\) +✗ shows reply\(code: /);
});

test('a check that is stuck in the solver is unknown, and the others go on', () => {
  const folder = folderWith({
    'a.efa.yaml': ENDLESS.replace('secret: start }', 'secret: start, expect: leak }'),
    'b.efa.yaml': OPAQUE,
  });
  const { status, json } = efa(folder, 'check', '--timeout', '2', '--jobs', '1', '--format', 'json');
  expect(json.results.map(({ verdict, reason }) => reason ?? verdict)).toEqual(['time', 'leak', 'opaque']);
  expect(status).toBe(3);
});

describe('finding models', () => {
  const FILES = {
    'b/x.efa.yaml': OPAQUE,
    'a/[y].efa.yaml': OPAQUE,
    'a/other.yaml': '',
    '.ci/z.efa.yml': OPAQUE,
    'node_modules/p/n.efa.yaml': LEAKING,
  };
  const found = (folder, ...paths) =>
    efa(folder, 'check', '--format', 'json', ...paths).json.results.map(({ file }) => file);

  test.each([
    [[], ['.ci/z.efa.yml', 'a/[y].efa.yaml', 'b/x.efa.yaml']],
    [
      ['b', './a/', 'b/x.efa.yaml'],
      ['b/x.efa.yaml', 'a/[y].efa.yaml'],
    ],
    [['a/[y].efa.yaml'], ['a/[y].efa.yaml']],
    [['{a,b}/*'], ['a/[y].efa.yaml', 'b/x.efa.yaml']],
    [['!a', '!.ci/**'], ['b/x.efa.yaml']],
  ])('%j', (paths, files) => expect(found(folderWith(FILES), ...paths)).toEqual(files));

  test('follows a link to a model, but not a link to a folder', () => {
    const folder = folderWith({ 'a.efa.yaml': OPAQUE });
    symlinkSync('a.efa.yaml', join(folder, 'link.efa.yaml'));
    symlinkSync('.', join(folder, 'loop'));
    expect(found(folder)).toEqual(['a.efa.yaml', 'link.efa.yaml']);
  });

  test('one path that names nothing fails the run', () => {
    const { status, stdout } = efa(folderWith(FILES), 'check', 'b', 'typo/*.efa.yaml');
    expect(status).toBe(2);
    expect(stdout).toContain('No model found for "typo/*.efa.yaml"');
  });
});

test('efa observer prints Figures 8 and 9', () => {
  const file = 'examples/paper/figure-7.efa.yaml';
  expect(efa(ROOT, 'observer', file).stdout).toMatch(/<x1> where x1 == 5 → \{q2\}[^]*6 states, 9 transitions/);
  expect(efa(ROOT, 'observer', file, '--reverse').stdout).toContain('4 states, 8 transitions');
});

test.runIf(LONG)('every example has the verdict it is there to show', () => {
  const { status, json } = efa(ROOT, 'check', 'examples', '--format', 'json');
  expect(json.diagnostics).toEqual([]);
  expect(status).toBe(0);
  for (const { file, verdict } of json.results.filter((result) => /\/(leaking|mended)\./.test(result.file))) {
    expect(verdict, file).toBe(file.includes('leaking') ? 'leak' : 'opaque');
  }
});
