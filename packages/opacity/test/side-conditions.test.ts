// Each model leaks, and its method would call it opaque without the condition that the test names.
import { createAlgebra } from '@efa/algebra';
import { Budget } from '@efa/core/internal';
import { Projection } from '@efa/observer/internal';
import { describe, expect, test } from 'vitest';
import { Decider } from '../src/decider.js';
import { antichain, unfolding } from '../src/methods/antichain/method.js';
import { decomposition, environment, refining, selfCover } from '../src/methods/compositional/method.js';
import { diagrams } from '../src/methods/diagrams/method.js';
import { estimates } from '../src/methods/estimates/method.js';
import { simulation } from '../src/methods/simulation/method.js';
import { uncomposedModel } from '../../../test/support/uncomposed.js';

const ROOM = { transitions: 1e6, states: 1000 };

/** Each step is `from event to`, or that with more keys. */
const automaton = (initial, ...steps) => ({
  initial,
  transitions: steps.map((step) => {
    const [text, more] = [step].flat();
    const [from, event, to] = text.split(' ');
    return { from, event, to, ...more };
  }),
});

async function decided(definition, ...methods) {
  const model = uncomposedModel(definition);
  const algebra = createAlgebra();
  const decider = new Decider(model, new Projection(algebra), 6);
  const plan = methods.length > 0 ? methods.map((method) => [method, 'full']) : undefined;
  return algebra
    .run(() => decider.decide(model.checks[0], new Budget({ timeout: 1000 }), plan))
    .finally(() => algebra.dispose());
}

/** The state m is first reached one unit after a secret, and later right after one. */
const TWO_AGES = {
  ...automaton(
    ['s1', 'c0', 't', 'u'],
    's1 a m',
    'c0 a c',
    't b t1',
    't1 b s2',
    's2 tau m',
    'u b u1',
    'u1 b c',
    'm x end',
  ),
  observer: { events: ['a', 'b', 'x'] },
  checks: { property: 'k-step', k: 1, secret: ['s1', 's2'], nonSecret: ['c0', 'c'] },
};
const withVariable = (definition) => ({ ...definition, variables: { spare: 'bool' } });

const TELLING = {
  events: { tell: { value: 'bool' } },
  variables: { flag: 'bool' },
  ...automaton('a', ['a tell a', { guard: 'value == flag' }]),
};

const YES_OR_NO = { property: 'initial-state', secret: { a: 'yes' }, nonSecret: { a: 'no' } };
const network = (a, b, more) => ({ components: { a, b }, observer: { events: 'tell' }, checks: YES_OR_NO, ...more });
const SHARED = { variables: { v: 'bool' }, initially: 'not v' };

