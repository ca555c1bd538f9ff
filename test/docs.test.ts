// Runs the documentation. In each page, a block marked file=NAME is saved; a console block is run command by command, where
// a line with only … stands for any lines; and a js block is run and must print what its `// →` comments say.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync, symlinkSync, chmodSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { EFA, ROOT, folderWith, write } from './support/process.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
];

const pattern = (expected) =>
  new RegExp(
    `^${expected
      .split(/^…\n/m)
      .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
      .join('(.*\\n)*?')}$`,
  );

test.each(pages)('%s', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const folder = folderWith({ 'node_modules/.bin/efa': `#!/bin/sh\nexec "${process.execPath}" "${EFA}" "$@"\n` });
  chmodSync(join(folder, 'node_modules/.bin/efa'), 0o755);
  symlinkSync(join(ROOT, 'packages'), join(folder, 'node_modules/@efa'));
  symlinkSync(join(ROOT, 'examples/node_modules/express'), join(folder, 'node_modules/express'));
  if (text.includes(' examples/')) cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  const env = {
    PATH: [join(folder, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH].join(delimiter),
  };
  const shell = (command) =>
    spawnSync('sh', ['-c', `exec 2>&1; ${command}`], { cwd: folder, env, encoding: 'utf8' }).stdout;

  for (const [, language, file, body] of text.matchAll(/^```(\w+)(?: file=(\S+))?\n([^]*?)^```$/gm)) {
    if (file) write(folder, { [file]: body });
    else if (language === 'console') {
      for (const [, command, output] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
        expect(shell(command), command).toMatch(pattern(output));
    } else if (language === 'js') {
      write(folder, { 'example.mjs': body });
      expect(shell('node example.mjs')).toMatch(
        pattern([...body.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('')),
      );
    }
  }
  const links = [...text.replace(/^```[^]*?^```$/gm, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, link]) => link,
  );
  expect(links.filter((link) => !existsSync(join(ROOT, dirname(page), link)))).toEqual([]);
  const sources = [...text.matchAll(/`(\w+\/(?:src|test)\/[\w/.-]+)`/g)].map(([, path]) => path);
  expect(sources.filter((path) => !existsSync(join(ROOT, 'packages', path)))).toEqual([]);
  if (page !== 'README.md') return;
  expect(shell('efa draw login.efa.yaml --format svg')).toBe(readFileSync(join(ROOT, 'docs/login.svg'), 'utf8'));
  const annotation = /^::error title=(.*?),file=.*?::(.*?)%0A/.exec(shell('efa check login.efa.yaml --format github'));
  expect(text).toContain(`> **${decodeURIComponent(annotation[1])}**\n>\n> ${annotation[2]}\n`);
  expect(pages.filter((other) => other.startsWith('docs/') && !links.includes(other))).toEqual([]);
});
