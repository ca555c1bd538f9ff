// Builds the bundle of the action or of the command from the lockfile, with nothing but Node and npm.
// It works in a temporary copy. So it can leave out the development dependencies without taking them from a clone, and no
// process starts in a folder that holds someone else's files.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../', import.meta.url));
const SOURCES = ['pnpm-lock.yaml', 'pnpm-workspace.yaml', 'tsconfig.base.json', 'scripts', 'packages'];
const NOT_SOURCE = /^((packages[\\/][^\\/]+|scripts)[\\/](node_modules|dist|test)|packages[\\/](playground|vscode))$/;

/** @param {'action' | 'cli'} name */
export function bootstrap(name) {
  const { packageManager, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const work = resolve(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'efa-')));
  const [tools, copy] = [join(work, 'tools'), join(work, 'efa')];
  const env = { ...process.env, CI: 'true' };
  const pathKey = Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  env[pathKey] = [dirname(process.execPath), env[pathKey]].filter(Boolean).join(delimiter);
  const stdio = ['ignore', 'inherit', 'inherit'];
  // Through a shell, since npm is a batch file on Windows. No command holds anything of the user's.
  const npm = (args, options) => spawnSync(`npm ${args}`, { cwd: tools, env, shell: true, ...options }).status === 0;
  const node = (cwd, script, ...args) => {
    if (spawnSync(process.execPath, [script, ...args], { cwd, env, stdio }).status !== 0)
      throw new Error(`"${[relative(work, script), ...args].join(' ')}" failed`);
  };
  try {
    mkdirSync(tools);
    const quietly = '--no-audit --no-fund --no-update-notifier --loglevel=error';
    const here = '--prefix . --global=false --dry-run=false';
    if (!npm(`install ${here} ${quietly} --prefer-offline --ignore-scripts ${packageManager}`, { stdio }))
      throw new Error(
        npm('--version')
          ? `npm could not install ${packageManager}`
          : 'building efa needs npm, and there is none on the PATH. Install Node.js with npm (in a workflow, with actions/setup-node), or use a release tag, which is already built.',
      );

    const filter = (path) => !NOT_SOURCE.test(relative(root, path));
    for (const source of SOURCES) cpSync(join(root, source), join(copy, source), { recursive: true, filter });
    writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
    const pnpm = join(tools, 'node_modules/pnpm/bin/pnpm.cjs');
    // Only the command has the language server.
    const bundled = name === 'cli' ? ['cli', 'lsp'] : [name];
    const needed = ['--prod', ...bundled.map((own) => `--filter-prod=@efa/${own}...`), '--filter-prod=efa-scripts'];
    node(copy, pnpm, 'install', ...needed, '--frozen-lockfile', '--ignore-scripts', '--reporter=append-only');

    const folder = join(copy, 'packages', name);
    const script = (file, ...args) => node(folder, join(copy, 'scripts', file), ...args);
    script('transpile.js');
    // Only the command writes the schema out, and only the action carries its own Z3.
    if (name === 'cli') script('write-schema.js');
    script('bundle.js', ...(name === 'action' ? ['--with-z3'] : []));

    const bundle = join(root, 'packages', name, 'dist/bundle');
    rmSync(bundle, { recursive: true, force: true });
    cpSync(join(folder, 'dist/bundle'), bundle, { recursive: true });
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
