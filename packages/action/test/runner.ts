// Starts the built action as GitHub's runner does, and reads its output by the runner's rules.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { ROOT, folderWith } from '../../../test/support/process.js';

/** Asking npx takes a second, so its answer is kept for the other test files. */
const NODE_24 = join(ROOT, 'node_modules/.node-24-path');

function runnerNode() {
  if (process.versions.node.startsWith('24.')) return process.execPath;
  const known = existsSync(NODE_24) && readFileSync(NODE_24, 'utf8');
  if (known && existsSync(known)) return known;
  const options = { cwd: folderWith(), encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  const found = execSync('npx --yes --loglevel=error node@24 -p process.execPath', options).trim();
  writeFileSync(NODE_24, found);
  return found;
}

const unescape = (text) => text.replace(/%(0A|0D|3A|2C|25)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));

function commandsIn(log) {
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties = '', message] =
      /^\s*::(\S+?)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[(\S*)()(.*)/.exec(line) ?? [];
    if (name === undefined) return [];
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/).slice(0, 2).map(unescape));
    return [{ name, ...Object.fromEntries(pairs), message: unescape(message) }];
  });
}

export function runAction(workspace, inputs = {}, { env = {}, action = ROOT } = {}) {
  const manifest = load(readFileSync(join(action, 'action.yml'), 'utf8'));
  const unknown = Object.keys(inputs).filter((name) => !(name in manifest.inputs));
  if (unknown.length > 0) throw new Error(`action.yml has no input ${unknown.join()}`);
  const given = Object.entries(manifest.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? input.default ?? ''),
  ]);
  const temp = folderWith({ output: '', summary: '' });
  const { status, stdout, stderr } = spawnSync(runnerNode(), [join(action, manifest.runs.main)], {
    cwd: workspace,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: {
      PATH: process.env.PATH,
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: workspace,
      GITHUB_EVENT_NAME: 'push',
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      RUNNER_TEMP: temp,
      ...Object.fromEntries(given),
      ...env,
    },
  });
  const log = stdout + stderr;
  const commands = commandsIn(log);
  const outputs = [...readFileSync(join(temp, 'output'), 'utf8').matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)];
  return {
    status,
    log,
    commands,
    annotations: commands.filter(({ name }) => ['error', 'warning', 'notice'].includes(name)),
    outputs: Object.fromEntries(outputs.map(([, name, , value]) => [name, value])),
    summary: readFileSync(join(temp, 'summary'), 'utf8'),
  };
}
