import { describe, expect, test } from 'vitest';
import { efa, folderWith } from '../../../test/support/process.js';

const CAPTCHA = {
  events: { login: { captcha: 'bool', roll: '1..10' } },
  variables: { flagged: 'bool' },
  inputs: 'login',
  random: 'login.roll',
  initial: 'up',
  transitions: { from: 'up', to: 'up', event: 'login', guard: 'captcha == (roll <= (if flagged then 9 else 1))' },
  observer: { params: { 'login.roll': false } },
};
const GUESSING = { property: 'guessing', secretValue: 'flagged', within: 3, atMost: '0.6' };
const SURE = { property: 'noninterference', secretValue: 'flagged' };

const folderOf = (models) =>
  folderWith(
    Object.fromEntries(Object.entries(models).map(([name, own]) => [`${name}.efa.json`, JSON.stringify(own)])),
  );

/** For each model, what was said of it beside its verdicts. */
function saidOf(models) {
  const { results, diagnostics } = efa(folderOf(models), 'check', '--format', 'json').json;
  const notes = results.flatMap(({ file, notes: own = [] }) =>
    own.map((note) => ({ ...note, file, severity: 'note' })),
  );
  const all = [...diagnostics, ...notes].filter(({ code }) => code !== 'other-way');
  const lines = (name) =>
    all.filter(({ file }) => file === `${name}.efa.json`).map((own) => `${own.severity} ${own.code}: ${own.message}`);
  return Object.fromEntries(Object.keys(models).map((name) => [name, lines(name).join('\n')]));
}

test('a saved report gives the figure in every format', () => {
  const checks = [GUESSING, { property: 'deniability', secretValue: 'flagged', within: 1, ratio: 9 }];
  const folder = folderOf({ a: { ...CAPTCHA, checks } });
  const { status, stdout } = efa(folder, 'check', '--format', 'json');
  const { results } = JSON.parse(stdout);
  expect([status, ...results.map(({ verdict, figure }) => [verdict, figure.low, figure.high])]).toEqual([
    1,
    ['leak', '243/250', '243/250'],
    ['opaque', '9', '9'],
  ]);
  expect(results[0].odds.curve.map(({ low }) => low)).toEqual(['1/2', '9/10', '9/10', '243/250']);
  const saved = folderWith({ 'report.json': stdout });
  for (const format of ['text', 'markdown', 'github', 'sarif', 'junit', 'html']) {
    const text = efa(saved, 'report', 'report.json', '--format', format).stdout;
    expect(text, format).toMatch(/sends login 3 times guesses flagged 97\\?\.2%/);
    if (['text', 'markdown', 'html'].includes(format)) expect(text, format).toMatch(/9 times likelier|ratio 9/);
  }
});

