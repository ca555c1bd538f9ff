import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateWorkflow } from '@action-validator/core';
import { loadModel } from '@efa/core';
import { describe, expect, test } from 'vitest';
import { LEAKING, OPAQUE, reply } from '../../../test/support/models.js';
import { ROOT, efa, folderWith } from '../../../test/support/process.js';
import { LONG } from '../../../test/support/rounds.js';
import { FSM } from '../../formats/test/fixtures.js';
import { patched } from '../src/commands/patch.js';

describe('an edit keeps comments and layout', () => {
  const HEAD = '# top\nevents: { a: { v: int }, b: {} }  # both\ninitial: s\n';
  const STEPS = 'transitions:\n  - { from: s, to: s, event: a }\n';
  const apply = (text, proposal, file = 'a.efa.yaml') =>
    patched(loadModel(text, { file }).model, text, { hide: [], tighten: [], mendsExpected: [], ...proposal });
  const [param, name] = [{ hide: [{ event: 'a', param: 'v' }] }, { hide: [{ event: 'a' }] }];

  test.each([
    ['\n# why\nchecks: []\n', param, 'observer: { params: { a.v: false } }\n\n# why\nchecks: []\n'],
    [
      'observer:\n  values: x > 0 # small ones\n# end\n',
      param,
      'observer:\n  values: x > 0 # small ones\n  params: { a.v: false }\n# end\n',
    ],
    ['observer:\n  params:\n    a.v: x > 0  # some\n', param, 'observer:\n  params:\n    a.v: false  # some\n'],
    ['observer: {}', name, 'observer: { events: [b] }'],
    ['observer:\n  events:\n    - a # goes\n    - b # stays\n', name, 'observer:\n  events:\n    - b # stays\n'],
    ['observer:\n  events:\n    - a\n  values: true\n', name, 'observer:\n  events: none\n  values: true\n'],
  ])('%j', async (before, proposal, after) => {
    for (const eol of ['\n', '\r\n'])
      expect(await apply((HEAD + STEPS + before).replaceAll('\n', eol), proposal)).toBe(
        (HEAD + STEPS + after).replaceAll('\n', eol),
      );
  });

  test.each([
    ['  - { from: s, to: s, event: a } # c\n', "  - { from: s, to: s, event: a, guard: 'min(v, 1) > 0' } # c\n"],
    [
      '  - from: s\n    guard: v < 0 or v > 5 # c\n    to: s\n    event: a\n',
      "  - from: s\n    guard: '(v < 0 or v > 5) and min(v, 1) > 0' # c\n    to: s\n    event: a\n",
    ],
    [
      '  - from: s\n    to: s\n    event: a # c\n',
      "  - from: s\n    to: s\n    event: a # c\n    guard: 'min(v, 1) > 0'\n",
    ],
  ])('%j', async (before, after) => {
    const tighten = [{ location: { line: 5, column: 5 }, condition: 'min(v, 1) > 0' }];
    expect(await apply(`${HEAD}transitions:\n${before}`, { tighten })).toBe(`${HEAD}transitions:\n${after}`);
  });

  test('JSON stays JSON', async () => {
    const model = { events: { a: { v: 'int' } }, initial: 's', transitions: [] };
    expect(JSON.parse(await apply(JSON.stringify(model, null, '\t'), param, 'a.efa.json'))).toEqual({
      ...model,
      observer: { params: { 'a.v': false } },
    });
  });
});

