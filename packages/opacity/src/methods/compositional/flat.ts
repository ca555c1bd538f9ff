// A subsystem in the forms that the methods for flat models take.
import type { Model, Run, Term } from '@efa/core';
import {
  EVERYWHERE,
  Encoding,
  compose,
  constant,
  freeVariables,
  inStates,
  intersection,
  isFalse,
  isTrue,
  limitsOf,
  partsOf,
  predicateOf,
  reference,
  stateVariableOf,
  substitute,
  union,
  where,
} from '@efa/core/internal';
import type { JointRun, Network, Region } from '@efa/core/internal';
import type { Subsystem } from './clusters.js';

export interface Flat {
  readonly model: Model;
  /** For a region of the whole system's encoding. */
  region(this: void, region: Region): Region;
  decode(run: Run): JointRun;
}

/** A region of an encoding, which has one state. */
export const termOf = (region: Region): Term => predicateOf(region)(0);

export const empty = ({ file, events, variables, initially }: Network): Model => ({
  file,
  events,
  variables,
  initially,
  states: [''],
  initial: [0],
  marked: [],
  transitions: [],
  checks: [],
});

export function encoded({ network, factors }: Subsystem): Flat {
  const encoding = new Encoding(network);
  const names = new Map(factors.map((factor, i) => [stateVariableOf(factor), reference(stateVariableOf(i), 'int')]));
  return {
    model: encoding.model,
    region: (region) => (region === EVERYWHERE ? region : where(substitute(termOf(region), names))),
    decode: (run) => encoding.decode(run),
  };
}

/** Its whole product, within a share of the limits. That keeps apart the variables that matter in each state. */
export function composed({ network, factors }: Subsystem, share: number): Flat {
  const parts = network.factors.map(partsOf);
  const moves = new Map(
    parts.flatMap((own, factor) => own.map((part, transition) => [part, { factor, transition }] as const)),
  );
  const { tuples, ...automaton } = compose(network.factors, parts, limitsOf(network.factors, share));
  return {
    model: { ...empty(network), ...automaton },
    region(region) {
      if (region === EVERYWHERE) return region;
      const term = termOf(region);
      const read = [...factors.entries()].filter(([, factor]) => freeVariables(term).has(stateVariableOf(factor)));
      const cases = new Map<string, { term: Term; states: number[] }>();
      tuples.forEach((tuple, state) => {
        const key = read.map(([i]) => tuple[i]).join();
        const known = (): [string, Term][] =>
          read.map(([i, factor]) => [stateVariableOf(factor), constant(BigInt(tuple[i]!), 'int')]);
        if (!cases.has(key)) cases.set(key, { term: substitute(term, new Map(known())), states: [] });
        cases.get(key)!.states.push(state);
      });
      const possible = [...cases.values()].filter((own) => !isFalse(own.term));
      return union(
        possible.map((own) => intersection([inStates(own.states), where(isTrue(own.term) ? undefined : own.term)])),
      );
    },
    decode: ({ start, steps }) => ({
      states: Array.from(tuples[start.state]!),
      variables: start.variables,
      steps: steps.map(({ transition, params }) => {
        const { event, parts: own } = automaton.transitions[transition]!;
        return { event, params, moves: own!.map((part) => moves.get(part)!) };
      }),
    }),
  };
}
