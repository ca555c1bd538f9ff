import { formatTerm } from '@efa/core';
import { describe, expect, test } from 'vitest';
import { convert, readModel } from '../src/index.js';
import { PFA } from './fixtures.js';
import { said } from './languages.js';

const MDP = `digraph coin {
s [label="start"];
h [label="HEADS|shiny"];
t [label=tails];
s -> h [label="toss:0.75"];
s -> t [label="toss:0.25"];
h -> s [label="reset:1.0"];
__start0 [label="", shape=none];
__start0 -> s [label=""];
}
`;

const stepsOf = ({ model: { transitions, states, events } }) =>
  transitions.map(({ from, to, event, guard, weight }) =>
    [
      states[from],
      events[event].name,
      states[to],
      formatTerm(guard).replace(/^output == |^true$/, ''),
      weight && `${weight.num}/${weight.den}`,
    ]
      .filter(Boolean)
      .join(' '),
  );

describe('.dot', () => {
  const LABELLED = 's [label=calm]; t [label=alarm];';
  const read = (states, ...labels) => {
    const edges = labels.map((label, i) => `s -> ${i === 0 ? 't' : 's'} [label="${label}"]`);
    return readModel(`digraph { ${states} __start0 -> s\n${edges.join('\n')} }`, { file: 'a.dot' });
  };
  const doubts = (loaded) => said(loaded).filter((message) => !message.includes('before the first input'));

  test('a step of a Markov decision process shows the whole label of the state that it enters', () => {
    expect(stepsOf(readModel(MDP, { file: 'a.dot' }))).toEqual([
      's toss h "HEADS|shiny" 3/4',
      's toss t "tails" 1/4',
      'h reset s "start" 1/1',
    ]);
  });

  test("its events are the intruder's inputs, and a Markov chain has none", () => {
    expect(readModel(MDP, { file: 'a.dot' }).model.inputs).toHaveLength(2);
    expect(read(LABELLED, '1.0').model.inputs).toBeUndefined();
  });

  test.each([
    [LABELLED, ['0.1', '0.9'], ['s step t "alarm" 1/10', 's step s "calm" 9/10']],
    ['', ['1e-05', '0.99999'], ['s step t "t" 1/100000', 's step s "s" 99999/100000']],
    ['s [label=s];', ['go/a:b:0.33', 'go/c:0.66'], ['s go t "a:b" 33/100', 's go s "c" 33/50']],
    [LABELLED, ['go/a:0.5', 'go/b:0.5'], ['s go t "a" 1/2', 's go s "b" 1/2']],
    [LABELLED, ['go : 1/3', 'go:2/3'], ['s go t "alarm" 1/3', 's go s "calm" 2/3']],
    [LABELLED, ['go:0,5', 'go:.5'], ['s go t "alarm" 1/2', 's go s "calm" 1/2']],
    [LABELLED, ['GET /a,b:1.0', 'quit:1'], ['s GET /a,b t "alarm" 1/1', 's quit s "calm" 1/1']],
    ['node [shape=record]; s [label="s|x"]; t [label="t|x"];', ['go:1.0'], ['s go t "x" 1/1']],
    ['', ['go:0.3333333333333333', 'go:0.67'], ['s go t 3333333333333333/10000000000000000', 's go s 67/100']],
    // These only look like probabilities.
    [LABELLED, ['0', '1'], ['s 0 t', 's 1 s']],
    ['', ['0/1', '1/1'], ['s 0 t "1"', 's 1 s "1"']],
    ['', ['get/n:0', 'put/n:1'], ['s get t "n:0"', 's put s "n:1"']],
    ['', ['port:80', 'port:443'], ['s port:80 t', 's port:443 s']],
  ])('%s %j is read without a doubt', (states, labels, steps) => {
    const loaded = read(states, ...labels);
    expect([stepsOf(loaded), doubts(loaded)]).toEqual([steps, []]);
  });

  test.each([
    [LABELLED, ['go:0.5', 'go:0.3'], 's go t "alarm" 1/2', /of "go" from "s" add up to 0.8/],
    [LABELLED, ['go:1'], 's go t "alarm" 1/1', /read as a probability/],
    [LABELLED, ['GET /a:1.0'], 's GET /a t "alarm" 1/1', /as one input/],
    [LABELLED, ['go:3', 'go:1'], 's go:3 t', /part of a name/],
    [LABELLED, ['1/3', '2/3'], 's 1 t "3"', /If this is a Markov chain/],
    ['', ['read/volts:0.5', 'peek/volts:0.7'], 's read t "volts:0.5"', /part of a name/],
    ['', ['read/volts:0.5', 'stop/ok'], 's read t "volts:0.5"', /:3 .*"stop\/ok" has no probability/],
    ['', ['GET /a/200:1.0'], 's GET t "a/200" 1/1', /is ambiguous/],
  ])('%s %j draws a warning', (states, labels, step, warning) => {
    const loaded = read(states, ...labels);
    expect([stepsOf(loaded)[0], doubts(loaded)]).toEqual([step, [expect.stringMatching(warning)]]);
  });

  test.each([
    [LABELLED, ['go:0.5', 'go:O.3', 'go:0.2'], /:3 .*"go:O.3" has no probability/],
    [LABELLED, ['0.5', '0.3', 'o.2'], /:4 .*has no probability/],
    [LABELLED, ['go:1.0', 'go:0.0'], /:3 .*probability 0/],
    ['s [label=calm];', ['go:1.0'], /no output, but others have/],
  ])('%s %j is refused', (states, labels, error) => {
    const loaded = read(states, ...labels);
    expect([loaded.model, said(loaded)]).toEqual([undefined, [expect.stringMatching(error)]]);
  });
});

