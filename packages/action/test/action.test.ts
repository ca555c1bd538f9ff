import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENDLESS, INVALID, LEAKING, NEEDS_Z3, OPAQUE, reply } from '../../../test/support/models.js';
import { ROOT, folderWith, repositoryWith } from '../../../test/support/process.js';
import { runAction } from './runner.js';

test('a leak is an error on the first line of its check, with the observation and the run', () => {
  const { status, annotations } = runAction(
    repositoryWith({ 'models/a.efa.yaml': LEAKING, 'models/b.efa.yaml': OPAQUE }),
  );
  expect(annotations).toMatchObject([
    { name: 'error', file: 'models/a.efa.yaml', line: '7', title: 'leak: stays secret (current-state)' },
  ]);
  expect(annotations[0].message.split('\n')[0]).toContain('reply.code gives away that the system is in a secret state');
  expect(annotations[0].message).toContain('start → secret by reply(code: 7)');
  expect(status).toBe(1);
});

test('opaque models and expected leaks pass in silence', () => {
  const repository = repositoryWith({ 'a.efa.yaml': OPAQUE, 'b.efa.yaml': reply('code != 7', 'expect: leak') });
  expect(runAction(repository)).toMatchObject({ status: 0, annotations: [] });
});

test('an invalid model is an error on the exact spot, and the others are still checked, with Z3', () => {
  const { status, annotations } = runAction(repositoryWith({ 'a.efa.yaml': INVALID, 'z.efa.yaml': NEEDS_Z3 }));
  expect(annotations).toMatchObject([
    { name: 'error', file: 'z.efa.yaml', message: expect.stringContaining('get(id: "777")') },
    { name: 'error', file: 'a.efa.yaml', line: '5', endLine: '5', col: '52', endColumn: '55', title: 'unknown-name' },
  ]);
  expect(status).toBe(1);
});

test('an unknown fails unless fail-on leaves it out', () => {
  const repository = repositoryWith({ 'a.efa.yaml': ENDLESS.replace(/.*easy.*\n/, '') });
  expect(runAction(repository, { timeout: 0.2 })).toMatchObject({
    status: 1,
    annotations: [{ name: 'error', title: 'unknown: hard (current-state)' }],
  });
  expect(runAction(repository, { timeout: 0.2, 'fail-on': 'leak, invalid' })).toMatchObject({
    status: 0,
    annotations: [{ name: 'warning' }],
  });
});

test('empty inputs mean the defaults', () => {
  const inputs = { models: '', 'working-directory': '', timeout: '', 'fail-on': '' };
  expect(runAction(repositoryWith({ 'a.efa.yaml': LEAKING }), inputs)).toMatchObject({
    status: 1,
    annotations: [{ file: 'a.efa.yaml' }],
  });
});

test.each([
  [{ models: 'nothing/*.efa.yaml', 'fail-on': 'none' }, 'No model found'],
  [{ 'fail-on': 'leek' }, 'Did you mean "leak"?'],
  [{ memory: '2GB' }, 'number of megabytes'],
  [{ timeout: '1m' }, 'number of seconds'],
  [{ 'working-directory': 'missing' }, 'is not a folder'],
  [{ 'working-directory': '..' }, 'outside the workspace'],
])('%j fails', (inputs, message) => {
  const outcome = runAction(repositoryWith({ 'a.efa.yaml': OPAQUE }), inputs);
  expect(outcome).toMatchObject({
    status: 1,
    annotations: [{ name: 'error', message: expect.stringContaining(message) }],
  });
});

test('without a bundle the launcher says that it builds, and a failed build fails the step', () => {
  const action = folderWith();
  for (const file of ['action.yml', 'package.json', 'packages/action/launch.js', 'scripts/bootstrap.js'])
    cpSync(join(ROOT, file), join(action, file));
  const { status, log } = runAction(
    repositoryWith({ 'a.efa.yaml': OPAQUE }),
    {},
    { action, env: { PATH: folderWith(), npm_config_offline: 'true', npm_config_cache: folderWith() } },
  );
  expect(log).toMatch(/built once from the lockfile[^]*::error::efa could not start/);
  expect(status).toBe(1);
});

test('warnings fail only if fail-on says so, and that word alone lets nothing else pass', () => {
  const warned = repositoryWith({ 'a.efa.yaml': OPAQUE.replace(/checks:[^]*/, '') });
  expect(runAction(warned)).toMatchObject({ status: 0, annotations: [{ name: 'warning', title: 'no-checks' }] });
  for (const words of ['warning', 'leak, warnings'])
    expect(runAction(warned, { 'fail-on': words })).toMatchObject({ status: 1, annotations: [{ name: 'error' }] });
  expect(runAction(repositoryWith({ 'a.efa.yaml': LEAKING }), { 'fail-on': 'warning' }).status).toBe(1);
  expect(runAction(repositoryWith({ 'a.efa.yaml': OPAQUE }), { 'fail-on': 'warning' }).status).toBe(0);
});

test.each([
  [{ 'sarif-file': 'models' }, {}, 'The sarif-file "models" is a folder'],
  [{ 'sarif-file': 'out/' }, {}, 'The sarif-file "out/" is a folder'],
  [{ 'sarif-file': 'models/a.efa.yaml/efa.sarif' }, {}, 'cannot be written: not a directory'],
  [{}, { GITHUB_STEP_SUMMARY: 'models' }, 'GITHUB_STEP_SUMMARY, "models", cannot be written'],
  [{}, { GITHUB_OUTPUT: 'missing/output' }, 'GITHUB_OUTPUT, "missing/output", cannot be written'],
  [{}, { RUNNER_TEMP: 'missing' }, 'The temporary folder "missing" cannot be written'],
])('a path that cannot be written is named: %j %j', (inputs, env, message) => {
  expect(runAction(repositoryWith({ 'models/a.efa.yaml': OPAQUE }), inputs, { env })).toMatchObject({
    status: 1,
    annotations: [{ name: 'error', message: expect.stringContaining(message) }],
  });
});
