import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VARIABLES, randomPredicate } from '../../../test/support/random-expression.js';
import { convert, readModel } from '../src/index.js';
import { SAMPLES, bare } from './fixtures.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);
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

function expectModelOrDiagnostics(content, file) {
  const { model, diagnostics } = readModel(content, { file });
  expect(model === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
  for (const { location } of diagnostics) expect(Math.min(location.line, location.column)).toBeGreaterThanOrEqual(1);
  if (!model) return;
  for (const target of ['yaml', 'json']) {
    expect(bare(readModel(convert(content, target, { file }).text, { file: `b.efa.${target}` }).model)).toBe(
      bare(model),
    );
  }
  const { text } = convert(content, 'fsm', { file });
  if (text) expect(convert(text, 'fsm', { file: 'b.fsm' }).text).toBe(text);
}

test.each(Object.entries(SAMPLES))(
  '%s, damaged, gives a model or diagnostics, and reads back as written',
  (file, text) => {
    const input = fc.oneof({ weight: 9, arbitrary: mutants(text) }, fc.uint8Array({ maxLength: 40 }));
    fc.assert(
      fc.property(input, (content) => expectModelOrDiagnostics(content, file)),
      { seed: 11, numRuns: RUNS },
    );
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
    { seed: 12, numRuns: 2 * RUNS },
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
  fc.assert(property, { seed: 13, numRuns: RUNS });
});
