import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AWKWARD_MODEL, INVALID, LEAKING, NEEDS_Z3, OPAQUE } from '../../../test/support/models.js';
import { ROOT, efa, folderWith, git, repositoryWith } from '../../../test/support/process.js';
import { briefly, pullRequest } from './pull-request.js';
import { runAction } from './runner.js';

const many = (prefix, count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`${prefix}${i + 10}.efa.yaml`, text]));

test('past ten annotations nothing is lost, and new leaks come first', () => {
  const [old, invalid, fresh] = [many('a', 12, LEAKING), many('b', 3, INVALID), many('z', 11, `name: z\n${LEAKING}`)];
  const outcome = pullRequest(old, { ...invalid, ...fresh }).run();
  expect(briefly(outcome).map((line) => line.replace(/ \S+/, ''))).toEqual([
    ...Array(10).fill('error new leak'),
    ...Array(10).fill('notice existing leak'),
  ]);
  for (const [files, line] of [
    [old, 7],
    [invalid, 5],
    [fresh, 8],
  ]) {
    for (const file of Object.keys(files)) {
      expect(outcome.log).toMatch(new RegExp(`^${file}:${line}:`, 'm'));
      expect(outcome.summary).toContain(`${file}:${line}`);
    }
  }
});

test('outputs give the counts, the report and the SARIF file', () => {
  const repository = repositoryWith({ 'a.efa.yaml': LEAKING, 'b.efa.yaml': OPAQUE, 'c.efa.yaml': INVALID });
  const { outputs } = runAction(repository, { 'sarif-file': 'out/efa.sarif' });
  expect(outputs).toMatchObject({ opaque: '1', leaks: '1', unknowns: '0', invalid: '1' });
  expect(JSON.parse(readFileSync(outputs.report, 'utf8')).results).toHaveLength(2);
  expect(JSON.parse(readFileSync(join(repository, 'out/efa.sarif'), 'utf8')).runs[0].results).toHaveLength(2);
});

test('shards check each model once, and their reports merge', () => {
  const repository = repositoryWith({ 'a.efa.yaml': OPAQUE, 'b.efa.yaml': LEAKING });
  const shards = [1, 2, 3].map((index) => runAction(repository, { shard: `${index}/3` }));
  expect(shards.map(({ status }) => status)).toEqual([0, 1, 0]);
  const merged = efa(repository, 'report', ...shards.map(({ outputs }) => outputs.report), '--format', 'json');
  expect(merged).toMatchObject({ status: 1, json: { results: [{ file: 'a.efa.yaml' }, { file: 'b.efa.yaml' }] } });
});

test('globs are expanded, one a line', () => {
  const repository = repositoryWith({
    'a/x/1.efa.yaml': LEAKING,
    'b/2.efa.yaml': LEAKING,
    'b/3.efa.yaml': LEAKING,
    'c/4.efa.yaml': LEAKING,
  });
  const { annotations } = runAction(repository, { models: './a/**/*.efa.yaml\r\n\n  b/*.efa.{yaml,json}\n!b/3.*\n' });
  expect(annotations.map(({ file }) => file)).toEqual(['a/x/1.efa.yaml', 'b/2.efa.yaml']);
});

test('text from a model or a file name makes no command', () => {
  const repository = repositoryWith({
    'a.efa.json': AWKWARD_MODEL,
    '::stop-commands::x.efa.yaml': 'x: "##[error]"\n::warning::y: 1\ninitial: a\ntransitions: []',
  });
  const { commands, log } = runAction(repository);
  expect(commands.map(({ name, file }) => `${name} ${file}`)).toEqual([
    'error a.efa.json',
    ...Array(2).fill('error ::stop-commands::x.efa.yaml'),
  ]);
  expect(log).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
});

test('a link makes the action neither read nor write outside the workspace, nor read .git', () => {
  const outside = folderWith({ 'private.yaml': 'password: hunter2', 'more/b.efa.yaml': 'password: hunter2' });
  const repository = repositoryWith({ 'ok.efa.yaml': OPAQUE });
  const links = {
    'a.efa.yaml': join(outside, 'private.yaml'),
    'config.efa.yaml': '.git/config',
    more: join(outside, 'more'),
    'efa.sarif': join(outside, 'private.yaml'),
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(repository, name));
  const outcome = runAction(repository, { 'sarif-file': 'efa.sarif' });
  expect(briefly(outcome)).toEqual(['error a.efa.yaml:1 unreadable-file', 'error config.efa.yaml:1 unreadable-file']);
  expect(outcome.log + outcome.summary).not.toMatch(/password|core/);
  expect(readFileSync(join(outside, 'private.yaml'), 'utf8')).toBe('password: hunter2');
  expect(runAction(repository, { models: 'ok.efa.yaml', 'sarif-file': 'more/efa.sarif' }).log).toContain(
    'lies behind a link',
  );
});

test('the tree of a release tag runs alone, with Z3 and without any tool', () => {
  const clone = repositoryWith({ '.gitignore': 'dist/\nnode_modules/\n' });
  const needed = [
    'action.yml',
    'README.md',
    'LICENSE',
    'scripts',
    ...['package.json', 'launch.js', 'dist/bundle'].map((file) => `packages/action/${file}`),
  ];
  for (const file of needed) cpSync(join(ROOT, file), join(clone, file), { recursive: true });
  git(clone, 'config', 'user.name', 'efa tests');
  git(clone, 'config', 'user.email', 'tests@example.invalid');
  const [tag] = execFileSync('bash', ['scripts/tag-action.sh'], { cwd: clone, encoding: 'utf8' }).split(' ');
  const action = folderWith();
  execFileSync('sh', ['-c', 'git archive "$0" | tar -x -C "$1"', tag, action], { cwd: clone });
  const { status, log } = runAction(folderWith({ 'a.efa.yaml': NEEDS_Z3 }), {}, { action, env: { PATH: '' } });
  expect(log).toContain('get(id: "777")');
  expect(log).not.toContain('lockfile');
  expect(status).toBe(1);
});

test('a report keeps the hiding under "repair" beside the better fix, and efa report reads either', () => {
  const repository = repositoryWith({ 'a.efa.yaml': LEAKING });
  const report = JSON.parse(readFileSync(runAction(repository).outputs.report, 'utf8'));
  const [{ fix, ...older }] = report.results;
  expect([older.repair.hide, fix.rewrite.length]).toEqual([[{ event: 'reply', param: 'code' }], 1]);
  const folder = folderWith({
    'new.json': JSON.stringify(report),
    'old.json': JSON.stringify({ ...report, results: [older] }),
  });
  expect(efa(folder, 'report', 'new.json').stdout).toContain('answer alike');
  expect(efa(folder, 'report', 'old.json').stdout).toContain('hide reply.code');
});

test('an annotation explains the leak and offers a fix, and the summary draws it', () => {
  const { annotations, summary } = runAction(repositoryWith({ 'a.efa.yaml': LEAKING }));
  for (const text of [annotations[0].message, summary]) {
    expect(text).toContain('reply (line 5) needs code != 7, but code is 7.');
    expect(text).toContain(
      'A fix that was checked: answer alike: in start, let reply (line 5) allow any values, as at line 4.',
    );
  }
  expect(summary).toContain('```mermaid\nflowchart LR');
});
