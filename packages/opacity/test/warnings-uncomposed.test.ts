import { uncomposedOf, mayBeTaken } from '@efa/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomSystem } from '../../../test/support/random-system.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { blockedUncomposed, blockedEvents } from '../src/lint/blocking.js';
import { Probe } from '../src/lint/probe.js';
import { uncomposedModel, listedModel } from '../../../test/support/uncomposed.js';

const keyOf = ({ component, from, to, event }) => JSON.stringify([component, from, to, event]);

test('a step that is ruled out without the product is not in the product', () => {
  let ruledOut = 0;
  for (const { definition } of fc.sample(randomSystem(['current-state']), { seed: 1, numRuns: rounds(200) })) {
    const uncomposed = uncomposedOf(uncomposedModel(definition));
    const { transitions } = listedModel(definition);
    const taken = mayBeTaken(uncomposed, new Set());
    const keys = new Set([...taken].map(keyOf));
    expect(transitions.flatMap(({ parts }) => parts).filter((part) => !keys.has(keyOf(part)))).toEqual([]);
    ruledOut += uncomposed.shell.components.flatMap(({ parts }) => parts).length - taken.size;
  }
  expect(ruledOut).toBeGreaterThan(quota(20));
});

test('the events that a specification blocks are the same with and without the product', async () => {
  let blocked = 0;
  for (const variables of [0, 2])
    for (const { definition } of fc.sample(randomSystem(['current-state'], { variables }), {
      seed: 2,
      numRuns: rounds(30),
    })) {
      definition.components.c1.role = 'specification';
      definition.controllable = [];
      const [uncomposed, listed] = [uncomposedModel(definition), listedModel(definition)];
      const probeOf = (model) => new Probe(model, { z3: true, thorough: true });
      const expected = await blockedEvents(probeOf(listed));
      expect(
        await blockedUncomposed(probeOf(uncomposed), uncomposedOf(uncomposed)),
        JSON.stringify(definition),
      ).toEqual(expected);
      blocked += expected.length;
    }
  expect(blocked).toBeGreaterThan(quota(20));
});
