// The action's entry point. The runner installs nothing and main holds no built code, so this file has no dependencies:
// it runs the bundle where there is one, and otherwise builds it first.
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, relative, sep } from 'node:path';

const bundle = new URL('dist/bundle/main.js', import.meta.url);

/** The workspace may hold a fork's files, so no process that the action starts may look for a program there. */
function keepWorkspaceOffPath() {
  const workspace = realpathSync(process.env.GITHUB_WORKSPACE || process.cwd());
  const isOutside = (folder) => {
    const way = relative(workspace, folder);
    return isAbsolute(way) || way.split(sep)[0] === '..';
  };
  // An empty or relative entry counts from the current folder, and git makes the repository its current folder.
  const isTrusted = (folder) =>
    isAbsolute(folder) && existsSync(folder) && isOutside(folder) && isOutside(realpathSync(folder));
  const folders = (process.env.PATH ?? '').split(delimiter).map((entry) => entry.replace(/^"(.*)"$/, '$1'));
  process.env.PATH = folders.filter(isTrusted).join(delimiter) || dirname(process.execPath);
  // Without this, Windows searches the current folder before the PATH.
  process.env.NoDefaultCurrentDirectoryInExePath = '1';
}

try {
  keepWorkspaceOffPath();
  if (!existsSync(bundle)) {
    console.log('This ref of efa holds no bundle, so it is built once from the lockfile. A release tag skips this.');
    (await import('../../scripts/bootstrap.js')).bootstrap('action');
  }
  await import(bundle.href);
} catch (error) {
  console.log(`::error::efa could not start, so nothing was checked: ${String(error.message).replace(/\s+/g, ' ')}`);
  process.exitCode = 1;
}
