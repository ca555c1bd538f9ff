// The action's entry point. The runner installs nothing and main holds no built code, so this file has no dependencies:
// it runs the bundle where there is one, and otherwise builds it first.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const bundle = new URL('dist/bundle/main.js', import.meta.url);
const root = fileURLToPath(new URL('../../', import.meta.url));

function build() {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const tools = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'efa-'));
  const env = { ...process.env, CI: 'true', NODE_ENV: 'development', TURBO_TELEMETRY_DISABLED: '1' };
  const pathKey = Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  env[pathKey] = [join(tools, 'node_modules', '.bin'), dirname(process.execPath), env[pathKey]].join(delimiter);
  // Through a shell, since npm and pnpm are batch files on Windows. No command holds anything of the user's.
  const run = (command, cwd) => {
    const { status } = spawnSync(command, { cwd, env, shell: true, stdio: ['ignore', 'inherit', 'inherit'] });
    if (status !== 0) throw new Error(`"${command}" failed`);
  };
  try {
    run(`npm install --prefix . --no-audit --no-fund --ignore-scripts --loglevel=error ${packageManager}`, tools);
    run('pnpm install --frozen-lockfile --ignore-scripts --reporter=append-only', root);
    run('pnpm build', root);
  } finally {
    rmSync(tools, { recursive: true, force: true });
  }
}

try {
  if (!existsSync(bundle)) {
    console.log('This ref of efa holds no bundle, so it is built once from the lockfile. A release tag skips this.');
    build();
  }
  await import(bundle.href);
} catch (error) {
  console.log(`::error::efa could not start, so nothing was checked: ${String(error.message).replace(/\s+/g, ' ')}`);
  process.exitCode = 1;
}
