import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { efa, folderWith, write } from '../../../test/support/process.js';

/** A loop that reads a secret and prints it. */
const ECHO = `events: { read: { n: 0..9 }, print: { value: 0..9 } }
variables: { last: 0..9 }
initial: idle
transitions:
  - { from: idle, to: busy, event: read, update: { last: n } }
  - { from: busy, to: idle, event: print, guard: value == last }
observer: { events: print, params: { read.n: false } }
`;
const OFFSET = `events: { publish: { figure: 0..9 } }
variables: { salary: 0..9, offset: 0..9 }
initial: ready
transitions: { from: ready, to: done, event: publish, guard: figure == (salary + offset) % 10 }
`;

const report = (files, ...args) => efa(folderWith(files), 'check', 'm.efa.yaml', '--format', 'json', ...args).json;
const checked = (text, ...args) => report({ 'm.efa.yaml': text }, ...args);
const verdicts = ({ results }) => results.map(({ verdict }) => verdict);

test.each([
  [ECHO, ['--secret-value', 'read.n'], 'leak'],
  [ECHO, ['--secret-value', 'read.n', '--may-learn', 'read.n'], 'opaque'],
  [ECHO, ['--secret-events', 'read'], 'leak'],
  [OFFSET, ['--secret-value', 'salary'], 'opaque'],
  [OFFSET, ['--secret-value', 'salary', '--knows', 'offset'], 'leak'],
  [OFFSET, ['--secret-when', 'salary > 7', '--knows', 'offset'], 'leak'],
])('the options ask the question: %#', (text, options, verdict) => {
  expect(verdicts(checked(text, ...options))).toEqual([verdict]);
});

describe('following the advice of a warning shows the leak', () => {
  const COPIED = ECHO.replace('{ last: 0..9 }', '{ last: 0..9, held: 0..9 }')
    .replace(
      'to: busy, event: read, update: { last: n }',
      'to: held, event: read, update: { held: n } }\n  - { from: held, to: busy, event: copy, update: { last: held }',
    )
    .replace('events: {', 'events: { copy: {},');
  test.each([
    ['a step overwrites the secret', ECHO, ['overwritten-secret']],
    ['it does so through another variable', COPIED, ['overwritten-secret']],
    [
      'the secret also has one start value',
      `${ECHO}initially: last == 0\n`,
      ['unreachable-secret', 'overwritten-secret'],
    ],
    [
      'a step adds to a secret with one start value',
      `${ECHO.replace('last: n', 'last: (last + n) % 10')}initially: last == 0\n`,
      ['unreachable-secret'],
    ],
  ])('%s', (_, text, codes) => {
    const { diagnostics, results } = checked(`${text}checks: { property: noninterference, secretValue: last }`);
    expect([verdicts({ results }), diagnostics.map(({ code }) => code).sort()]).toEqual([['opaque'], codes.sort()]);
    const [line, ...others] = new Set(diagnostics.map(({ message }) => /"(secretValue: .*)"/.exec(message)[1]));
    expect([line, others]).toEqual(['secretValue: [last, read.n]', []]);
    expect(verdicts(checked(`${text}checks: { property: noninterference, ${line} }`))).toEqual(['leak']);
  });
});

describe('a secret that hidden steps set to constants', () => {
  const vote = (first, second, events, observer = '{ events: show }') => `events: { ${events}, show: { v: bool } }
variables: { vote: bool }
initial: a
transitions:
  - { from: a, to: b, ${first}, update: { vote: true } }
  - { from: a, to: b, ${second}, update: { vote: false } }
  - { from: b, to: c, event: show, guard: v == vote }
observer: ${observer}
checks:
  - { property: noninterference, secretValue: vote }
`;
  const BY_EVENT = vote('event: yes', 'event: no', 'yes: {}, no: {}');
  const said = (text) => checked(text).diagnostics.map(({ message }) => message);

  test.each([
    ['secretEvents: yes', BY_EVENT],
    [
      'secretValue: [vote, cast.n]',
      vote(
        'event: cast, guard: n > 4',
        'event: cast, guard: n <= 4',
        'cast: { n: 0..9 }',
        '{ params: { cast.n: false } }',
      ),
    ],
  ])('draws the advice %s, which shows the leak', (line, text) => {
    expect(said(text)).toEqual([expect.stringContaining(`"${line}"`)]);
    expect(verdicts(checked(`${text}  - { property: noninterference, ${line} }`))).toEqual(['opaque', 'leak']);
  });

  test('draws a warning if one event chooses between them', () => {
    expect(said(vote('event: cast', 'event: cast', 'cast: {}', '{}'))).toEqual([
      expect.stringContaining('make the choice a hidden parameter of cast'),
    ]);
  });

  test('draws none if the steps are seen, if they only reset it, or if another check asks about them', () => {
    expect(said(BY_EVENT.replace('{ events: show }', '{}'))).toEqual([]);
    expect(said(BY_EVENT.replace('vote: true', 'vote: false'))).toEqual([]);
    expect(said(`${BY_EVENT}  - { property: noninterference, secretEvents: no }`)).toEqual([]);
  });
});