describe('efa repair', () => {
  test('prints diffs that apply, and changes nothing unasked', () => {
    const folder = folderWith({ 'a.efa.yaml': LEAKING });
    const { status, json } = efa(folder, 'repair', 'a.efa.yaml', '--format', 'json');
    expect([status, readFileSync(join(folder, 'a.efa.yaml'), 'utf8')]).toEqual([1, LEAKING]);
    execFileSync('git', ['apply'], { cwd: folder, input: json.proposals[1].diff });
    expect(efa(folder, 'check').status).toBe(0);
  });

  test('--write keeps the encoding', () => {
    const folder = folderWith({ 'a.efa.yaml': Buffer.from(`\uFEFF# café\n${LEAKING}`, 'utf16le') });
    expect([efa(folder, 'repair', 'a.efa.yaml', '--write').status, efa(folder, 'check').status]).toEqual([0, 0]);
    expect(readFileSync(join(folder, 'a.efa.yaml'), 'utf16le')).toMatch(/^\uFEFF# café\n[^]*to: cover, event: reply }/);
  });

  test('mends an import in the importing file, with the flags kept', () => {
    const folder = folderWith({
      'p.fsm': FSM,
      'a.efa.yaml': 'import: p.fsm\nchecks: { property: strong-infinite-step, secret: café }\n',
    });
    expect(efa(folder, 'repair', 'a.efa.yaml', '--write').stdout).toContain('+observer: { events: [stop] }');
    expect(efa(folder, 'check').status).toBe(0);
  });

  test.each([
    [OPAQUE, 0, 'Nothing to mend'],
    [`${reply('true', 'nonSecret: []')}controllable: none`, 1, 'Nothing that can be hidden helps'],
    [reply('true', 'nonSecret: []'), 1, 'unreachable'],
  ])('says so where it has nothing to write (%#)', (text, status, words) => {
    const folder = folderWith({ 'a.efa.yaml': text });
    expect(efa(folder, 'repair', 'a.efa.yaml', '--write')).toMatchObject({
      status,
      stdout: expect.stringContaining(words),
    });
    expect(readFileSync(join(folder, 'a.efa.yaml'), 'utf8')).toBe(text);
  });
});

describe('efa estimate', () => {
  const estimate = (file, ...units) => efa(ROOT, 'estimate', `examples/${file}.efa.yaml`, ...units, '--format', 'json');

  test('reads an observation as reports print it', () => {
    expect(estimate('paper/figure-7', '<6, 7> <9>').json).toMatchObject({
      possible: [
        ['q0', 'q1'],
        ['q2', 'q3', 'q4'],
        ['q2', 'q4'],
      ],
      checks: [{ revealed: false }, { revealed: false }],
    });
    expect(estimate('login/leaking', 'login<"a b>, c">', 'reject<401>').json.checks).toMatchObject([
      { revealed: true },
    ]);
  });

  test.runIf(LONG)('reads units with and without values, and without spaces between them', () => {
    expect(estimate('session-token/leaking', 'login<1>logout login<3>').json.checks).toMatchObject([
      { revealed: true },
    ]);
  });

  test('tells an impossible observation from a mistyped one', () => {
    expect(
      [['<4>'], ['<x>'], ['sigma1<5>'], ['sigma']].map((units) => estimate('paper/figure-7', ...units).status),
    ).toEqual([1, 2, 2, 2]);
  });

  test('asks which sort is meant where it cannot tell', () => {
    const folder = folderWith({
      'a.efa.yaml':
        'events: { i: { v: int }, r: { v: real } }\ninitial: s\ntransitions: [{ from: s, to: i, event: i }, { from: s, to: r, event: r }]\nobserver: { events: none }',
    });
    expect(efa(folder, 'estimate', 'a.efa.yaml', '<5>').stderr).toContain('can be int or real');
    expect(efa(folder, 'estimate', 'a.efa.yaml', '<5: real>').stdout).toContain('after (v: 5): r');
  });
});

test('efa draw highlights the leak in the model and in both observers', () => {
  const draw = (...args) => efa(ROOT, 'draw', 'examples/paper/figure-7.efa.yaml', ...args).stdout;
  const red = (dot) => [...dot.matchAll(/-> .*label="(.*?)".*penwidth/g)].map(([, label]) => label);
  expect(red(draw())).toEqual(['sigma1(m) [m < 4]', 'sigma3(m, n) [n == m + 1 and m > 3]']);
  for (const flag of ['--observer', '--reverse']) expect(red(draw(flag))).toEqual(['<x1> where x1 == 5']);
  expect([draw('--format', 'svg'), draw('--format', 'mermaid')]).toEqual([
    expect.stringMatching(/^<svg[^>]* xmlns=/),
    expect.stringMatching(/^flowchart/),
  ]);
});

test('efa init writes a model that passes, its schema and a valid workflow, and replaces nothing', () => {
  const folder = folderWith();
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  expect(efa(folder, 'init', '--action', 'acme/efa@v1')).toMatchObject({ status: 0, stderr: '' });
  expect(efa(folder, 'check', '--format', 'json').json).toMatchObject({
    results: [{ verdict: 'opaque' }],
    diagnostics: [],
  });
  expect(JSON.parse(read(`models/${/\$schema=(.*)/.exec(read('models/reset.efa.yaml'))[1]}`)).title).toBe('efa model');
  expect(efa(folder, 'init').stdout).toContain('Kept the existing .github/workflows/efa.yml');
  expect(read('.github/workflows/efa.yml')).toContain('uses: acme/efa@v1');
  expect(validateWorkflow(read('.github/workflows/efa.yml')).errors).toEqual([]);
});