test('a compound secret is told in one piece, and no point of a run is marked as the leak', () => {
  const folder = folderOf({
    a: {
      events: { ask: { member: 'bool' } },
      types: { Name: ['ann', 'bob'] },
      variables: { club: 'set of Name' },
      initial: 'a',
      transitions: { from: 'a', to: 'a', event: 'ask', guard: 'member == (ann in club)' },
      checks: { property: 'deniability', secretValue: 'club' },
    },
  });
  const text = efa(folder, 'check', '--verbose').stdout;
  expect(text).toMatch(/can happen with club = \[[a-z, ]*\], but never with club = \[/);
  const lanes = efa(folder, 'draw', 'a.efa.json', '--lanes', '--format', 'mermaid').stdout;
  expect(lanes).toContain('ask(');
  expect(text + lanes).not.toContain('secret');
});

test('a pass that rests on luck is pointed out, and no other', () => {
  const { random: _random, inputs: _inputs, ...plain } = CAPTCHA;
  const even = { ...CAPTCHA.transitions, guard: 'captcha == (if flagged then roll <= 5 else roll > 5)' };
  const fork = {
    events: { consult: {}, decline: { amount: '1..9' }, approve: {} },
    initial: 'a',
    transitions: [
      { from: 'a', to: 'poor', event: 'consult' },
      { from: 'a', to: 'rich', event: 'consult' },
      { from: 'poor', to: 'z', event: 'decline' },
      { from: 'rich', to: 'z', event: 'decline', weight: 1 },
      { from: 'rich', to: 'z', event: 'approve', weight: 19 },
    ],
    observer: { events: ['decline', 'approve'] },
    checks: { property: 'infinite-step', secret: 'poor', nonSecret: 'rich' },
  };
  expect(
    saidOf({
      random: { ...CAPTCHA, checks: SURE },
      plain: { ...plain, checks: { property: 'current-state', secretWhen: 'flagged' } },
      fork,
      even: { ...CAPTCHA, transitions: even, checks: SURE },
      plainAndEven: { ...plain, transitions: even, checks: SURE },
      accepted: { ...CAPTCHA, accept: 'uneven-odds', checks: SURE },
      asked: { ...CAPTCHA, checks: [SURE, GUESSING] },
    }),
  ).toEqual({
    random: expect.stringMatching(/^warning uneven-odds: .* is 9 times likelier/),
    plain: expect.stringMatching(/^note uneven-odds: .*if login.roll is uniform, login\(captcha: true\) is 9 times/),
    fork: expect.stringMatching(/^warning uneven-odds: .*decline\(amount: \d\) is 20 times likelier with poor than/),
    even: '',
    plainAndEven: '',
    accepted: '',
    asked: '',
  });
});

test('a choice without odds, or a question that odds cannot answer, is refused with what to do', () => {
  const sides = (...transitions) => ({
    initial: ['a', 'b'],
    transitions: transitions.map(([from, to, event]) => ({ from, to, event })),
    observer: { events: 'x' },
    checks: { property: 'deniability', secret: 'a' },
  });
  expect(
    saidOf({
      param: { ...CAPTCHA, random: [], checks: GUESSING },
      variable: { ...CAPTCHA, variables: { flagged: 'bool', salt: '0..3' }, checks: GUESSING },
      steps: sides(['a', 'a', 'x'], ['a', 'b', 'x']),
      silence: sides(['a', 'a', 'x'], ['b', 'b', 'spin']),
      later: { ...CAPTCHA, checks: { ...GUESSING, secretValue: 'login.roll' } },
      infinite: { ...CAPTCHA, events: { login: { captcha: 'bool', roll: 'nat' } }, checks: GUESSING },
    }),
  ).toEqual({
    param: expect.stringMatching(/^error no-odds: .*Add "random: login.roll"/),
    variable: expect.stringMatching(/^error no-odds: .*add "random: salt"/),
    steps: expect.stringMatching(/^error no-odds: .*Give each a "weight"/),
    silence: expect.stringMatching(/^error no-odds: .*spin go on for ever/),
    later: expect.stringMatching(/^error unsupported: .*takes no parameter/),
    infinite: expect.stringMatching(/^error invalid-type: .*needs a finite type/),
  });
});

describe("other tools' probabilities", () => {
  const figureOf = (files, ...args) => {
    const { results, diagnostics } = efa(folderWith(files), 'check', ...args, '--format', 'json').json;
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    return results.map(({ figure }) => figure);
  };
  const versions = (extension, text, check) => ({
    [`old.${extension}`]: text('0.9', '0.1'),
    [`new.${extension}`]: text('0.6', '0.4'),
    'a.efa.json': JSON.stringify({
      oneOf: { old: `old.${extension}`, new: `new.${extension}` },
      checks: { secret: 'new', ...check },
    }),
  });
  const mdp = (p, q) => `digraph { __start0 -> s; s [label="quiet"]; t [label="beep"]
    s -> s [label="press:${p}"]; s -> t [label="press:${q}"]; s -> s [label="wait:1.0"]
    t -> s [label="press:1.0"]; t -> s [label="wait:1.0"] }`;
  const mealy = (p, q) =>
    `digraph { __start0 -> s; s -> s [label="press/quiet:${p}"]; s -> s [label="press/beep:${q}"] }`;
  const fsm = (p, q) => `1\n\ns\t0\t2\nquiet\ts\tc\to\t${p}\nbeep\ts\tc\to\t${q}\n`;

  test.each([
    ['a Markov decision process', 'dot', mdp],
    ['a stochastic Mealy machine', 'dot', mealy],
    ['the fifth column of .fsm', 'fsm', fsm],
  ])('%s', (_, extension, text) => {
    expect(figureOf(versions(extension, text, { property: 'deniability', within: 1 }))).toEqual([
      { low: '4', high: '4' },
    ]);
  });

  test('.pfa, asked from the command line', () => {
    const pfa = '2\n\np\t0\t2\t0.5\na\tp\to\t0.9\nb\tp\to\t0.1\n\nq\t1\t2\t0.5\na\tq\to\t0.6\nb\tq\to\t0.4\n';
    const figures = figureOf({ 'h.pfa': pfa }, 'h.pfa', '--secret', 'p', '--within', '1', '--at-most', '0.5');
    expect(figures).toEqual([{ low: '13/20', high: '13/20' }]);
  });
});