test('a warning that a secret has one value names only keys that the check has', () => {
  const said = (keys) => checked(`${OFFSET}checks: { property: noninterference, ${keys} }`).diagnostics[0].message;
  expect(said('secretValue: salary, observer: { knows: salary }')).toContain(
    'value, or observer.knows tells all of it, so',
  );
  expect(said('secretValue: salary, mayLearn: salary')).toContain('value, or mayLearn tells all of it, so');
});

test('a reason gives a set in one piece', () => {
  const text = `events: { get: { url: 0..3, fast: bool } }
variables: { cached: set of 0..3 }
initially: cached in [[1], [2]]
initial: up
transitions: { from: up, to: up, event: get, guard: fast == (url in cached) }
checks: { property: noninterference, secretValue: cached }`;
  expect(efa(folderWith({ 'm.efa.yaml': text }), 'check').stdout).toMatch(/ and cached is \[[12]\]\.$/m);
});

describe('estimate', () => {
  const answers = (text, ...args) =>
    efa(folderWith({ 'm.efa.yaml': text }), 'estimate', 'm.efa.yaml', ...args)
      .stdout.trim()
      .split('\n\n')
      .at(-1)
      .split('\n');

  test('answers for secret parameters and events', () => {
    const text = `${ECHO}checks:
  - { name: all, property: noninterference, secretValue: read.n }
  - { name: more, property: noninterference, secretValue: read.n, mayLearn: read.n }
  - { name: whether, property: noninterference, secretEvents: read }`;
    expect(answers(text, 'print(value: 4)')).toEqual([
      'all: part of the secret is given away',
      'more: the intruder cannot be sure',
      'whether: the secret is given away',
    ]);
    expect(answers(text)[0]).toBe('all: the intruder cannot be sure');
  });

  test('tells checks with other observers apart', () => {
    const text = `${OFFSET}checks:
  - { property: noninterference, secretValue: salary }
  - { property: noninterference, secretValue: salary, observer: { knows: offset } }
  - { property: noninterference, secretValue: salary, observer: { values: false } }`;
    expect(answers(text, 'publish(figure: 7)')).toEqual([
      'noninterference (line 6): the intruder cannot be sure',
      'noninterference (line 7): the secret is given away to an intruder who knows offset',
      'noninterference (line 8): has an observer of its own; to ask what that sees, add --check 8',
    ]);
    expect(answers(text, '--check', '8', 'publish')).toEqual(['noninterference: the intruder cannot be sure']);
  });
});

describe('"all" events', () => {
  const check = 'checks: { property: noninterference, secretEvents: read }\n';
  const warnings = ({ diagnostics }) => diagnostics.map(({ message }) => message);
  const stays = [expect.stringContaining('read.n stays hidden')];

  test.each([['import: echo.efa.yaml\n'], ['components: { echo: { import: echo.efa.yaml } }\n']])(
    'leave hidden what an imported file hides, and say so: %s',
    (head) => {
      const importing = (more) =>
        report({ 'echo.efa.yaml': ECHO, 'm.efa.yaml': `${head}${check}observer: { events: all${more} }` });
      expect(warnings(importing(''))).toEqual(stays);
      expect(warnings(importing(', params: { read.n: false }'))).toEqual([]);
    },
  );

  test('do the same as an option', () => {
    expect(warnings(checked(ECHO + check, '--observe', 'all'))).toEqual(stays);
    expect(warnings(checked(ECHO.replace('events: print', 'events: all') + check))).toEqual([]);
  });
});

test('what an imported component says that the intruder knows still holds', () => {
  const main =
    'components: { pay: { import: pay.efa.yaml } }\nchecks: { property: noninterference, secretValue: salary }';
  expect(verdicts(report({ 'pay.efa.yaml': `${OFFSET}observer: { knows: offset }`, 'm.efa.yaml': main }))).toEqual([
    'leak',
  ]);
});

