import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VARIABLES, randomPredicate } from '../../../test/support/random-expression.js';
import { rounds } from '../../../test/support/rounds.js';
import { convert, readModel } from '../src/index.js';
import { SAMPLES, bare } from './fixtures.js';

const RUNS = 400;
const PIECES = /[\p{L}\d_.]+|\s+|[^]/gu;
const ODD = [
  '__proto__',
  'constructor',
  '<<',
  '0',
  '-1',
  '1e999',
  '99999999999999999999',
  '""',
  "'",
  '\\',
  '#',
  ': ',
  ',',
  '\t',
  '\n',
  '\0',
  '\ud800',
  'null',
  '[]',
  '{}',
  '*first',
  '!',
  'in',
];

/** The text with a few of its pieces dropped, repeated, or replaced by its own or by odd ones. */
function mutants(text) {
  const pieces = text.match(PIECES);
  const edit = fc.tuple(
    fc.nat(pieces.length - 1),
    fc.nat(3),
    fc.array(fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...ODD)), { maxLength: 2 }),
  );
  return fc
    .array(fc.noBias(edit), { minLength: 1, maxLength: 2 })
    .map((edits) => edits.reduce((all, [at, dropped, added]) => all.toSpliced(at, dropped, ...added), pieces).join(''));
}

function expectModelOrDiagnostics(content, file, files) {
  const { model, diagnostics } = readModel(content, { file, read: files });
  expect(model === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
  for (const { location } of diagnostics) expect(Math.min(location.line, location.column)).toBeGreaterThanOrEqual(1);
  if (!model) return;
  for (const target of ['yaml', 'json']) {
    expect(
      bare(readModel(convert(content, target, { file, read: files }).text, { file: `b.efa.${target}` }).model),
    ).toBe(bare(model));
  }
  const { text } = convert(content, 'fsm', { file, read: files });
  if (text) expect(convert(text, 'fsm', { file: 'b.fsm' }).text).toBe(text);
}

test.each(Object.entries(SAMPLES))(
  '%s, damaged, gives a model or diagnostics, and reads back as written',
  (file, text) => {
    const input = fc.oneof({ weight: 9, arbitrary: mutants(text) }, fc.uint8Array({ maxLength: 40 }));
    fc.assert(
      fc.property(input, (content) => expectModelOrDiagnostics(content, file)),
      { seed: 11, numRuns: rounds(RUNS) },
    );
  },
);

const IMPORTERS = [
  `constants: { TOP: 2 }
events: { own: { n: 0..TOP } }
components:
  a: { import: a.wmod, role: specification, events: own }
  b: { import: a.fsm }
  c: { for: i in 0..1, initial: s, transitions: [{ from: s, to: t, event: own }] }
observer: { values: true, params: { own.n: false } }
checks: { property: current-state, secret: a.plant.end }`,
  `oneOf: { a: a.fsm, b: a.wmod, c: a.mata }
sharedEventsOnly: true
observer: { events: [go, stop] }
controllable: [go]
checks:
  - { property: initial-state, secret: a, nonSecret: b.plant.idle }
  - { property: current-state, secret: [b, { marked: c }] }
  - { property: initial-and-final, secretPairs: [{ from: a, to: a.idle }] }`,
];
const read = (file) => SAMPLES[file] ?? '';

test.each(IMPORTERS)('so does a damaged model of several files (%#)', (text) => {
  expect(readModel(text, { file: 'm.efa.yaml', read }).model).toBeDefined();
  fc.assert(
    fc.property(mutants(text), (content) => expectModelOrDiagnostics(content, 'm.efa.yaml', read)),
    { seed: 14, numRuns: rounds(RUNS / 2) },
  );
});

test.each(['components: { a: { import: x.yaml }, b: { import: y.yaml } }', 'oneOf: { a: x.yaml, b: y.yaml }'])(
  'so does a damaged file in %s',
  (main) => {
    const text = SAMPLES['a.efa.yaml'];
    const property = fc.property(mutants(text), (content) =>
      expectModelOrDiagnostics(main, 'm.efa.yaml', (file) => (file === 'x.yaml' ? content : text)),
    );
    fc.assert(property, { seed: 15, numRuns: rounds(RUNS / 2) });
  },
);

test('so does a damaged expression', () => {
  const model = (guard) =>
    JSON.stringify({
      events: { e: VARIABLES },
      initial: 'a',
      transitions: [{ from: 'a', to: 'a', event: 'e', guard }],
    });
  const guards = fc.oneof(randomPredicate, randomPredicate.chain(mutants), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(guards, (guard) => expectModelOrDiagnostics(model(guard), 'a.efa.json')),
    { seed: 12, numRuns: rounds(2 * RUNS) },
  );
});

test('any text is a name', () => {
  const name = fc.oneof(
    fc.constantFrom(...ODD),
    fc.string({ unit: fc.constantFrom(...' -?:,[]{}#&*!|>\'"%@`\n\\a') }),
    fc.string({ unit: 'binary' }),
  );
  const property = fc.property(name, name, name, (component, state, event) => {
    const own = { initial: [state], transitions: [{ from: state, to: state, event }] };
    const text = JSON.stringify({
      events: { [event]: {} },
      components: { [component]: own },
      checks: [{ property: 'current-state', secret: { [component]: state } }],
    });
    expect(readModel(text, { file: 'a.efa.json' }).diagnostics).toEqual([]);
    expectModelOrDiagnostics(text, 'a.efa.json');
  });
  fc.assert(property, { seed: 13, numRuns: rounds(RUNS) });
});
