import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { INVALID, LEAKING, OPAQUE } from '../../../test/support/models.js';
import { efa, write } from '../../../test/support/process.js';
import { applied, at, codes, session, textIn } from './support.js';

test('completion, hover, definition and references', async () => {
  const capabilities = { textDocument: { hover: { contentFormat: ['markdown'] } } };
  const { client, uriOf } = await session({}, { capabilities });
  const uri = uriOf('a.efa.yaml');
  const text = `${OPAQUE}marked: '\`\`\`[a](b)'\nstates: [start, secret, cover, '\`\`\`[a](b)']`;
  client.open(uri, text);
  const ask = (method, word, more = {}) =>
    client.request(`textDocument/${method}`, { ...at(uri, text, word), ...more });

  const [first] = await ask('completion', 'code >=');
  expect([first.label, first.detail, textIn(text, first.textEdit.range)]).toEqual(['code', '0..9', 'code']);
  expect((await ask('hover', 'code >=')).contents.value).toBe('```\nparameter reply.code: 0..9\n```');
  expect((await ask('hover', '```')).contents.value).toBe('````\nstate ```\n````');
  expect(await ask('hover', '>=')).toBe(null);
  const declaration = { uri, range: { start: { line: 0, character: 19 }, end: { line: 0, character: 23 } } };
  expect(await ask('definition', 'code >=')).toEqual([declaration]);
  expect(await ask('references', 'code >=', { context: { includeDeclaration: false } })).toMatchObject([
    { range: { start: { line: 4 } } },
  ]);
  expect(await client.request('textDocument/hover', at(uriOf('closed.efa.yaml'), text, 'code'))).toBe(null);
});

test('a rename reaches importers that are closed, unsaved, in another encoding or behind a link', async () => {
  const importer = (path) => `import: ${path}\r\nobserver: { params: { reply.code: false } }\r\n`;
  const files = {
    'lib/a.efa.yaml': OPAQUE,
    'closed.efa.yaml': Buffer.from(`\uFEFF${importer('lib/a.efa.yaml')}`, 'utf16le'),
    'linked.efa.yaml': importer('link/a.efa.yaml'),
    'stranger.efa.yaml': OPAQUE,
  };
  const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
  const { client, uriOf, folder } = await session(files, { capabilities });
  symlinkSync(join(folder, 'lib'), join(folder, 'link'));
  const texts = {
    [uriOf('lib/a.efa.yaml')]: `# unsaved\n${OPAQUE}`,
    [uriOf('new.efa.yaml')]: importer('./lib/a.efa.yaml'),
  };
  for (const entry of Object.entries(texts)) client.open(...entry);
  texts[uriOf('closed.efa.yaml')] = importer('lib/a.efa.yaml');
  texts[uriOf('linked.efa.yaml')] = files['linked.efa.yaml'];

  const place = at(uriOf('lib/a.efa.yaml'), texts[uriOf('lib/a.efa.yaml')], 'code');
  expect(textIn(texts[uriOf('lib/a.efa.yaml')], await client.request('textDocument/prepareRename', place))).toBe(
    'code',
  );
  const { documentChanges } = await client.request('textDocument/rename', { ...place, newName: 'status' });
  expect(Object.fromEntries(documentChanges.map(({ textDocument: { uri, version } }) => [uri, version]))).toEqual({
    [uriOf('lib/a.efa.yaml')]: 1,
    [uriOf('new.efa.yaml')]: 1,
    [uriOf('closed.efa.yaml')]: null,
    [uriOf('linked.efa.yaml')]: null,
  });
  for (const { textDocument, edits } of documentChanges)
    expect(applied(texts[textDocument.uri], edits)).toBe(texts[textDocument.uri].replaceAll('code', 'status'));
  await expect(client.request('textDocument/rename', { ...place, newName: 'and' })).rejects.toMatchObject({
    code: -32803,
    message: expect.stringContaining('no keyword'),
  });
});

/** Each fix for a diagnostic, as its title and the text that it gives. */
async function fixes(client, uri, text, diagnostic) {
  const context = { diagnostics: [diagnostic] };
  const actions = await client.request('textDocument/codeAction', {
    textDocument: { uri },
    range: diagnostic.range,
    context,
  });
  return actions.map(({ title, edit }) => [title, applied(text, edit.changes[uri])]);
}

