import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LEAKING, OPAQUE, reply } from '../../../test/support/models.js';
import { folderWith, git } from '../../../test/support/process.js';
import { briefly, pullRequest } from './pull-request.js';

const OPENS = 'this change opens a leak';

test('an old leak is a notice, a new one an error with its cause, and a mended one is in the summary', () => {
  const base = {
    'old.efa.yaml': LEAKING,
    'edited.efa.yaml': LEAKING,
    'new.efa.yaml': OPAQUE,
    'mended.efa.yaml': LEAKING,
  };
  const outcome = pullRequest(base, {
    'edited.efa.yaml': `${LEAKING}# edited\n`,
    'new.efa.yaml': LEAKING,
    'mended.efa.yaml': OPAQUE,
  }).run();
  expect(briefly(outcome)).toEqual([
    'error new.efa.yaml:7 new leak',
    'notice edited.efa.yaml:7 existing leak',
    'notice old.efa.yaml:7 existing leak',
    `error new.efa.yaml:5 ${OPENS}`,
  ]);
  expect(outcome.summary).toMatch(/✅ mended \| stays secret \(current-state\) \| mended.efa.yaml:7/);
  expect(outcome).toMatchObject({ status: 1, outputs: { leaks: '3', 'new-leaks': '1', opaque: '1' } });
});

test('old leaks alone pass, but not on other events', () => {
  const { run } = pullRequest({ 'a.efa.yaml': LEAKING }, { 'README.md': 'text' });
  expect(run().status).toBe(0);
  for (const event of ['merge_group', 'push'])
    expect(briefly(run({}, { GITHUB_EVENT_NAME: event }))).toEqual(['error a.efa.yaml:7 leak']);
});

test('a new file has no base, so its leak is new', () => {
  expect(briefly(pullRequest({ 'a.efa.yaml': OPAQUE }, { '--b c.efa.yaml': LEAKING }).run())).toEqual([
    'error --b c.efa.yaml:7 new leak',
  ]);
});

test('a renamed file keeps its old leak, and a deleted or hidden one is a warning', () => {
  const base = {
    'm/a.efa.yaml': LEAKING,
    'm/b.efa.yaml': `name: b${'b'.repeat(999)}\n${OPAQUE}`,
    'm/c.efa.yaml': `name: ${'c'.repeat(999)}\n${OPAQUE}`,
    'other/d.efa.yaml': `name: ${'d'.repeat(999)}\n${OPAQUE}`,
  };
  const change = (origin) => {
    git(origin, 'mv', 'm/a.efa.yaml', 'm/z.efa.yaml');
    git(origin, 'mv', 'm/c.efa.yaml', 'm/c.yaml.off');
    git(origin, 'rm', 'm/b.efa.yaml', 'other/d.efa.yaml');
  };
  const outcome = pullRequest(base, change).run({ models: 'm' });
  expect(briefly(outcome)).toEqual([
    'notice m/z.efa.yaml:7 existing leak',
    'warning m/b.efa.yaml:1 check-deleted',
    'warning m/c.efa.yaml:1 check-deleted',
  ]);
  expect(outcome.status).toBe(0);
});

test('turning green the easy way is a warning', () => {
  const base = Object.fromEntries(
    ['deleted', 'expected', 'hidden', 'weakened'].map((name) => [
      `${name}.efa.yaml`,
      reply('code != 7', 'nonSecret: cover'),
    ]),
  );
  const outcome = pullRequest(base, {
    'deleted.efa.yaml': LEAKING.replace(/checks:[^]*/, ''),
    'expected.efa.yaml': `${base['expected.efa.yaml']}    expect: leak\n`,
    'hidden.efa.yaml': `${base['hidden.efa.yaml']}observer: { values: false }\n`,
    'weakened.efa.yaml': reply('code != 7', 'nonSecret: [cover, secret]'),
  }).run();
  expect(briefly(outcome)).toEqual([
    'warning deleted.efa.yaml:1 check-deleted',
    'warning expected.efa.yaml:7 check-expects-leak',
    'warning hidden.efa.yaml:11 check-weakened',
    'warning weakened.efa.yaml:7 check-weakened',
    'warning deleted.efa.yaml:1 no-checks',
  ]);
  expect(outcome.summary).not.toMatch(/mended \|.*weakened.efa/);
});

test('a base that cannot be fetched is said, and every leak is new', () => {
  const { repository, run } = pullRequest({ 'a.efa.yaml': LEAKING }, { 'README.md': 'text' });
  git(repository, 'remote', 'remove', 'origin');
  const outcome = run();
  expect(briefly(outcome)).toEqual(['error a.efa.yaml:7 new leak', 'warning no-base']);
  expect(outcome.summary).toContain('every leak counts as new');
});

test('a checkout of the base itself hides no leak', () => {
  const outcome = pullRequest({ 'a.efa.yaml': LEAKING }, { 'README.md': 'text' }, { checkout: 'base' }).run(
    {},
    { GITHUB_EVENT_NAME: 'pull_request_target' },
  );
  expect(briefly(outcome)).toEqual(['error a.efa.yaml:7 new leak', 'warning no-base']);
});

