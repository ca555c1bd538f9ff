import { defineModel, loadModel } from '@efa/core';
import { parseXml } from '@rgrove/parse-xml';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { ring } from '../../../bench/families.js';
import { AWKWARD, AWKWARD_MODEL, LEAKING } from '../../../test/support/models.js';
import { diagramOf, toDot, toMermaid, toSvg } from '../src/index.js';

const NAMES = [
  AWKWARD,
  '',
  ' ',
  'end',
  'graph',
  'direction TB',
  '%%{init: {}}%%',
  '`md`',
  'a|b',
  'x"]',
  '#35;',
  'click n0',
  '\\N',
  '\\',
  '&lt;',
  '状態 😀',
  'fa:fa-user',
  '$$x$$',
];
const awkward = () =>
  diagramOf(
    defineModel({
      initial: NAMES,
      transitions: NAMES.map((name) => ({ from: name, to: 'end', event: name })),
      checks: { property: 'current-state', secret: 'end' },
    }),
    { run: [0] },
  );

test("Mermaid's own parser takes awkward names as names", async () => {
  const { window } = new JSDOM();
  Object.assign(globalThis, { window, document: window.document });
  const { default: mermaid } = await import('mermaid');
  await expect(mermaid.parse('flowchart LR\n  a["x"] -->|"y"|')).rejects.toThrow('Parse error');
  for (const diagram of [awkward(), diagramOf(loadModel(AWKWARD_MODEL).model), diagramOf(defineModel(ring(100)))]) {
    const { db } = await mermaid.mermaidAPI.getDiagramFromText(toMermaid(diagram));
    const starts = diagram.nodes.filter(({ initial }) => initial).length;
    expect(db.getVertices().size).toBe(diagram.nodes.length + starts + (diagram.note ? 1 : 0));
    expect([db.getEdges().length, db.getDirection()]).toEqual([diagram.edges.length + starts, 'LR']);
  }
});

test('Graphviz draws awkward names as they are', async () => {
  const elements = (node) => [node, ...(node.children ?? []).flatMap(elements)];
  const all = elements(parseXml(await toSvg(awkward())));
  expect(all.filter(({ name }) => name === 'text').map(({ text }) => text)).toEqual(
    expect.arrayContaining(NAMES.slice(3)),
  );
  expect(all.filter(({ name }) => ['img', 'script', 'a'].includes(name))).toEqual([]);
});

test('secrets are marked and the run is highlighted', () => {
  const diagram = diagramOf(loadModel(LEAKING).model, { run: [0] });
  expect(diagram.nodes.map(({ label, secret, highlighted }) => [label, secret, highlighted])).toEqual([
    ['start', undefined, true],
    ['secret', 'wholly', true],
    ['cover', undefined, false],
  ]);
  expect(toDot(diagram)).toMatch(/n0 -> n1 .*penwidth.*\n.*n0 -> n2 .*label="reply\(code\) \[code != 7\]"\]/);
});

test('a large model is cut to the neighbourhood of the run, and says so', () => {
  const { nodes, note } = diagramOf(defineModel(ring(1000)), { run: [1500, 1503], maxStates: 7 });
  expect(nodes.map(({ label }) => label)).toEqual(expect.arrayContaining(['s500', 's501', 's502', 's499', 's503']));
  expect(note).toMatch(/^Cut to 7 of 2000 states/);
});