test('a typo hint is a quick fix', async () => {
  const { client, uriOf } = await session();
  const uri = uriOf('a.efa.yaml');
  client.open(uri, INVALID);
  expect(await fixes(client, uri, INVALID, (await client.diagnostics(uri))[0])).toEqual([
    ['Change to "code"', LEAKING],
  ]);
});

test('each line that a warning or a note offers is a quick fix, and shows the leak', async () => {
  const text = `initial: idle
transitions:
  - { from: idle, to: secret, event: enter }
  - { from: secret, to: after, event: leave }
  - { from: after, to: after, event: ring }
  - { from: idle, to: other, event: skip }
observer: { events: ring }
checks: { property: infinite-step, secret: secret }`;
  const { client, uriOf } = await session();
  const uri = uriOf('a.efa.yaml');
  client.open(uri, text);
  const [warning] = await client.diagnostics(uri, codes('weak-cover', 'opaque'));
  const offered = await fixes(client, uri, text, warning);
  expect(offered.map(([title]) => title)).toEqual([
    'Add "nonSecret: [other]"',
    'Write "property: strong-infinite-step"',
    'Add "bothWays: true"',
  ]);
  for (const [, fixed] of offered) {
    client.change(uri, fixed);
    await client.diagnostics(uri, codes('leak'));
  }
});

test.each([false, true])('a line for the whole model joins the list that it has (imported: %s)', async (isImported) => {
  const system = `events: { tell: { n: 0..3 } }
variables: { pin: 0..3, salt: 0..3 }
initial: s
transitions: { from: s, to: t, event: tell, guard: n == (pin + salt) % 4 }
random: pin
`;
  const check = 'checks: { property: guessing, secretValue: pin, within: 1, atMost: 1/4 }\n';
  const text = (isImported ? 'import: dice.efa.yaml\n' : system) + check;
  const { client, uriOf } = await session({ 'dice.efa.yaml': system });
  const uri = uriOf('a.efa.yaml');
  client.open(uri, text);
  const isAdvice = ({ message }) => message.includes('"random: salt"');
  const advice = (await client.diagnostics(uri, (all) => all.some(isAdvice))).find(isAdvice);
  const [[, fixed]] = await fixes(client, uri, text, advice);
  expect(fixed).toContain('random: [pin, salt]\n');
  client.change(uri, fixed);
  await client.diagnostics(uri, codes('opaque'));
});

test.each([LEAKING, `\uFEFF${LEAKING.replaceAll('\n', '\r\n')}`])(
  'after each repair, efa check passes: %#',
  async (text) => {
    const { client, uriOf, folder } = await session();
    const uri = uriOf('a.efa.yaml');
    client.open(uri, text);
    const offered = await fixes(client, uri, text, (await client.diagnostics(uri, codes('leak')))[0]);
    expect(offered.map(([title]) => title)).toContainEqual(expect.stringMatching(/^Repair: hide reply.code/));
    write(folder, Object.fromEntries(offered.map(([, fixed], i) => [`${i}.efa.yaml`, fixed])));
    expect(efa(folder, 'check')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`${offered.length} opaque`),
    });
  },
);

test('a model that repair refuses gets no fix, and no failure', async () => {
  const fsm = (flag) => `2\n\na\t0\t1\ngo\tb\t${flag}\to\n\nb\t0\t0\n`;
  const text =
    'components: { p: { import: p.fsm }, q: { import: q.fsm } }\nchecks: { property: current-state, secret: p.b }';
  const { client, uriOf } = await session({ 'p.fsm': fsm('c'), 'q.fsm': fsm('uc') });
  const uri = uriOf('a.efa.yaml');
  client.open(uri, text);
  const [, leak] = await client.diagnostics(uri, ([, second]) => second?.code === 'leak');
  expect(await fixes(client, uri, text, leak)).toEqual([]);
});

test('an edit ends the search for a repair, which then offers nothing', async () => {
  const { client, uriOf } = await session();
  const uri = uriOf('a.efa.yaml');
  client.open(uri, LEAKING);
  const offered = fixes(client, uri, LEAKING, (await client.diagnostics(uri, codes('leak')))[0]);
  client.change(uri, OPAQUE);
  expect(await offered).toEqual([]);
});
