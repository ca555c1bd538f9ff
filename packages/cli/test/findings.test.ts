import { loadModel } from '@efa/core';
import { describe, expect, test } from 'vitest';
import { efa, folderWith, write } from '../../../test/support/process.js';
import { parseObservation } from '../src/commands/observations.js';
import { FORMATS } from '../src/render/formats.js';
import { unitText } from '../src/render/run.js';

const cache = (...more) => `events: { get: { url: 1..3, ms: 1..200 } }
variables: { wanted: 1..3 }
initial: on
transitions:
  - { from: on, to: on, event: get, guard: url == wanted and ms <= 5 }
  - { from: on, to: on, event: get, guard: url != wanted and ms >= 40 }
${more.map((guard) => `  - { from: on, to: on, event: get, guard: ${guard} }\n`).join('')}
checks: { property: anonymity, secretValue: wanted }`;

/** The lines of a model's findings, without their titles and tables. */
function linesOf(text) {
  const { stdout } = efa(folderWith({ 'a.efa.yaml': text }), 'check');
  return stdout.split('\n').flatMap((line) => /^ {2}(\S.*)/.exec(line)?.[1] ?? []);
}

test('a finding leads with the parameter, what is learned, and what would be seen otherwise', async () => {
  const lead =
    'get.ms gives away wanted. After get(url: 1, ms: 1) the intruder knows that wanted = 1; with wanted = 2, ms would be 40 or more.';
  expect(linesOf(cache()).slice(0, 2)).toEqual([
    lead,
    'The intruder is left with 1 of 3 values, so it has learned 1.6 of 1.6 bits. It should be left with at least 2 values.',
  ]);
  const { json } = efa(folderWith({ 'a.efa.yaml': cache() }), 'check', '--format', 'json');
  expect(json.results[0].witness.observation).toEqual([{ event: 'get', values: ['1', '1'] }]);
  for (const format of Object.keys(FORMATS).filter((name) => name !== 'json'))
    expect((await FORMATS[format](json)).replaceAll('\\', ''), format).toContain(lead);
});

test('a bound is claimed only if no other step could show a value beyond it', () =>
  expect(linesOf(cache('url != wanted and ms == 20'))[0]).toMatch(/with wanted = 2, ms could be (20|40)\.$/));

test('reasons leave out the transitions for other inputs', () => {
  const lines = linesOf(`events: { request: { method: [GET, PUT, DELETE], status: [403, 404, 405] } }
variables: { present: bool }
initial: up
transitions:
  - { from: up, to: up, event: request, guard: method == GET and status == 404 }
  - { from: up, to: up, event: request, guard: status == 405 and method == PUT }
  - { from: up, to: up, event: request, guard: method == DELETE and present and status == 403 }
  - { from: up, to: up, event: request, guard: method == DELETE and not present and status == 404 }
checks: { property: initial-state, secretWhen: present }`);
  expect(lines.flatMap((line) => /\(line (\d+)\)/.exec(line)?.[1] ?? [])).toEqual(['7', '8']);
  expect(lines).toContain('For present, the intruder narrows 2 values to 1: present = true. That is 1 of 1 bit.');
});

test('a finding says what the check allows, and mentions mayLearn nowhere else', () => {
  const model = (more) => `events: { tell: { v: int } }
variables: { n: 0..99 }
initial: on
transitions: { from: on, to: on, event: tell, guard: v == n / 10 }
checks: { property: noninterference, secretValue: n${more} }`;
  expect(linesOf(model(', mayLearn: [n < 50, n % 2]'))[1]).toContain('It should learn only n % 2 and whether n < 50.');
  expect(linesOf(model('')).join()).not.toMatch(/mayLearn|should/);
});

test('a hidden parameter with the value of a seen one never lends it its name', () => {
  const folder = folderWith({
    'a.efa.yaml': `events: { say: { before: 0..0, v: 0..0, after: 0..0 } }
initial: quiet
transitions: { from: quiet, to: spoken, event: say }
observer: { params: { say.before: false, say.after: false } }
checks: { property: current-state, secret: spoken }`,
  });
  expect(efa(folder, 'check').stdout).toContain('The intruder sees say(v: 0)');
  expect(efa(folder, 'simulate', 'a.efa.yaml').stdout).toContain('shows say(v: 0)');
  write(folder, { 'report.json': efa(folder, 'check', '--format', 'json').stdout });
  expect(efa(folder, 'report', 'report.json').stdout).toContain('The intruder sees say(0)');
});

