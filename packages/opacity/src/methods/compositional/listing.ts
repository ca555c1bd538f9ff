// A subsystem as components without variables, whose product can be explored on demand.
import type { Value, Variable } from '@efa/core';
import { TRUE, stateVariableOf, unlessTooHard } from '@efa/core/internal';
import type { JointRun, Network, Region } from '@efa/core/internal';
import { namesInRegions } from '../../question.js';
import { COMPOSITIONAL } from '../../tuning.js';
import type { Subsystem } from './clusters.js';
import { Letters, readBy } from './letters.js';
import { factorOf, unfold } from './machines.js';

export interface Listing {
  readonly network: Network;
  /** What regions may read, named as in the encoding of the whole. */
  readonly variables: readonly Variable[];
  valuesIn(tuple: ArrayLike<number>): Value[];
  /** A run of the network as one of the subsystem. */
  decode(run: JointRun): JointRun;
}

/** Where there are variables, the components that are not machines become one, if they have few configurations. */
export function listingOf({ network, factors }: Subsystem, regions: readonly Region[]): Listing | undefined {
  const names = new Set(namesInRegions(regions));
  const read = [...factors.keys()].filter((i) => names.has(stateVariableOf(factors[i]!)));
  const states = read.map((i): Variable => ({ name: stateVariableOf(factors[i]!), type: { kind: 'int' } }));
  const statesIn = (tuple: ArrayLike<number>): Value[] => read.map((i) => BigInt(tuple[i]!));
  if (network.variables.length === 0) return { network, variables: states, valuesIn: statesIn, decode: (run) => run };

  const [written, machines] = [network.factors.slice(0, factors.length), network.factors.slice(factors.length)];
  if (machines.length === 0) return undefined;
  const letters = new Letters(network.events, readBy(written));
  const own = { network: { ...network, factors: written }, factors: [...written.keys()] };
  const unfolded = unlessTooHard(() => unfold(own, letters, COMPOSITIONAL.mostListed));
  if (!unfolded) return undefined;
  const { runner, arrows, events } = unfolded;
  const steps = arrows.flat().map(({ step }) => step);
  const first = factorOf(unfolded, events, (letter) => letters.labelOf(letter));
  return {
    network: { ...network, variables: [], initially: TRUE, factors: [first, ...machines] },
    variables: [...network.variables, ...states],
    valuesIn(tuple) {
      const configuration = runner.configuration(tuple[0]!);
      return [...configuration.variables, ...statesIn(configuration.states)];
    },
    decode(run) {
      const start = runner.configuration(run.states[0]!);
      return {
        states: [...start.states, ...run.states.slice(1)],
        variables: start.variables,
        steps: run.steps.map(({ moves, ...step }) => ({
          ...step,
          moves: moves.flatMap(({ factor, transition }) =>
            factor === 0 ? steps[transition]!.moves : { factor: factor - 1 + written.length, transition },
          ),
        })),
      };
    },
  };
}
