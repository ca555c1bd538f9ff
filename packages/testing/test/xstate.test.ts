import { expect, test } from 'vitest';
import { assign, createActor, createMachine, fromPromise } from 'xstate';
import { loadModel } from '../../core/dist/index.js';
import { fromXState } from '../dist/index.js';
import { verdictsOf } from './machines.js';

const samples = (...types) => types.map((type) => ({ type }));

const player = createMachine({
  context: { heard: new Set() },
  initial: 'on',
  states: {
    on: {
      initial: 'radio',
      on: { POWER: 'off' },
      states: {
        radio: { on: { NEXT: 'tape', TUNE: { actions: assign({ heard: ({ event }) => new Set([event.to]) }) } } },
        tape: { tags: ['private'], on: { NEXT: 'radio', EJECT: '#gone' } },
        last: { type: 'history' },
      },
    },
    off: { on: { POWER: 'on.last' } },
    gone: { id: 'gone', type: 'final' },
  },
  on: { RESET: '.off' },
});

test('the model follows a real actor, through history, sets in the context and the end', async () => {
  const events = [...samples('POWER', 'NEXT', 'EJECT', 'RESET'), { type: 'TUNE', to: 1 }];
  const view = ({ value, context }) => JSON.stringify([value, [...context.heard]]);
  const { yaml, tags } = await fromXState(player, { events, view });
  const model = loadModel(yaml).model;
  expect(model.states).toEqual(expect.arrayContaining(['on.radio', 'on.tape', 'off', 'gone']));
  expect(tags.private).toEqual(model.states.filter((state) => state.startsWith('on.tape')));
  for (let word = 0; word < 5 ** 4; word++) {
    const actor = createActor(player).start();
    let [state] = model.initial;
    for (const digit of word.toString(5).padStart(4, '0')) {
      if (actor.getSnapshot().status === 'active') actor.send(events[digit]);
      const step = model.transitions.find(
        ({ from, event }) => from === state && model.events[event].name === events[digit].type,
      );
      expect(JSON.stringify(step.guard)).toContain(JSON.stringify(view(actor.getSnapshot())));
      state = step.to;
    }
  }
});

test('checks name tags and states, and the model says which samples it rests on', async () => {
  const options = {
    events: samples('NEXT', 'EJECT'),
    checks: { property: 'infinite-step', secret: 'private', nonSecret: 'on.radio' },
  };
  const { yaml } = await fromXState(player, { ...options, unseen: 'NEXT' });
  expect(loadModel(yaml).model.tested).toMatch(/2 sample events.*those samples only.*none for .*POWER/);
  expect(await verdictsOf(yaml)).toEqual(['opaque']);
  expect(await verdictsOf((await fromXState(player, options)).yaml)).toEqual(['leak']);
});

test('a delay is taken unseen, and shows if it changes the view', async () => {
  const machine = createMachine({
    initial: 'idle',
    states: { idle: { on: { GO: 'wait' } }, wait: { after: { 50: 'late' } }, late: {} },
  });
  const options = { events: samples('GO'), checks: [{ property: 'current-state', secret: 'late' }] };
  expect(await verdictsOf((await fromXState(machine, options)).yaml)).toEqual(['opaque']);
  expect(await verdictsOf((await fromXState(machine, { ...options, view: ({ value }) => value })).yaml)).toEqual([
    'leak',
  ]);
});

test.each([
  [{ events: samples('NEXTT') }, /Did you mean "NEXT"/],
  [{ events: [] }, /sample events/],
  [{ unseen: 'POWER' }, /not the type of a sample/],
  [{ checks: { property: 'current-state', secret: 'off' } }, /that the sample events reach/],
  [{ checks: { property: 'current', secret: 'on' } }, /not valid/],
  [{ maxStates: 1 }, /more than 1 state/],
  [{ view: () => 1 }, /must give a string/],
])('%j is an error', async (options, message) => {
  await expect(fromXState(player, { events: samples('NEXT'), ...options })).rejects.toThrow(message);
});

test("an actor's error is explored where the actor runs, and only there", async () => {
  const machine = createMachine({
    initial: 'idle',
    states: {
      idle: { on: { ASK: 'looking' } },
      looking: { invoke: { id: 'lookup', src: fromPromise(expect.unreachable), onDone: 'found', onError: 'missing' } },
      found: {},
      missing: {},
    },
  });
  const events = samples('ASK', 'xstate.done.actor.lookup', 'xstate.error.actor.lookup');
  const checks = { property: 'current-state', secret: 'missing' };
  const { yaml } = await fromXState(machine, { events, checks, view: ({ value }) => value });
  const { transitions, states, events: known } = loadModel(yaml).model;
  const failures = transitions.filter(({ event }) => known[event].name.includes('error'));
  expect(failures.map(({ from, to }) => [states[from], states[to]])).toEqual([['looking', 'missing']]);
  expect(await verdictsOf(yaml)).toEqual(['leak']);
});

test("a sample's error is written without its stack", async () => {
  const machine = createMachine({ initial: 'a', states: { a: { on: { FAIL: 'b' } }, b: {} } });
  const error = Object.assign(new RangeError('gone'), { status: 404 });
  const { yaml } = await fromXState(machine, { events: [{ type: 'FAIL', error }] });
  expect(yaml.replaceAll("''", "'")).toContain("{ error: { message: 'gone', name: 'RangeError', status: 404 } }");
});

test.each([[['A']], [['A', 'B']]])('a context that grows with %j is named', async (types) => {
  const note = assign({ seen: ({ context, event }) => ({ log: [...context.seen.log, event.type] }) });
  const machine = createMachine({ context: { seen: { log: [] } }, on: { '*': { actions: note } } });
  await expect(fromXState(machine, { events: samples(...types), maxStates: 2000 })).rejects.toMatchObject({
    code: 'budget',
    message: expect.stringMatching(/context\.seen\.log keeps growing, and has reached a length of (100|10)\./),
  });
});

test.each([
  [
    { a: { on: { GO: { guard: ({ event }) => event.user.isAdmin, target: 'b' } } }, b: {} },
    undefined,
    /state a, the event GO threw.*isAdmin/s,
  ],
  [
    { a: { always: { guard: ({ context }) => context.user.isAdmin, target: 'b' } }, b: { on: { GO: 'b' } } },
    undefined,
    /isAdmin/,
  ],
  [{ a: { on: { GO: 'a' } } }, ({ context }) => context.user.name, /"view" threw/],
])('code of the machine that throws is a TestingError (%#)', async (states, view, message) => {
  await expect(
    fromXState(createMachine({ initial: 'a', states }), { events: samples('GO'), view }),
  ).rejects.toMatchObject({
    name: 'TestingError',
    code: 'system',
    message: expect.stringMatching(message),
  });
});

test.each([
  [50, 2000, 1],
  [50, 50, 0],
])('delays of %i and %i ms draw %i warning about timing', async (quick, slow, warnings) => {
  const machine = createMachine({
    initial: 'idle',
    states: { idle: { on: { A: 'a', B: 'b' } }, a: { after: { [quick]: 'idle' } }, b: { after: { [slow]: 'idle' } } },
  });
  const lines = [];
  const { yaml } = await fromXState(machine, { events: samples('A', 'B'), log: (line) => lines.push(line) });
  expect(lines).toEqual(Array(warnings).fill(expect.stringContaining('(50 ms, 2000 ms)')));
  expect(loadModel(yaml).model.tested.includes('Timing is not checked')).toBe(warnings > 0);
});
