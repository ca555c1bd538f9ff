import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, folderWith } from '../../../test/support/process.js';
import { LONG } from '../../../test/support/rounds.js';
import { commandFor } from '../dist/command.js';

test.each([
  ['@efa/cli', 'packages/cli'],
  ['efa', '.'],
])('starts the server that a project has installed as %s', (name, source) => {
  const folder = folderWith({ 'node_modules/@efa/.keep': '' });
  symlinkSync(join(ROOT, source), join(folder, 'node_modules', name));
  const { command, args, options } = commandFor([], [folderWith(), folder]);
  expect(spawnSync(command, [...args, '--help'], { ...options, encoding: 'utf8' }).stdout).toMatch(/^Usage: efa lsp/);
  expect(commandFor(['mine', '-x'], [folder])).toEqual({ command: 'mine', args: ['-x'], options: { cwd: folder } });
});

test('falls back on the PATH', () => {
  expect(commandFor([], [folderWith()])).toMatchObject({ command: 'efa', args: ['lsp', '--stdio'] });
});

// It downloads the packager, which is too large for every clone to install.
test.runIf(LONG)('the .vsix has each file that the manifest names', () => {
  const cwd = join(ROOT, 'packages/vscode');
  const { status, stdout, stderr } = spawnSync('pnpm', ['run', 'vsix'], { cwd, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  const { main, contributes } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
  // A zip file holds its names as plain text.
  const archive = readFileSync(join(cwd, 'dist/efa.vsix'), 'latin1');
  for (const file of [main, contributes.grammars[0].path, contributes.languages[0].configuration])
    expect(archive.includes(file.replace('./', 'extension/')), file).toBe(true);
});