test('the nearest cover keeps what the intruder sends, wherever that stands in the unit', () => {
  const model = `events: { ask: { ok: bool, id: 0..9 } }
variables: { n: 0..9 }
inputs: ask.id
initial: on
transitions:
  - { from: on, to: on, event: ask, guard: ok == (id < n) }
checks: { property: noninterference, secretValue: n }`;
  expect(linesOf(model)[0]).toMatch(/^ask\.ok gives away /);
});

test('findings about secrets that arrive during a run', () => {
  const lines = linesOf(`events: { deposit: { n: 1..9 }, show: { high: bool, sum: nat } }
variables: { total: 0..30, base: 0..1 }
initially: total == 0
initial: on
transitions:
  - { from: on, to: on, event: deposit, update: { total: total + n } }
  - { from: on, to: on, event: show, guard: high == (total > 5) and sum == total + base }
observer: { events: show, params: { deposit.n: false, show.sum: false } }
checks:
  - { property: noninterference, secretValue: deposit.n }
  - { property: noninterference, secretEvents: deposit }
  - { property: noninterference, secretValue: deposit.n, observer: { events: none, params: { show.high: false, show.sum: false } } }
  - { property: noninterference, secretEvents: deposit, observer: { params: { deposit.n: false, show.high: false }, events: show, knows: base } }`);
  const text = lines.join('\n');
  expect(lines[0]).toMatch(
    /^show\.high gives away information about deposit\.n\. With deposit\(n: \d\) the intruder sees show\(high: (true|false)\); with deposit\(n: \d\), high could be (true|false)\.$/,
  );
  expect(lines[1]).toMatch(/^In on, show \(line 7\) needs high == \(total > 5\), but high is \w+ and total is \d\.$/);
  expect(text).toContain(
    'show.high gives away that a secret event (deposit) has happened. The intruder sees show(high: true); otherwise high could be false.',
  );
  expect(text).toMatch(/The intruder sees the secret deposit\.n itself, in \(n: \d\)\./);
  expect(text).toMatch(/^show\.sum gives away .*\nThe intruder knows from the start that base = \d\.$/m);
  expect(text).not.toContain('#');
});

describe('estimate', () => {
  const { model } = loadModel(`events:
  get: { key: 2 of 0..9, user: int, ms: int }
  note: { text: string }
  ping: { size: bits(4) }
  log in: { n: int }
initial: on
transitions: { from: on, to: on, event: get }
observer: { events: [get, note, log in], params: { get.user: false } }`);
  const read = (text) =>
    parseObservation(model, [text])
      .map(({ named }) => unitText(named))
      .join(' ');

  test.each([
    ['get(key: [1, 2], ms: 3)', ['get<1, 2, 3>', 'get(1, 2, 3)', 'get(ms: 3, key: [1, 2])', 'get(key = [1, 2], 3)']],
    ['note(text: "a: b, c)")', ['note<"a: b, c)">']],
    ['note(text: "x=y")', ['note<x=y>', 'note(text: x=y)']],
    ['(size: 5) (size: 6)', ['<5> <6>', '(5: bits(4)) (size: 6: bits(4))']],
    ['log in(n: 1)', ['log in<1>']],
  ])('reads %s as it is printed, and in other spellings', (printed, others) => {
    for (const text of [printed, ...others]) expect(read(text), text).toBe(printed);
  });

  test.each([
    ['get(key: [1, 2], mss: 3)', 'Unknown parameter "mss". Did you mean "ms"?'],
    ['note(txt: "a")', 'Unknown parameter "txt"'],
    ['get(key: [1, 2], user: 3)', 'does not see user'],
    ['get(ms: 1, ms: 2, ms: 3)', 'No step of this model shows'],
  ])('refuses %s', (text, message) => expect(() => read(text)).toThrow(message));
});
