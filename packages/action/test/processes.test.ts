// A pull request from a fork decides what lies in the workspace, so the action must run no program from there.
import { chmodSync, cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, folderWith, git, write } from '../../../test/support/process.js';
import { LONG } from '../../../test/support/rounds.js';
import { pullRequest } from './pull-request.js';

const model = (digits) => `events: { get: { id: int } }
initial: start
transitions:
  - { from: start, to: secret, event: get, guard: id * id == 49 }
  - { from: start, to: cover, event: get, guard: id < ${digits} }
checks: { property: current-state, secret: secret }
`;

/** Loaded into every Node process, it notes where and how each child starts. */
const SPY = `const processes = require('node:child_process');
const note = (file, args, { cwd, env = process.env } = {}) => {
  const start = { command: [file, ...args].join(' '), cwd: String(cwd ?? process.cwd()), path: env.PATH, windows: env.NoDefaultCurrentDirectoryInExePath };
  require('node:fs').appendFileSync(process.env.STARTED, JSON.stringify(start) + '\\n');
};
const { spawn } = processes.ChildProcess.prototype;
processes.ChildProcess.prototype.spawn = function (options) {
  note(options.file, options.args, { cwd: options.cwd, env: Object.fromEntries(options.envPairs.map((pair) => pair.split(/=(.*)/s))) });
  return spawn.call(this, options);
};
for (const name of ['spawnSync', 'execSync', 'execFileSync']) {
  const original = processes[name];
  processes[name] = (file, ...rest) => (note(file, ...(Array.isArray(rest[0]) ? rest : [[], ...rest])), original(file, ...rest));
}
require('node:module').syncBuiltinESMExports();
`;

const PROGRAMS = ['git', 'git-upload-pack', 'git-lfs', 'node', 'npm', 'pnpm', 'sh', 'esbuild'];
const HOOKS = ['reference-transaction', 'post-index-change', 'fsmonitor'];

test.runIf(LONG)(
  'a ref without a bundle builds itself from little, and no process starts in the workspace or comes from it',
  () => {
    const action = folderWith();
    for (const file of git(ROOT, 'ls-files').split('\n'))
      if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(action, file));

    const { repository, run } = pullRequest(
      { 'a.efa.yaml': model(9) },
      { 'a.efa.yaml': model(5) },
      { checkout: 'head' },
    );
    const outside = folderWith({ 'spy.cjs': SPY, started: '', ran: '' });
    const planted = [...PROGRAMS, ...PROGRAMS.map((name) => `bin/${name}`), ...HOOKS.map((name) => `hooks/${name}`)];
    for (const file of planted) {
      write(repository, { [file]: `#!/bin/sh\necho ${file} >> "${outside}/ran"\n` });
      chmodSync(join(repository, file), 0o755);
    }
    // An earlier step may have set these, as husky does when it is installed.
    git(repository, 'config', 'core.hooksPath', 'hooks');
    git(repository, 'config', 'core.fsmonitor', './hooks/fsmonitor');
    symlinkSync(join(repository, 'bin'), join(outside, 'link'));
    const searched = ['', '.', 'bin', join(repository, 'bin'), join(outside, 'link')];

    const { status, outputs, log } = run(
      // With so little memory the model is loaded in a child process.
      { memory: 500 },
      {
        ...Object.fromEntries(
          Object.entries(process.env).filter(([name]) => /^HOME$|proxy|CA_CERTS|registry/i.test(name)),
        ),
        PATH: [...searched, process.env.PATH].join(delimiter),
        NODE_OPTIONS: `--require "${join(outside, 'spy.cjs')}"`,
        STARTED: join(outside, 'started'),
      },
      action,
    );
    expect({ status, outputs }, log).toMatchObject({ status: 1, outputs: { 'new-leaks': '1' } });
    expect(log).not.toContain('no-base');
    expect(readFileSync(join(outside, 'ran'), 'utf8')).toBe('');

    const started = readFileSync(join(outside, 'started'), 'utf8').trim().split('\n').map(JSON.parse);
    for (const kind of [/^npm install/, /pnpm\.cjs install/, /esbuild/, /^git .* fetch/, /host\.js/])
      expect(started.map(({ command }) => command)).toContainEqual(expect.stringMatching(kind));
    for (const { command, cwd, path, windows } of started) {
      expect(cwd, command).not.toContain(basename(repository));
      expect(
        path.split(delimiter).filter((folder) => searched.includes(folder)),
        command,
      ).toEqual([]);
      expect(windows, command).toBe('1');
    }
    expect(Number(/added (\d+), done/.exec(log)[1])).toBeLessThan(50);
  },
);