describe('.fsm', () => {
  const machine = (first, second) => `1\n\ns\t0\t2\na\ts\tc\to\t${first}\nb\ts\tc\tuo\t${second}\n`;
  const read = (...figures) => readModel(machine(...figures), { file: 'a.fsm' });

  test('the fifth column is a weight, and is written back', () => {
    expect([stepsOf(read('0.1', '9E-1')), said(read('0.1', '0.9'))]).toEqual([['s a s 1/10', 's b s 9/10'], []]);
    expect(convert(machine('0.1', '0.9'), 'fsm', { file: 'a.fsm' }).text).toBe(machine('0.1', '0.9'));
  });

  test('weights that the column cannot hold are left out with a warning', () => {
    expect(said(convert(machine('1/3', '2/3'), 'fsm', { file: 'a.fsm' }))).toEqual([
      expect.stringContaining('weights are left out'),
    ]);
  });

  test.each([
    ['0.2', /:4 .*add up to 0.7/],
    ['', /:5 .*no probability/],
    ['0', /:5 .*probability 0/],
    ['-0.5', /:5 .*Unknown flag/],
    ['0.2\t0.3', /:5 .*nothing after the probability/],
  ])('0.5 beside %j', (figure, message) => expect(said(read('0.5', figure))).toEqual([expect.stringMatching(message)]));
});

describe('.pfa', () => {
  const read = (text) => readModel(text, { file: 'a.pfa' });

  test('it starts where the initial probability is above 0, and its unmarked states are secret', () => {
    const loaded = read(PFA);
    expect(stepsOf(loaded)).toEqual(['café back home 1/1', 'home slip café 1/10', 'home walk park 9/10']);
    expect(loaded).toMatchObject({ model: { initial: [1], checks: [{ secret: [0] }] }, diagnostics: [] });
    expect(loaded.model.events.map(({ seen }) => seen)).toEqual([true, false, true]);
  });

  test('several initial states lose their probabilities, with a warning', () => {
    expect(read('2\na 0 0 0.4\nb 1 0 0.6')).toMatchObject({
      model: { initial: [0, 1] },
      diagnostics: [{ code: 'ignored' }],
    });
  });

  test.each([
    ['1\na 0 0', /:2 .*initial probability/],
    ['1\na 0 0 0', /:1 .*No state has/],
    ['1\na 0 1 1\ngo a o', /:3 .*its probability/],
    ['1\na 0 1 1\ngo a c 1', /:3 .*o or uo/],
    ['2\na 0 1 1\nb 1 0 0', /:3 .*looks like a state/],
  ])('%j is refused', (text, error) => expect(said(read(text))).toEqual([expect.stringMatching(error)]));
});

test("Supremica's probabilities are weights", () => {
  const text = `<Automata><Automaton name="a"><Events><Event id="0" label="go"/></Events>
    <States><State id="0" name="s" initial="true"/></States>
    <Transitions><Transition source="0" dest="0" event="0" probability="0.3"/></Transitions></Automaton></Automata>`;
  expect(stepsOf(readModel(text, { file: 'a.xml' }))).toEqual(['s go s 3/10']);
});
