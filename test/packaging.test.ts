import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { validateAction, validateWorkflow } from '@action-validator/core';
import { publint } from 'publint';
import { expect, test } from 'vitest';
import { ROOT } from './support/process.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

test.each(readdirSync(join(ROOT, 'packages')))('the package %s passes publint and has a README', async (name) => {
  const pkgDir = join(ROOT, 'packages', name);
  expect((await publint({ pkgDir, strict: true, level: 'warning', pack: 'npm' })).messages).toEqual([]);
  expect(existsSync(join(pkgDir, 'README.md'))).toBe(true);
});

test('action.yml is valid, and documented', () => {
  const manifest = read('action.yml');
  // The validator's copy of the schema is older than this runtime.
  expect(validateAction(manifest.replace('using: node24', 'using: node20')).errors).toEqual([]);
  for (const [, name] of manifest
    .slice(manifest.indexOf('inputs:'), manifest.indexOf('runs:'))
    .matchAll(/^ {2}([\w-]+):/gm)) {
    expect(read('docs/action.md')).toContain(`| \`${name}\` |`);
  }
});

const workflows = [
  ...readdirSync(join(ROOT, '.github/workflows')).map((name) => read(`.github/workflows/${name}`)),
  ...[...read('docs/action.md').matchAll(/```yaml\n(name:[^]*?)```/g)].map(([, text]) => text),
];

test.each(workflows)('workflow %# is valid', (text) => expect(validateWorkflow(text).errors).toEqual([]));
