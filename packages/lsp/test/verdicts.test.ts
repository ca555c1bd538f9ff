import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENDLESS, INVALID, LEAKING, NEEDS_Z3, OPAQUE, reply } from '../../../test/support/models.js';
import { efa, write } from '../../../test/support/process.js';
import { codes, session, textIn } from './support.js';

test('errors, verdicts and labels follow the edits of a file that was never saved', async () => {
  const { client } = await session({}, { capabilities: { workspace: { codeLens: { refreshSupport: true } } } });
  const uri = 'untitled:Untitled-1';
  const labels = async () =>
    (await client.request('textDocument/codeLens', { textDocument: { uri } })).map(({ command }) => command.title);
  const text = `# 😀\n${INVALID}`
    .replace('cod !=', `'len("😀") == 1 and cod !=`)
    .replace('7 }', "7' }")
    .replaceAll('\n', '\r\n');
  client.open(uri, text);
  const [error] = await client.diagnostics(uri);
  expect([error.severity, error.code, textIn(text, error.range)]).toEqual([1, 'unknown-name', 'cod']);

  client.change(uri, 'code', error.range);
  const [leak] = await client.diagnostics(uri, codes('leak'));
  expect(leak).toMatchObject({ severity: 1, range: { start: { line: 7, character: 4 } } });
  expect(leak.message).toMatch(/^leak: stays secret \(current-state\)\n.*reply\(code: 7\)/);
  expect(await labels()).toEqual(['leak']);
  expect(client.received.map(({ method }) => method)).toContain('workspace/codeLens/refresh');

  client.change(uri, OPAQUE);
  expect(await client.diagnostics(uri, codes('opaque'))).toMatchObject([{ severity: 4 }]);
  expect(await labels()).toEqual(['opaque']);

  client.change(uri, reply('code != 7', 'expect: leak'));
  expect(await client.diagnostics(uri, codes('expected-leak'))).toMatchObject([{ severity: 4 }]);
  // No verdict is carried over to a later text.
  expect(client.published(uri).find(({ version }) => version === 4).diagnostics).toEqual([]);

  client.change(uri, NEEDS_Z3);
  await client.diagnostics(uri, codes('leak'));
  client.close(uri);
  expect(await client.diagnostics(uri)).toEqual([]);
  expect(await client.stop()).toBe(0);
});

const EASY_FIRST = ENDLESS.replace(/(.*name: hard.*\n)(.*\n)/, '$2$1');

test('an edit stops a check that would never end, and no other file waits for one', async () => {
  const { client, uriOf } = await session({}, { flags: ['--timeout', '100000'] });
  const [a, b] = ['a.efa.yaml', 'b.efa.yaml'].map(uriOf);
  client.open(a, EASY_FIRST);
  await client.diagnostics(a, codes('leak'));
  client.open(b, OPAQUE);
  await client.diagnostics(b, codes('opaque'));
  client.change(a, OPAQUE);
  await client.diagnostics(a, codes('opaque'));
  client.change(a, EASY_FIRST);
  await client.diagnostics(a, codes('leak'));
  // An editor that crashes says no goodbye.
  client.process.stdin.end();
  expect(await client.exited).toEqual([1, null]);
});

test('a time-out is a warning, and no pass', async () => {
  const { client, uriOf } = await session({}, { flags: ['--timeout', '2'] });
  client.open(uriOf('a.efa.yaml'), ENDLESS.replace(/.*name: easy.*\n/, ''));
  expect(await client.diagnostics(uriOf('a.efa.yaml'), codes('unknown'))).toMatchObject([{ severity: 2 }]);
});

const SYSTEM = OPAQUE.slice(0, OPAQUE.indexOf('checks:'));
const IMPORTER = 'import: lib/my système.efa.yaml\nchecks: { property: current-state, secret: secret }\n';

test('an import is read from its buffer while it is open, and otherwise from the disk', async () => {
  const name = 'lib/my système.efa.yaml';
  const { client, uriOf, folder } = await session({ [name]: SYSTEM });
  // Editors differ in what they escape.
  const [main, system] = [uriOf('main.efa.yaml'), uriOf(name).replace('my', '%6dy')];
  client.open(main, IMPORTER);
  await client.diagnostics(main, codes('opaque'));

  client.open(system, SYSTEM.replace('>= 0', '!= 7'));
  const [leak] = await client.diagnostics(main, codes('leak'));
  expect(leak.relatedInformation).toMatchObject([{ location: { uri: system, range: { start: { line: 3 } } } }]);

  const broken = SYSTEM.replace('code >=', 'cod >=');
  client.change(system, broken);
  const [{ range, relatedInformation }] = await client.diagnostics(main, codes('unknown-name'));
  expect([textIn(IMPORTER, range), textIn(broken, relatedInformation[0].location.range)]).toEqual([name, 'cod']);

  client.close(system);
  await client.diagnostics(main, codes('opaque'));
  rmSync(join(folder, name));
  await client.diagnostics(main, codes('import'));
  write(folder, { [name]: SYSTEM.replace('>= 0', '!= 7') });
  await client.diagnostics(main, codes('leak'));
});

test('a leak links to the line of each component, in its own file, as the command names them', async () => {
  const files = {
    'door.dot': 'digraph {\n  __start0 -> shut\n  shut -> ajar [label="push"]\n}',
    'bell.efa.yaml': 'initial: still\ntransitions:\n\n\n  - { from: still, to: rung, event: push }\n',
    'main.efa.yaml': `components:
  door: { import: door.dot }
  bell: { import: bell.efa.yaml }
  guest:
    initial: out
    transitions:
      - { from: out, to: near, event: come }
      - { from: near, to: in, event: push }
checks: { property: current-state, secret: guest.in }`,
  };
  const { client, uriOf, folder } = await session(files);
  client.open(uriOf('main.efa.yaml'), files['main.efa.yaml']);
  const [{ relatedInformation }] = await client.diagnostics(uriOf('main.efa.yaml'), codes('leak'));
  const lines = relatedInformation.map(({ location: { uri, range }, message }) => [
    message[0],
    textIn(files[Object.keys(files).find((name) => uriOf(name) === uri)], range),
  ]);
  expect(lines).toEqual([
    ['1', '{ from: out, to: near, event: come }'],
    ['2', 'shut -> ajar [label="push"]'],
    ['2', '{ from: still, to: rung, event: push }'],
    ['2', '{ from: near, to: in, event: push }'],
  ]);
  expect(efa(folder, 'check', 'main.efa.yaml', '--verbose').stdout).toContain(
    'door at door.dot:3, bell at bell.efa.yaml:5, guest at line 8',
  );
});

test.each([
  ['empty', '', /./],
  ['no YAML', '\0[{"', /./],
  ['nested too deep', `initial: ${'['.repeat(100_000)}`, /./],
  ['too large to load at each key', `${'# padding\n'.repeat(110_000)}${INVALID}`, /Unknown name "cod"/],
  ['without a start', `variables: { n: bool }\ninitially: n and not n\n${LEAKING}`, /No values satisfy/],
])('a file that is %s gets an error', async (_, text, message) => {
  const { client, uriOf } = await session();
  client.open(uriOf('a.efa.yaml'), text);
  const isWanted = (own) => own.severity === 1 && message.test(own.message);
  const diagnostics = await client.diagnostics(uriOf('a.efa.yaml'), (all) => all.some(isWanted));
  expect(diagnostics.map(({ code }) => code)).not.toContain('opaque');
});
