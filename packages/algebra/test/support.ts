import { defineModel } from '@efa/core';
import { onTestFinished } from 'vitest';
import { createAlgebra } from '../src/index.js';

/** A guard as a term, with the parameters it may mention. */
export function compile(params, guard) {
  const model = defineModel({
    events: { e: params },
    initial: 'a',
    transitions: { from: 'a', to: 'a', event: 'e', guard },
  });
  return { term: model.transitions[0].guard, params: model.events[0].params };
}

export function algebraFor(options) {
  const algebra = createAlgebra(options);
  onTestFinished(() => algebra.dispose());
  return algebra;
}
