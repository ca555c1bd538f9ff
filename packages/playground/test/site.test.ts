import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, folderWith } from '../../../test/support/process.js';
import { LONG } from '../../../test/support/rounds.js';
import { writeManual } from '../scripts/manual.js';
import { addReference, buildSite } from '../scripts/site.js';

const read = (...path) => readFileSync(join(...path), 'utf8');

function manualOf(files) {
  const site = folderWith();
  writeManual(folderWith(files), site, { style: 'style.css' });
  return (page) => read(site, 'manual', page);
}

test('the manual has each page of docs, linked or not, and shows code as text', () => {
  const page = manualOf({
    'README.md': '# efa\n\n[More](docs/b.md#the-end)\n\n```yaml\nguard: a <b> c\n```\n',
    'docs/a.md': '# Unlinked\n',
    'docs/b.md': '# Linked\n\n## The end\n',
  });
  expect(page('index.html')).toContain('href="docs/b.html#the-end"');
  expect(page('index.html')).not.toContain('<b>');
  expect(page('docs/b.html')).toContain('id="the-end"');
  expect(page('docs/a.html')).toMatch(/<nav.*Introduction.*Linked.*aria-current="page">Unlinked.*API reference/s);
});

test("the menu follows the README's table, whatever its text links to before that", () => {
  const page = manualOf({
    'README.md': '# efa\n\nSee [a](docs/a.md).\n\n| Page |\n| --- |\n| [b](docs/b.md) |\n| [a](docs/a.md) |\n',
    'docs/a.md': '# Second\n',
    'docs/b.md': '# First\n',
  });
  expect(page('index.html')).toMatch(/<nav.*First.*Second/s);
});

test('a link to no file stops the build', () => {
  expect(() => manualOf({ 'README.md': '[More](docs/gone.md)' })).toThrow('README.md links to docs/gone.md');
});

test.runIf(LONG)('the whole site has a page for each export, and no link leads nowhere', async () => {
  const site = folderWith();
  await buildSite(site);
  addReference(site);
  const pages = readdirSync(site, { recursive: true }).filter((name) => name.endsWith('.html'));
  for (const name of ['core', 'opacity', 'testing'])
    for (const exported of Object.keys(await import(join(ROOT, 'packages', name, 'dist/index.js'))))
      expect(pages).toContainEqual(expect.stringContaining(`_efa_${name}.${exported}.html`));
  const broken = pages.flatMap((page) =>
    [...read(site, page).matchAll(/<(?:a|img|link|script) [^>]*?(?:href|src)="(?![a-z]+:)([^"]*)"/g)]
      .map(([, href]) => new URL(href, pathToFileURL(join(site, page))))
      .filter((url) => {
        const [file, anchor] = [fileURLToPath(url), decodeURIComponent(url.hash.slice(1))];
        const namesHeading = anchor !== '' && file.startsWith(join(site, 'manual'));
        return !existsSync(file) || (namesHeading && !read(file).includes(`id="${anchor}"`));
      })
      .map((url) => `${page}: ${url}`),
  );
  expect(broken).toEqual([]);
});