test('an event with copies stands for them all, and convert keeps the questions', () => {
  const folder = folderWith({
    'clock.efa.yaml': 'initial: a\ntransitions: { from: a, to: a, event: tick }',
    'm.efa.yaml': `events: { put: { n: 0..3 }, get: { sum: 0..6 } }
variables: { held: 2 of 0..3, salt: bool }
initially: held == [0, 0]
inputs: get
components:
  clock: { import: clock.efa.yaml }
  store:
    initial: up
    transitions:
      - { for: i in 0..1, from: up, to: up, event: 'put[i]', update: { 'held[i]': n } }
      - { from: up, to: up, event: get, guard: 'sum == held[0] + held[1]' }
observer: { events: get, params: { put.n: false }, knows: salt }
checks:
  - { property: noninterference, secretValue: put.n, mayLearn: put.n > 1 }
  - { property: noninterference, secretValue: put.n, mayLearn: put.n }
  - { property: noninterference, secretValue: 'put[1].n', observer: { events: none, values: false } }
  - { property: noninterference, secretEvents: put, observer: { events: get, params: { put.n: false } } }
  - { property: noninterference, secretEvents: put, observer: { events: get, values: false } }`,
  });
  write(folder, { 'flat.efa.yaml': efa(folder, 'convert', 'm.efa.yaml').stdout });
  for (const file of ['m.efa.yaml', 'flat.efa.yaml'])
    expect(verdicts(efa(folder, 'check', file, '--format', 'json').json)).toEqual([
      'leak',
      'opaque',
      'opaque',
      'leak',
      'opaque',
    ]);
});

test.each([
  ['secretValue: read.m', 'unknown-parameter', 'Did you mean "read.n"'],
  ['secretValue: n', 'unknown-variable', 'Write read.n'],
  ['secretValue: read', 'unknown-variable', 'secretEvents: read'],
  ['secretEvents: raed', 'unknown-event', 'Did you mean "read"'],
  ['secretEvents: []', 'invalid-value', 'at least one event'],
  ['secretEvents: read, secretValue: last', 'unknown-key', 'a check of its own'],
  ['secretEvents: read, mayLearn: last', 'unknown-key', 'a check of its own'],
  ['secretValue: last, observer: { knows: lsat }', 'unknown-variable', 'Did you mean "last"'],
  ['secretValue: last, observer: { event: print }', 'unknown-key', 'Did you mean "events"'],
  ['secretValue: last, mayLearn: read.n == print.value', 'invalid-value', 'one event'],
])('%s is an error', (keys, code, words) => {
  const { diagnostics } = checked(`${ECHO}checks: { property: noninterference, ${keys} }`);
  expect(diagnostics).toMatchObject([
    { severity: 'error', code, message: expect.stringContaining(words), location: { line: 8 } },
  ]);
});

test('a misspelt property is the only error of a check about a parameter', () => {
  const { diagnostics } = checked(`${ECHO}checks: { property: Noninterference, secretValue: read.n }`);
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('"noninterference"')]);
});

describe('repair', () => {
  const CACHE = `events: { get: { url: 0..3, ms: 1..40 } }
variables: { wanted: 0..3 }
initial: up
transitions: { from: up, to: up, event: get, guard: ms == (if url == wanted then 1 else 40) }
controllable: none
`;
  const hidden = (text) =>
    efa(folderWith({ 'm.efa.yaml': text }), 'repair', 'm.efa.yaml', '--format', 'json').json.proposals.flatMap(
      ({ hide }) => hide,
    );

  test('never hides what the intruder sends', () => {
    const text = `${CACHE}checks: { property: noninterference, secretValue: wanted }\n`;
    expect(hidden(text)).toContainEqual({ event: 'get', param: 'url' });
    expect(hidden(`${text}inputs: get.url`)).toEqual([{ event: 'get', param: 'ms' }]);
    expect(hidden(`${text}inputs: get.url\ncannotHide: get.ms`)).toEqual([]);
  });

  test("edits a check's own observer, and says how to rule a proposal out", () => {
    const folder = folderWith({
      'm.efa.yaml': `${CACHE}inputs: get.url
observer: { values: false }
checks:
  - { name: guest, property: noninterference, secretValue: wanted }
  - { name: admin, property: noninterference, secretValue: wanted, observer: { events: get } }
`,
    });
    expect(efa(folder, 'repair', 'm.efa.yaml', '--write').stdout).toContain('"cannotHide: get.ms"');
    expect(readFileSync(join(folder, 'm.efa.yaml'), 'utf8')).toContain(
      'observer: { events: get, params: { get.ms: false } }',
    );
    expect(efa(folder, 'check').status).toBe(0);
  });

  test('mends a leak of a secret parameter', () => {
    expect(hidden(`${ECHO}checks: { property: noninterference, secretValue: read.n }`)).toEqual([
      { event: 'print', param: 'value' },
    ]);
  });
});

test('the observer names the parameters of a seen event, in either direction', () => {
  const folder = folderWith({
    'm.efa.yaml': `events: { get: { x2: int, token: int, ms: int } }
initial: a
transitions: { from: a, to: b, event: get, guard: x2 == 1 and ms == 40 }
observer: { params: { get.token: false } }`,
  });
  const printed = (...args) => efa(folder, ...args, 'm.efa.yaml').stdout;
  for (const [args, names] of [
    [['observer'], 'x2, ms'],
    [['observer', '--reverse'], 'ms, x2'],
    [['draw', '--reverse'], 'ms, x2'],
  ])
    for (const part of [`get(${names}) where`, 'x2 == 1', 'ms == 40']) expect(printed(...args)).toContain(part);
});