// prettier-ignore
describe.each([
  ['antichain', antichain, [
    ['an older pair does not subsume a younger one', TWO_AGES],
    ['a run that must stay outside the secret is not its own cover',
      { ...automaton('a', 'a x s'), checks: { property: 'strong-infinite-step', secret: 's' } }],
  ]],
  ['unfolding', unfolding, [
    ['a cover starts with the values that are known',
      { ...TELLING, observer: { values: false, knows: 'flag' }, checks: { property: 'infinite-step', secretWhen: 'flag' } }],
    ['the second copy moves between secret steps, so later values stay possible', {
      events: { put: { n: '0..3' }, open: {}, tell: { value: 'bool' } },
      variables: { last: '0..3' },
      ...automaton('a', ['a put b', { guard: 'n == 0' }], 'b open c', ['c put d', { update: { last: 'n' } }], ['d tell d', { guard: 'value == (last > 1)' }]),
      observer: { events: 'tell', params: { 'put.n': false } },
      checks: { property: 'noninterference', secretValue: 'put.n' },
    }],
    ['mayLearn excuses nothing before a secret parameter has a value', {
      events: { put: { n: 'bool' }, tell: { value: 'bool' } },
      variables: { flag: 'bool' },
      ...automaton('a', ['a tell a', { guard: 'value == flag' }], 'b put b'),
      checks: { property: 'noninterference', secretValue: ['flag', 'put.n'], mayLearn: 'tell.value == flag and not put.n' },
    }],
    ['a secret step of the cover comes after as many units', {
      events: { put: { n: 'bool' }, tell: {} },
      variables: { spare: 'bool' },
      ...automaton('a', ['a put b', { guard: 'n' }], 'b tell c', 'a tell d', ['d put c', { guard: 'not n' }]),
      observer: { events: 'tell', values: false },
      checks: { property: 'noninterference', secretValue: 'put.n' },
    }],
  ]],
  ['diagrams', diagrams, [['an older estimate does not subsume a younger one', withVariable(TWO_AGES)]]],
  ['estimates', estimates, [
    ['an older node does not subsume a younger one', withVariable(TWO_AGES)],
    ['silent steps that do not settle allow no proof', {
      variables: { n: 'nat' },
      initially: 'n == 1',
      ...automaton('a', ['a grow a', { update: { n: '3 * n' } }], ['a tell s', { guard: `n > ${3n ** 60n}` }]),
      observer: { events: 'tell' },
      checks: { property: 'current-state', secret: 's' },
    }, 'no proof'],
  ]],
  ['simulation', simulation, [
    ['one cover does not make an anonymity set', { ...TELLING, checks: { property: 'anonymity', secretValue: 'flag' } }, 'no proof'],
    ['the starts must be related', { ...TELLING, checks: { property: 'initial-state', secretWhen: 'flag' } }, 'no proof'],
    ['a cover must be able to end where the real run does', {
      ...TELLING,
      ...automaton('a', ['a tell s', { guard: 'value' }], 's tell b'),
      checks: { property: 'current-state', secret: 's' },
    }, 'no proof'],
  ]],
  ['refinement', refining('clusters', ROOM), [
    ['shared hidden events are shown',
      network(automaton(['yes', 'no'], 'yes sync done'), automaton('b', 'b sync c', 'c tell d'))],
    ['shown events do not use up k',
      network(automaton(['yes', 'no'], 'yes sync ready', 'ready tell done', 'no sync done'), automaton('b', 'b sync b'),
        { checks: { ...YES_OR_NO, property: 'k-step', k: 1 } })],
    ['the clusters that take a secret event are part of every abstraction',
      network(automaton('a', 'a idle a'), automaton('b', 'b act c', 'c tell d'), { checks: { property: 'noninterference', secretEvents: 'act' } })],
  ]],
  ['the environment abstraction', environment(ROOM), [
    ['what is written to a shared variable is shown',
      network(automaton(['yes', 'no'], ['yes put done', { update: { v: true } }], ['no put done', { update: { v: false } }]),
        automaton('b', ['b tell b', { guard: 'v' }]), SHARED), 'no proof'],
    ['what is read from a shared variable is shown',
      network(automaton(['yes', 'no'], ['yes tell done', { guard: 'not v' }], ['no tell done', { guard: 'v' }]),
        automaton('b', ['b idle b', { guard: 'v' }]), SHARED)],
    ['a pass with the others disabled is no proof',
      network(automaton(['yes', 'no'], ['yes tell done', { guard: 'v' }]), automaton('b', ['b put b', { update: { v: true } }]), SHARED), 'no proof'],
  ]],
  ['decomposition', decomposition(ROOM), [
    ['what the intruder knows is not dropped from the parts',
      network(automaton('a', ['a idle a', { guard: 'u' }]), automaton('b', ['b rest b', { guard: 'w' }]), {
        variables: { u: 'bool', w: 'bool' },
        observer: { events: 'none', knows: 'u' },
        checks: { property: 'current-state', secretWhen: 'u or w' },
      }), 'no proof'],
  ]],
  ['self-cover', selfCover(ROOM), [
    ["another cluster's unit may part the secret from its cover",
      network(automaton('no', 'no sync yes'), automaton('b', 'b sync c', 'c tell d'), { checks: { property: 'current-state', secret: { a: 'yes' } } }), 'no proof'],
    ['the empty observation needs a cover too',
      network(automaton('yes', 'yes idle yes', 'no idle no'), automaton('b', 'b rest b'),
        { observer: { events: 'none' }, checks: { property: 'current-state', secret: { a: 'yes' } } }), 'no proof'],
  ]],
])('%s', (_, method, cases) => {
  test.each(cases)('%s', async (_name, definition, only) => {
    expect((await decided(definition, method)).verdict).toBe(only ? 'unknown' : 'leak');
    if (only && method !== estimates) expect((await decided(definition)).verdict).toBe('leak');
  });
});

describe('a witness is not called shortest', () => {
  test('for having the fewest secret steps', async () => {
    const put = (text, more) => [text, { update: { last: 'n' }, ...more }];
    const { witness } = await decided({
      events: { put: { n: 'bool' }, ping: {}, tell: { value: 'bool' } },
      variables: { last: 'bool' },
      ...automaton('a', put('a put b'), put('b put c'), put('c put d'), 'b ping d', [
        'd tell e',
        { guard: 'value == last' },
      ]),
      observer: { events: ['ping', 'tell'], params: { 'put.n': false } },
      checks: { property: 'noninterference', secretValue: 'put.n' },
    });
    expect(witness.shortest && witness.observation.length > 1).toBe(false);
  });
});
