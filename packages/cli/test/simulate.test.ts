import { join } from 'node:path';
import { expect, test } from 'vitest';
import { OPAQUE } from '../../../test/support/models.js';
import { ROOT, efa, folderWith } from '../../../test/support/process.js';
import { LONG } from '../../../test/support/rounds.js';

const [LEAKING, MENDED] = ['leaking', 'mended'].map((name) => `examples/session-token/${name}.efa.yaml`);

test('given events show states, variables and what the intruder sees', () => {
  const { status, stdout } = efa(ROOT, 'simulate', LEAKING, 'adminLogin', 'login(2)', 'request(token = 2)');
  expect(stdout).toContain('2. out → in by login(token: 2), seen; then issued = 2, session = 2, adminCame = true');
  expect(stdout).toContain('The intruder sees: login(token: 2) request(token: 2)');
  expect(status).toBe(0);
});

test('an event that no run can perform ends the simulation', () => {
  expect(efa(ROOT, 'simulate', LEAKING, 'login(1)', 'request(9)')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('No run goes on with request(9).'),
  });
});

test('later events choose among nondeterministic steps', () => {
  const { json } = efa(
    ROOT,
    'simulate',
    'examples/login/leaking.efa.yaml',
    'login(bob)',
    'lookup',
    'reject(404)',
    '--format',
    'json',
  );
  expect(json.run.map(({ to }) => to)).toEqual(['asked', 'stranger', 'idle']);
});

test.each([
  ['logn(1)', 'Did you mean "login"?'],
  ['login', 'Write login(token)'],
  ['login(-1)', 'has no value -1'],
])('%s is bad usage', (event, message) => {
  expect(efa(ROOT, 'simulate', LEAKING, event)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('a witness replays', () => {
  const { stdout, json: report } = efa(ROOT, 'check', LEAKING, '--format', 'json');
  const file = join(folderWith({ 'report.json': stdout }), 'report.json');
  const { start, run, observation } = report.results[0].witness;
  expect(efa(ROOT, 'simulate', LEAKING, '--witness', file, '--format', 'json').json).toEqual({
    version: 1,
    start,
    run,
    observation,
  });
  expect(efa(ROOT, 'simulate', MENDED, '--witness', file, '--check', 'other').status).toBe(2);
});

test('random steps follow the seed', () => {
  const run = (seed) => efa(ROOT, 'simulate', MENDED, '--steps', '12', '--seed', seed, '--format', 'json').json.run;
  expect(run('5')).toHaveLength(12);
  expect(run('5')).toEqual(run('5'));
  expect(run('5')).not.toEqual(run('6'));
});

test('a secret that is never reached is a warning of both lint and check', () => {
  const folder = folderWith({
    'a.efa.yaml': OPAQUE.replace('to: secret, event: reply', 'to: secret, event: reply, guard: code > 9'),
  });
  expect(efa(folder, 'check', '--format', 'json')).toMatchObject({
    status: 0,
    json: { diagnostics: [{ code: 'unreachable-secret', location: { line: 7 } }, { code: 'dead-guard' }] },
  });
  expect(efa(folder, 'lint')).toMatchObject({ status: 0, stdout: expect.stringContaining('3 problems in 1 model') });
  expect(efa(folder, 'lint', '--strict').status).toBe(1);
});

test.runIf(LONG)('the examples have nothing to lint', () => {
  expect(efa(ROOT, 'lint', 'examples', '--format', 'json').json.diagnostics).toEqual([]);
});
