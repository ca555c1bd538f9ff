import { createHash } from 'node:crypto';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { LEAKING, OPAQUE } from '../../../test/support/models.js';
import { commit, folderWith, git, repositoryWith, write } from '../../../test/support/process.js';
import { LONG } from '../../../test/support/rounds.js';
import { briefly, pullRequest } from './pull-request.js';

const importing = (file) => `import: ${file}\nchecks: { property: current-state, secret: secret }\n`;
const EXISTING = 'notice a.efa.yaml:2 existing leak';
const NEW = 'error a.efa.yaml:2 new leak';

describe('a submodule', () => {
  const submodule = (repository, ...args) => git(repository, '-c', 'protocol.file.allow=always', 'submodule', ...args);

  function bumping(before, change) {
    const library = repositoryWith(before);
    const origin = repositoryWith({ 'a.efa.yaml': importing('link/sys.yaml') });
    submodule(origin, 'add', pathToFileURL(library).href, 'lib');
    symlinkSync('lib', join(origin, 'link'));
    commit(origin);
    change(library);
    commit(library);
    const request = pullRequest(origin, () => git(join(origin, 'lib'), 'pull', '--quiet'));
    submodule(request.repository, 'update', '--init', '--depth=1');
    return request;
  }

  test('is read at the commit that the base names', () => {
    const edit = (text) => (library) => write(library, { 'sys.yaml': text });
    expect(briefly(bumping({ 'sys.yaml': LEAKING }, edit(`${LEAKING}# edited\n`)).run())).toEqual([EXISTING]);
    expect(briefly(bumping({ 'sys.yaml': OPAQUE }, edit(LEAKING)).run())).toEqual([
      NEW,
      'error link/sys.yaml:5 this change opens a leak',
    ]);
  });

  test('loses no model in silence', () => {
    const { run, repository } = bumping({ 'sys.yaml': LEAKING, 'b.efa.yaml': OPAQUE }, (library) =>
      rmSync(join(library, 'b.efa.yaml')),
    );
    const url = git(join(repository, 'lib'), 'remote', 'get-url', 'origin');
    git(join(repository, 'lib'), 'remote', 'remove', 'origin');
    expect(briefly(run())).toEqual([NEW, 'warning no-base', 'warning no-base']);
    git(join(repository, 'lib'), 'remote', 'add', 'origin', url);
    expect(briefly(run())).toEqual([EXISTING, 'warning lib/b.efa.yaml:1 check-deleted']);
  });
});

describe('a file in LFS', () => {
  const hash = (text) => createHash('sha256').update(text).digest('hex');
  const pointer = (text) =>
    `version https://git-lfs.github.com/spec/v1\noid sha256:${hash(text)}\nsize ${Buffer.byteLength(text)}\n`;
  const EDITED = `${LEAKING}# edited\n`;

  function changing(after, more = {}) {
    const base = {
      'a.efa.yaml': importing('sys.yaml'),
      'sys.yaml': pointer(LEAKING),
      '.gitattributes': 'sys.yaml filter=lfs\n',
    };
    const request = pullRequest(base, { 'sys.yaml': pointer(after), ...more });
    write(request.repository, { 'sys.yaml': after });
    return request;
  }
  const serve = (repository, text) =>
    git(repository, 'config', 'filter.lfs.smudge', `cat ${join(folderWith({ object: text }), 'object')}`);

  test('is the checked-out one if it has not changed', () => {
    expect(briefly(changing(LEAKING).run())).toEqual([EXISTING]);
  });

  test("comes from LFS's store, or draws a warning", () => {
    const { run, repository } = changing(EDITED);
    expect(briefly(run())).toEqual([NEW, 'warning no-base']);
    write(repository, { [`.git/lfs/objects/${hash(LEAKING).replace(/^(..)(..)/, '$1/$2/$&')}`]: LEAKING });
    expect(briefly(run())).toEqual([EXISTING]);
  });

  test("comes through LFS's filter, if its hash is right and the server is the base's", () => {
    const { run, repository } = changing(EDITED);
    serve(repository, EDITED);
    expect(briefly(run())).toEqual([NEW, 'warning no-base']);
    serve(repository, LEAKING);
    expect(briefly(run())).toEqual([EXISTING]);
    const redirected = changing(EDITED, { '.lfsconfig': '[lfs]\n' });
    serve(redirected.repository, LEAKING);
    expect(briefly(redirected.run())).toEqual([NEW, 'warning no-base']);
  });
});

test.each(['../sys.yaml', 'generated.yaml'])('the import %s, which is not in git, has no base', (file) => {
  const { run, repository } = pullRequest({ 'a.efa.yaml': importing(file) }, {}, { path: 'code' });
  write(repository, { [file]: LEAKING });
  expect(briefly(run())).toEqual([NEW, 'warning no-base']);
});

test.runIf(LONG)('a model that is too large to load, in the checkout or at the base, takes no other down', () => {
  // Far past the memory, so that the speed of the machine plays no part.
  const steps = Array.from({ length: 300_000 }, (_, i) => `  - { from: s${i}, to: s${i + 1}, event: go }\n`);
  const huge = `initial: s0\ntransitions:\n${steps.join('')}`;
  const base = { 'a.efa.yaml': huge, 'b.efa.yaml': OPAQUE, 'c.efa.yaml': LEAKING };
  const outcome = pullRequest(base, { 'a.efa.yaml': LEAKING, 'b.efa.yaml': huge }).run({ memory: 32 });
  expect(briefly(outcome)).toEqual([
    'error a.efa.yaml:7 new leak',
    'notice c.efa.yaml:7 existing leak',
    'warning no-base',
    'error b.efa.yaml:1 limit-exceeded',
  ]);
});

test.each([
  ['merge', 5, 0],
  ['head', 5, 0],
  ['head', 5, 1],
  // The base is so far ahead that the first deepening from its tip ends inside the checkout's history.
  ['head', 20, 48],
  ['head', 99, 0],
])('a checkout of the %s, %i deep and %i behind, keeps its history', (checkout, depth, behind) => {
  const origin = repositoryWith({ 'a.efa.yaml': LEAKING });
  const advance = (count) => {
    for (let i = 0; i < count; i++) git(origin, 'commit', '--quiet', '--allow-empty', '--message', 'Change');
  };
  advance(Math.min(depth + 2, 25));
  const { run, repository } = pullRequest(origin, { 'README.md': 'text' }, { checkout, depth });
  git(origin, 'switch', '--quiet', 'main');
  git(repository, 'fetch', '--quiet', 'origin', 'main');
  advance(behind);
  const history = (ref) => git(repository, 'rev-list', ref).split('\n');
  const before = ['HEAD', 'origin/main'].map(history);
  expect(briefly(run())).toEqual(['notice a.efa.yaml:7 existing leak']);
  expect(['HEAD', 'origin/main'].map(history)).toEqual(before.map((commits) => expect.arrayContaining(commits)));
  git(repository, 'fsck', '--connectivity-only');
});
