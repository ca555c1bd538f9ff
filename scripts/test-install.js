// Installs efa outside the checkout, as a user would, and runs a check that needs Z3. The git route takes the last commit.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const MODEL = `events: { get: { id: string } }
initial: start
transitions:
  - { from: start, to: secret, event: get, guard: 'matches(id, "7{3,4}")' }
  - { from: start, to: cover, event: get, guard: len(id) == 4 }
checks: { property: current-state, secret: secret }
`;
const PROGRAM = `import { loadModel, type Model } from '@efa/core';
import { check, type Result } from '@efa/opacity';

const model: Model | undefined = loadModel(${JSON.stringify(MODEL)}).model;
const results: Result[] = await check(model!);
console.log(results[0]?.witness?.observation[0]?.values[0]);
`;

const root = fileURLToPath(new URL('../', import.meta.url));
const work = mkdtempSync(join(tmpdir(), 'efa-install-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));

// What pnpm tells its scripts must not reach npm.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_PATH$)/.test(name)));

function run(cwd, command, args, expected = 0) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  assert.equal(status, expected, `${command} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

function projectWith(name, ...packages) {
  const project = join(work, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(join(project, 'a.efa.yaml'), MODEL);
  run(project, 'npm', ['install', '--no-audit', '--no-fund', ...packages]);
  assert.match(run(project, join(project, 'node_modules/.bin/efa'), ['check'], 1), /The intruder sees: get<"777">/);
  return project;
}

const tarballs = join(work, 'tarballs');
run(root, 'pnpm', ['--recursive', '--filter', '@efa/*', 'pack', '--pack-destination', tarballs]);
const packed = projectWith('packed', ...readdirSync(tarballs).map((name) => join(tarballs, name)));
writeFileSync(join(packed, 'main.ts'), PROGRAM);
run(packed, join(root, 'node_modules/.bin/tsc'), ['--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts']);
assert.equal(run(packed, process.execPath, ['main.js']), '"777"\n');
console.log('Installed from tarballs: the command and a TypeScript program work.');

projectWith('cloned', `git+${pathToFileURL(root.replace(/[\\/]$/, '')).href}`);
console.log('Installed from git: the command works.');
