import { defineModel } from '@efa/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { attempt } from '../../../test/support/brute-force.js';
import { BruteForceOfStarts, randomModelOfStarts } from '../../../test/support/brute-force-starts.js';
import { definitionOf } from '../../../test/support/random-model.js';
import { quota, rounds } from '../../../test/support/rounds.js';
import { check } from '../src/index.js';

// Small models get symbolic states, so BDDs must be forced on them.
const forced = vi.hoisted(() => ({ diagrams: false }));
vi.mock('@efa/observer/internal', async (original) => {
  const [observer, { actionsOf }] = [await original(), await import('@efa/observer/internal/bdd')];
  return {
    ...observer,
    startFor: (model, projection, length) =>
      forced.diagrams && actionsOf(model, projection)
        ? observer.bddStart
        : observer.startFor(model, projection, length),
  };
});

const OF_STATES = [
  'current-state',
  'initial-state',
  'infinite-step',
  'k-step',
  'strong-k-step',
  'strong-infinite-step',
];
const literals = (values = {}) => JSON.stringify(Object.values(values).map(String));

/** A described run as brute force has it: its units, and each configuration with the number of units before it. */
function walk(brute, { start, run, observation }) {
  const [first] = brute.where((c) => c.state === start.state && literals(c.values) === literals(start.variables));
  expect(brute.initial).toContain(first);
  const points = [{ node: first, units: 0 }];
  const shown = [];
  for (const { transition, params } of run) {
    const step = brute.steps[points.at(-1).node].find(
      (own) => own.transition === transition && literals(own.params) === literals(params),
    );
    if (step.unit) shown.push(step);
    points.push({ node: step.to, units: shown.length });
  }
  expect(shown.map(({ plain }) => plain)).toEqual(observation);
  return { points, units: shown.map(({ unit }) => unit) };
}

function sets(brute, { secret, secretWhen, nonSecret, nonSecretWhen }, swapped) {
  const within = (states, when) => (node) =>
    states.includes(brute.configurations[node].state) &&
    (!when || attempt(when.run, brute.configurations[node].values) === true);
  const first = within(secret, secretWhen);
  const second = nonSecret || nonSecretWhen ? within(nonSecret ?? brute.model.states, nonSecretWhen) : (n) => !first(n);
  return swapped ? [second, first] : [first, second];
}

/** Whether a run is a cover by the definition, as far as it goes. `moment` and `length` are those of the real run, in units. */
function covers(brute, own, { points }, real, { swapped, ruledOut, moment, length }) {
  const { property, k = Infinity, secretValue, secretPairs, nonSecretPairs } = own;
  const [first, last] = [points[0], points.at(-1)];
  const value = ({ node }) => literals(brute.valueOf(node, own));
  if (secretValue)
    return ruledOut ? value(first) === literals(ruledOut) : !real || value(first) !== value(real.points[0]);
  if (secretPairs) {
    const [from, to] = [first, last].map(({ node }) => brute.configurations[node].state);
    const among = (pairs) => pairs.some((pair) => pair.from === from && pair.to === to);
    return !real || (nonSecretPairs ? among(nonSecretPairs) : !among(secretPairs));
  }
  const [isSecret, isCover] = sets(brute, own, swapped);
  if (property.startsWith('strong')) return !points.some(({ node, units }) => units >= length - k && isSecret(node));
  if (property === 'initial-state') return isCover(first.node);
  if (property === 'current-state') return !real || isCover(last.node);
  return last.units < moment || points.some(({ node, units }) => units === moment && isCover(node));
}

/** Where the covers are after some units, for the properties whose moment they have passed by then. */
function coversAfter(brute, own, units, { swapped, ruledOut, moment, length }) {
  const follow = (nodes, from) => units.slice(from).reduce((set, unit) => brute.after(set, unit), brute.close(nodes));
  if (ruledOut)
    return follow(
      brute.initial.filter((node) => literals(brute.valueOf(node, own)) === literals(ruledOut)),
      0,
    );
  if (!OF_STATES.includes(own.property) || own.property.startsWith('strong')) return undefined;
  const [, isCover] = sets(brute, own, swapped);
  if (own.property === 'initial-state') return follow(brute.initial.filter(isCover), 0);
  const fork = own.property === 'current-state' ? length : moment;
  const before = units.slice(0, fork).reduce((set, unit) => brute.after(set, unit), brute.close(brute.initial));
  return units.length < fork ? undefined : follow(before.filter(isCover), fork);
}

test.each([
  ['states', [...OF_STATES, 'initial-and-final'], 0, 50],
  ['states and variables', OF_STATES, 1, 30],
  ['values', ['noninterference', 'anonymity'], 1, 40],
  ['states, in diagrams,', OF_STATES, 1, 30],
  ['values, in diagrams,', ['noninterference', 'anonymity'], 1, 40],
])(
  'the covers that are shown for secret %s are covers by brute force',
  async (name, properties, variables, numRuns) => {
    forced.diagrams = name.includes('diagrams');
    const seen = { nearest: 0, instead: 0, furthest: 0, evidence: 0 };
    const property = fc.asyncProperty(randomModelOfStarts(properties, { variables }), async (model) => {
      const brute = new BruteForceOfStarts(model);
      if (brute.initial.length === 0) return;
      const results = await check(defineModel(definitionOf(model)), { evidence: true });
      for (const [i, { verdict, witness, explanation, evidence }] of results.entries()) {
        const own = model.checks[i];
        const secret = witness ?? evidence?.secret;
        if (verdict === 'opaque' && OF_STATES.includes(own.property)) {
          const candidates = own.property === 'initial-state' ? brute.initial : brute.reachable();
          expect(evidence !== undefined).toBe(candidates.some(sets(brute, own)[0]));
        }
        if (!secret) continue;
        const real = walk(brute, secret);
        const about = { ...secret, moment: real.points[secret.secretAt].units, length: real.units.length };
        if (evidence) {
          seen.evidence++;
          const cover = walk(brute, evidence.cover);
          expect(cover.units).toEqual(real.units);
          expect(covers(brute, own, cover, real, about)).toBe(true);
          if (!OF_STATES.includes(own.property)) continue;
          expect(sets(brute, own)[0](real.points[secret.secretAt].node)).toBe(true);
          expect(about.length - about.moment).toBeLessThanOrEqual(own.k ?? Infinity);
          continue;
        }
        const { nearest, coverEndsAt } = explanation;
        expect(nearest?.agrees).toBe(coverEndsAt > 0 ? coverEndsAt - 1 : undefined);
        if (!nearest) continue;
        seen.nearest++;
        const { agrees } = nearest;
        const cover = walk(brute, nearest);
        expect(cover.units.slice(0, agrees)).toEqual(real.units.slice(0, agrees));
        expect(cover.units[agrees]).not.toBe(real.units[agrees]);
        seen.instead += cover.units.length - agrees;
        const shared = { points: cover.points.filter(({ units }) => units <= agrees) };
        expect(covers(brute, own, shared, undefined, about)).toBe(true);
        const further = coversAfter(brute, own, real.units.slice(0, agrees + 1), about);
        if (further && ++seen.furthest) expect(further).toEqual([]);
      }
    });
    await fc.assert(property, { seed: 15, numRuns: rounds(numRuns), endOnFailure: true });
    expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(quota(3));
  },
);
