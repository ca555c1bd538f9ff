// What a release has exported or written keeps working. Add to these lists and to `saved`; never take from them.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT, efa } from './support/process.js';

const EXPORTS = {
  action: 'run',
  algebra: 'Undecided createAlgebra',
  cli: 'checkFiles',
  core: `ModelError defineModel fire formatTerm leaksIfHalts loadModel observationOf opaqueIfHalts replay reverse toEfa
    toStepLengthOne`,
  formats: 'convert diagramOf readModel toDot toMermaid toSvg',
  observer: `buildObserver estimate findNondeterminism inDataLanguage inFlatDataLanguage inLanguage observableTransitions
    randomRun runOf`,
  opacity: 'check interpret lint passed repair separate',
  testing: 'TestingError assertIndistinguishable conform fromXState http learn matchSnapshot reproduce',
};

test.each(Object.entries(EXPORTS))('@efa/%s exports just what is promised', async (name, promised) => {
  const exported = await import(join(ROOT, 'packages', name, 'dist/index.js'));
  expect(Object.keys(exported).sort()).toEqual(promised.split(/\s+/));
});

const LIMITS = 'timeout memory set';
const QUESTION = `secret non-secret secret-when non-secret-when both-ways secret-value may-learn secret-pairs non-secret-pairs
  property k within at-most ratio observe knows secret-events`;
const FLAGS = {
  check: `format verbose strict watch jobs shard method depth solver ${LIMITS} ${QUESTION}`,
  repair: `write expected format ${LIMITS} ${QUESTION}`,
  draw: `format lanes observer reverse check max-states output force ${LIMITS} ${QUESTION}`,
  estimate: `format check ${LIMITS} ${QUESTION}`,
  simulate: `witness check steps seed format ${LIMITS}`,
  lint: `format strict ${LIMITS}`,
  observer: `reverse ${LIMITS}`,
  convert: `to output force ${LIMITS} ${QUESTION}`,
  report: 'format verbose',
  init: 'action',
  lsp: 'stdio timeout memory',
};

test('efa has just the commands that are promised', () => {
  const commands = efa(ROOT, '--help').stdout.match(/(?<=^ {2})[a-z]+/gm);
  expect(commands.sort()).toEqual([...Object.keys(FLAGS), 'help'].sort());
});

test.each(Object.entries(FLAGS))('efa %s takes just the flags that are promised', (command, promised) => {
  const flags = efa(ROOT, command, '--help').stdout.match(/(?<=^ {2}(-\w, )?--)[a-z-]+/gm);
  expect(flags.sort()).toEqual([...promised.split(/\s+/), 'help'].sort());
});

test('the action has just the inputs and outputs that are promised', () => {
  const [, inputs, outputs] = readFileSync(join(ROOT, 'action.yml'), 'utf8').split(/^(?:inputs|outputs|runs):$/m);
  expect([inputs, outputs].map((part) => part.match(/(?<=^ {2})[a-z-]+(?=:)/gm).join(' '))).toEqual([
    'models working-directory timeout memory fail-on only-new depth shard sarif-file',
    'opaque leaks unknowns new-leaks invalid report',
  ]);
});

const MODEL = {
  '': `$schema name description tested import constants types events variables initially states initial marked transitions
    components oneOf sharedEventsOnly controllable cannotHide random inputs observer checks accept`,
  transitions: 'for from to event guard update weight',
  components: 'for role events states initial marked transitions import',
  observer: 'events values params knows',
  checks: `name property k within atMost ratio secret secretWhen nonSecret nonSecretWhen bothWays secretValue secretEvents
    mayLearn secretPairs nonSecretPairs observer expect`,
  'checks.property': `current-state initial-state infinite-step k-step strong-infinite-step strong-k-step noninterference
    anonymity initial-and-final guessing deniability`,
  accept: `weak-cover dead-guard unreachable-state unreachable-secret trivial-check likely-typo chained-comparison
    blocked-event ambiguous ignored undecided no-checks uneven-odds overwritten-secret`,
};

/** The forms that a part of the schema allows, looking into lists and into mappings from names. */
const formsOf = (part) => [
  part,
  ...[part.anyOf, part.items, part.additionalProperties].flat().filter(Boolean).flatMap(formsOf),
];

test.each(Object.entries(MODEL))('a model takes just the promised words under "%s"', (path, promised) => {
  const schema = JSON.parse(readFileSync(join(ROOT, 'packages/core/dist/model.schema.json'), 'utf8'));
  const part = (path.match(/\w+/g) ?? []).reduce(
    (outer, key) => formsOf(outer).find(({ properties }) => properties).properties[key],
    schema,
  );
  const words = formsOf(part).flatMap((form) => form.enum ?? Object.keys(form.properties ?? {}));
  expect(new Set(words)).toEqual(new Set(promised.split(/\s+/)));
});

describe.each(readdirSync(join(ROOT, 'test/saved')))('the files in saved/%s', (version) => {
  const folder = join(ROOT, 'test/saved', version);
  const saved = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));

  test('the model gives the report that it gave', () => {
    const results = saved.results.map((result) => ({ ...result, stats: { milliseconds: expect.any(Number) } }));
    expect(efa(folder, 'check', 'model.efa.yaml', '--verbose', '--format', 'json').json).toMatchObject({ results });
  });

  test('the report opens whole', () => {
    expect(efa(folder, 'report', 'report.json', '--format', 'json').json.results).toMatchObject(saved.results);
  });

  test('its witness replays', () => {
    const { status, stdout } = efa(folder, 'simulate', 'model.efa.yaml', '--witness', 'report.json');
    expect(status).toBe(0);
    const { observation } = saved.results.find(({ witness }) => witness).witness;
    const [dish] = observation.find(({ event }) => event === 'serve').values;
    expect(stdout).toMatch(new RegExp(`serve\\(\\w+: ${dish}\\)`));
  });
});
