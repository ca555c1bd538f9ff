// Installs efa outside the checkout, by each route that the docs give, and runs a check that needs Z3.
// npm is the current one, on Node 24. pnpm is ours, and for git the current one too. The git routes take the last commit.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const MODEL = `events: { get: { id: string } }
initial: start
transitions:
  - { from: start, to: secret, event: get, guard: 'matches(id, "7{3,4}")' }
  - { from: start, to: cover, event: get, guard: len(id) == 4 }
checks: { property: current-state, secret: secret }
`;

const root = fileURLToPath(new URL('../', import.meta.url));
const work = mkdtempSync(join(tmpdir(), 'efa-install-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));

// What pnpm tells its scripts must not reach npm.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_PATH$)/.test(name)));

function run(cwd, command, args, { expected = 0, more = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env: { ...env, ...more }, encoding: 'utf8' });
  assert.equal(status, expected, `${command} ${args.join(' ')}\n${stdout}${stderr}`);
  return expected === 0 ? stdout : stdout + stderr;
}

function folderWith(name, files = {}) {
  const folder = join(work, name);
  mkdirSync(folder);
  const all = { 'package.json': '{ "private": true, "type": "module" }', 'a.efa.yaml': MODEL, ...files };
  for (const [file, text] of Object.entries(all)) writeFileSync(join(folder, file), text);
  return folder;
}

const QUIET = ['--no-audit', '--no-fund', '--prefer-offline'];
const tools = folderWith('tools');
const node = run(tools, 'npx', ['--yes', 'node@24', '-p', 'process.execPath']).trim();
run(tools, 'npm', ['install', ...QUIET, 'npm@12', 'pnpm@12']);
const current = { PATH: [join(tools, 'node_modules/.bin'), dirname(node), env.PATH].join(delimiter) };
for (const tool of ['npm', 'pnpm']) assert.match(run(tools, tool, ['--version'], { more: current }), /^12\./);

const PNPM = { add: ['pnpm', 'add', '--save-dev', '--prefer-offline'], efa: ['pnpm', 'exec', 'efa'] };
const MANAGERS = {
  npm: { add: ['npm', 'install', '--save-dev', ...QUIET], efa: ['npx', '--no', 'efa'], more: current },
  pnpm: PNPM,
  'pnpm 12': { ...PNPM, more: current },
};

function install(manager, route, packages, files) {
  const { add, efa, more } = MANAGERS[manager];
  const project = folderWith(`${manager} ${route}`, files);
  run(project, add[0], [...add.slice(1), ...packages], { more });
  // With so little memory the model is loaded in a child process, which needs a file of its own in the package.
  const report = run(project, efa[0], [...efa.slice(1), 'check', '--memory', '500'], { expected: 1, more });
  assert.match(report, /get\(id: "777"\)/);
  // So does the language server. When its input ends it exits with 1, and if it could not load, with 2.
  run(project, efa[0], [...efa.slice(1), 'lsp'], { expected: 1, more });
  console.log(`${manager}, from ${route}: the command works.`);
  return project;
}

/** Compiles the program of each release without skipLibCheck and without @types/node, and runs it. */
function runPrograms(project) {
  for (const name of readdirSync(join(root, 'test/programs'))) {
    const program = readFileSync(join(root, 'test/programs', name), 'utf8');
    writeFileSync(join(project, name), program);
    const strictly = ['--strict', '--skipLibCheck', 'false', '--module', 'nodenext', '--target', 'es2022'];
    run(project, join(root, 'node_modules/.bin/tsc'), [...strictly, name]);
    const expected = [...program.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');
    assert.equal(run(project, process.execPath, [name.replace(/ts$/, 'js')]), expected);
    console.log(`So does the TypeScript program ${name}.`);
  }
  for (const name of ['xstate', '@types/node', 'vscode-languageserver'])
    assert.ok(!existsSync(join(project, 'node_modules', name)), `${name} is optional`);
}

const packed = join(work, 'packed');
const published = ['@efa/*', '!@efa/language', '!@efa/lsp'].map((name) => `--filter=${name}`);
run(root, 'pnpm', ['--recursive', ...published, 'pack', '--pack-destination', packed]);
const names = readdirSync(packed);
const tarballs = names.map((name) => join(packed, name));
const overrides = Object.fromEntries(
  names.map((name) => [name.replace(/^efa-(.*?)-\d.*/, '@efa/$1'), `file:${join(packed, name)}`]),
);
runPrograms(install('npm', 'the packages', tarballs));
runPrograms(install('pnpm', 'the packages', tarballs, { 'pnpm-workspace.yaml': JSON.stringify({ overrides }) }));

run(root, 'npm', ['pack', '--pack-destination', work]);
const tarball = join(
  work,
  readdirSync(work).find((name) => name.endsWith('.tgz')),
);
for (const manager of Object.keys(MANAGERS)) install(manager, 'one tarball', [tarball]);

const repository = `git+${pathToFileURL(root.replace(/[\\/]$/, '')).href}`;
install('npm', 'git', [repository], { '.npmrc': 'allow-git=root\n' });
for (const manager of ['pnpm', 'pnpm 12']) {
  const { add, more } = MANAGERS[manager];
  const refusal = run(folderWith(`${manager} refused`), add[0], [...add.slice(1), repository], { expected: 1, more });
  const [, key, entry] = /(onlyBuiltDependencies:|allowBuilds:)\n\s*(.*)/.exec(refusal);
  install(manager, 'git', [repository], { 'pnpm-workspace.yaml': `${key}\n  ${entry}\n` });
}
