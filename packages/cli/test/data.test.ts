import { describe, expect, test } from 'vitest';
import { efa, folderWith } from '../../../test/support/process.js';

const FILES = {
  'a.efa.yaml': `types: { Tenant: [me, them], Tag: [red, blue], Doc: { owner: Tenant, tags: set of Tag } }
events: { put: { doc: Doc, more: set of Tag }, find: { tag: Tag, hits: 0..2 } }
variables: { docs: 2 of Doc, used: Tenant -> 0..1 }
initially: used == [0, 0] and docs[0].tags == []
initial: up
transitions:
  - { from: up, to: up, event: put, update: { 'docs[0]': doc, 'used[doc.owner]': 1 } }
  - { from: up, to: up, event: find, guard: 'hits == count(d in docs, tag in d.tags)' }
observer: { params: { 'put.more{red}': false } }
checks: { property: noninterference, secretValue: 'docs[1].tags' }
`,
};
const run = (command, ...args) => efa(folderWith(FILES), command, 'a.efa.yaml', ...args);

test('a finding prints values and guards as they are written, and its JSON names each part', () => {
  const { stdout } = run('check', '--verbose');
  expect(stdout).toContain('needs hits == count(d in docs, tag in d.tags)');
  expect(stdout).toMatch(
    /docs = \[\{ owner: \w+, tags: \[\] \}, \{ owner: \w+, tags: \[[a-z, ]*\] \}\], used = \{ me: 0, them: 0 \}/,
  );
  expect(stdout).not.toContain('tags{');
  const { witness } = run('check', '--format', 'json').json.results[0];
  expect(witness.start.variables).toMatchObject({ 'docs[0].tags{red}': 'false', 'used[them]': '0' });
});

describe('a value that a person types', () => {
  test.each([
    'put(doc: { owner: them, tags: [blue] }, more: [red])',
    'put(more = [red], doc = {tags: [blue], owner: them})',
    'put({ owner: them, tags: [blue] }, [red])',
    'put(doc.owner: them, doc.tags: [blue], more{red}: true, more{blue}: false)',
    'put(them, false, true, true, false)',
  ])('may be %s, and a hidden member is not shown as seen', (text) => {
    const { stdout } = run('simulate', text);
    expect(stdout).toContain('by put(doc: { owner: them, tags: [blue] }, more: [red])');
    expect(stdout).toContain('The intruder sees: put(doc: { owner: them, tags: [blue] }, more{blue}: false)');
  });

  test.each([
    'put({ owner: me }, [])',
    'put({ owner: me, tags: [green] }, [])',
    'put({ owner: me, tags: [] }, [red, green])',
  ])('is refused as %s', (text) => expect(run('simulate', text).status).toBe(2));

  test('may be a unit as a report prints it', () => {
    const { stdout } = run(
      'estimate',
      'put(doc: { owner: me, tags: [red] }, more{blue}: true)',
      'find(tag: red, hits: 2)',
    );
    expect(stdout).toContain('docs[1].tags = [red] or [red, blue]');
  });
});