describe('a branch that is behind its base', () => {
  const base = { 'a.efa.yaml': OPAQUE, 'b.efa.yaml': OPAQUE, 'c.efa.yaml': LEAKING };
  const meanwhile = { 'a.efa.yaml': `# one\n# two\n${OPAQUE}`, 'b.efa.yaml': LEAKING, 'c.efa.yaml': OPAQUE };
  const own = ['error a.efa.yaml:7 new leak', `error a.efa.yaml:5 ${OPENS}`];

  test("is annotated on its own lines, and is not blamed for the base's leak", () => {
    const outcome = pullRequest(base, { 'a.efa.yaml': LEAKING }, { meanwhile }).run();
    expect(briefly(outcome)).toEqual([own[0], 'notice b.efa.yaml:7 existing leak', own[1]]);
  });

  test('is compared with where it left, if the workflow checks out the head', () => {
    const outcome = pullRequest(base, { 'a.efa.yaml': LEAKING }, { meanwhile, checkout: 'head' }).run();
    expect(briefly(outcome)).toEqual([own[0], 'notice c.efa.yaml:7 existing leak', own[1]]);
  });
});

test('paths are from the repository, below the workspace and with a working directory', () => {
  const { run } = pullRequest({ 'svc/m/a.efa.yaml': OPAQUE }, { 'svc/m/a.efa.yaml': LEAKING }, { path: 'code' });
  expect(briefly(run({ 'working-directory': '.\\code\\svc\\', models: '.\\m\\*.efa.yaml' }))).toEqual([
    'error svc/m/a.efa.yaml:7 new leak',
    `error svc/m/a.efa.yaml:5 ${OPENS}`,
  ]);
});

describe('the line that opened a leak', () => {
  const model = (...lines) =>
    `events:\n  reply: { code: 0..9 }\n${lines.includes('ping') ? '  ping: {}\n' : ''}initial: start\ntransitions:\n${lines.filter((line) => line !== 'ping').join('\n')}\nchecks: { property: current-state, secret: secret }\n`;
  const step = (to, guard, event = 'reply') => `  - { from: start, to: ${to}, event: ${event}, guard: ${guard} }`;
  const block = (to, event) => `  - from: start\n    to: ${to}\n    event: ${event}`;
  const [secret, cover] = [step('secret', 'code < 5'), step('cover', 'code < 8')];

  test.each([
    [
      'a narrowed guard beside harmless changes',
      model(secret, cover),
      model(step('secret', 'code < 4'), step('other', 'code == 9'), step('cover', 'code < 3')),
      [7],
    ],
    [
      'an added transition with its event',
      model(secret, cover),
      model('ping', secret, cover, block('cover', 'reply'), block('secret', 'ping')),
      [11],
    ],
    [
      'a removed cover',
      model(cover, secret, step('cover', 'code == 9')),
      model(secret, step('cover', 'code == 9')),
      [5],
    ],
    [
      'a changed observer',
      `${model(secret, step('cover', 'code > 5'))}observer:\n  values: false\n`,
      `name: new\n${model(secret, step('cover', 'code > 5'))}observer:\n  values: x > 0\n`,
      [10],
    ],
    [
      'two changes that each open it',
      model(secret, cover),
      model(step('secret', 'code < 9'), cover, step('secret', 'code == 9')),
      [5, 7],
    ],
  ])('%s', (_, before, after, lines) => {
    const { annotations } = pullRequest({ 'a.efa.yaml': before }, { 'a.efa.yaml': after }).run();
    expect(annotations.filter(({ title }) => title.startsWith(OPENS)).map(({ line }) => Number(line))).toEqual(lines);
  });
});

test('a change to an imported file is a change to the model, and is marked there', () => {
  const plant = (event) => `3\n\nidle\t0\t2\na\tsecret\tc\to\n${event}\tcover\tc\to\n\nsecret\t0\t0\n\ncover\t0\t0\n`;
  const base = {
    'checks/a.efa.yaml': 'import: ../plant.fsm\nchecks: { property: current-state, secret: secret }\n',
    'plant.fsm': plant('a'),
  };
  const outcome = pullRequest(base, { 'plant.fsm': plant('b') }).run();
  expect(briefly(outcome)).toEqual(['error checks/a.efa.yaml:2 new leak', `error plant.fsm:5 ${OPENS}`]);
  expect(outcome.annotations[0].message).toContain('(plant.fsm:4)');
});

test('an import cannot leave the workspace', () => {
  const outside = folderWith({ 'private.efa.yaml': 'password: hunter2' });
  const outcome = pullRequest(
    { 'a.efa.yaml': OPAQUE },
    { 'a.efa.yaml': `import: ../${basename(outside)}/private.efa.yaml` },
  ).run();
  expect(outcome.annotations).toMatchObject([
    { title: 'import', message: expect.stringContaining('outside the workspace') },
  ]);
  expect(outcome.log).not.toContain('password');
});
