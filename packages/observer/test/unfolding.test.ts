import { createAlgebra } from '@efa/algebra';
import { defineModel, fire } from '@efa/core';
import { regionsOf, unitOf } from '@efa/core/internal';
import { expect, onTestFinished, test } from 'vitest';
import { ExplicitEstimate, Projection, Slice, UnfoldedGraph } from '../src/internal.js';

const AMOUNTS = Array.from({ length: 12 }, (_, i) => BigInt(i));

test.each([
  ['true', 'b + v', 'true'],
  ['v <= b or b == 0', 'abs(b - 2 * v) + 1', 'x > 5'],
  ['b == 20 or v / (b - 20) <= 1', '(b + v) % 30', 'false'],
  ['true', '(b + v + 30 / (b - 15)) % 30', 'x % 2 == 0'],
])('trying each amount under the guard %s and the update %s gives the concrete steps', async (guard, b, seen) => {
  const model = defineModel({
    events: { pay: { v: '0..11', unread: 'bool' } },
    variables: { b: '0..29' },
    initially: 'b == 0',
    initial: 'open',
    transitions: [{ from: 'open', to: 'open', event: 'pay', guard, update: { b } }],
    observer: { params: { 'pay.v': seen } },
    checks: { property: 'current-state', secretWhen: 'b == 7' },
  });
  const algebra = createAlgebra();
  onTestFinished(() => algebra.dispose());
  const steps = AMOUNTS.flatMap((v) => [false, true].map((unread) => ({ transition: 0, params: [v, unread] })));
  const shown = ({ params }) => unitOf(model.events[0], params);
  const graph = await algebra.run(() => {
    const slice = new Slice(model, new Projection(algebra), [regionsOf(model.checks[0]).secret]);
    const unfolded = new UnfoldedGraph(slice, { nodes: Infinity, branching: Infinity });
    const nodes = new Set(unfolded.initial);
    for (const node of nodes) {
      for (const { to } of unfolded.edges(node)) nodes.add(to);
      for (const unit of steps.map(shown)) {
        const alike = steps.filter((step) => shown(step).values.join() === unit.values.join());
        const expected = alike.flatMap((step) => fire(model, unfolded.configuration(node), step)?.variables ?? []);
        const reached = [...new ExplicitEstimate(unfolded, Int32Array.of(node)).step(unit).nodes];
        expect(new Set(reached.flatMap((to) => unfolded.configuration(to).variables))).toEqual(new Set(expected));
      }
    }
    return unfolded;
  });
  expect(graph.cheapEdges).toBeGreaterThan(50);
});
