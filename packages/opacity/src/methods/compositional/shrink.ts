// Shrinking before composing. Each question is about traces, and trace equivalence survives composition.
import type { Event } from '@efa/core';
import { unlessTooHard } from '@efa/core/internal';
import type { JointRun, Network } from '@efa/core/internal';
import { isFullySeen } from './clusters.js';
import type { Cluster, Clusters, Subsystem } from './clusters.js';
import { Letters, readBy } from './letters.js';
import { factorOf, machineOf, merge, performed } from './machines.js';
import type { Machine } from './machines.js';
import type { LocalRun } from './interleave.js';

/** Its first components are those that were kept as they are. Machines follow. */
export interface Shrunk extends Subsystem {
  /** A run of it as one of the clusters that it stands for. */
  expand(run: JointRun, moment: number): LocalRun;
}

export interface Shrinking {
  /** The clusters that the question reads. */
  readonly kept: ReadonlySet<Cluster>;
  readonly events: readonly Event[];
  /** The most states of a machine. With 0 nothing is shrunk. */
  readonly most: number;
  readonly enforce: () => void;
}

export function shrink(
  clusters: Clusters,
  taken: ReadonlySet<Cluster>,
  { kept, events, most, enforce }: Shrinking,
): Shrunk {
  const context = most > 0 ? [...taken].filter((cluster) => !kept.has(cluster)) : [];
  const letters = new Letters(
    events,
    readBy(context.flatMap((cluster) => cluster.factors.map((own) => clusters.network.factors[own]!))),
  );
  const owners = new Map<Cluster, Machine>();
  const adopt = (machine: Machine | undefined): void =>
    machine?.clusters.forEach((cluster) => owners.set(cluster, machine));
  /** The machines that have an event, if nothing else has it. */
  const holders = (event: number): Machine[] | undefined => {
    const own = clusters.taking(event).filter((cluster) => taken.has(cluster));
    return own.every((cluster) => owners.has(cluster))
      ? [...new Set(own.map((cluster) => owners.get(cluster)!))]
      : undefined;
  };
  const merged = (machines: readonly Machine[]): Machine | undefined => {
    enforce();
    const inside = new Set(machines.flatMap((machine) => machine.clusters));
    const isOwn = (event: number): boolean =>
      clusters.taking(event).every((cluster) => inside.has(cluster) || !taken.has(cluster));
    return unlessTooHard(() => merge(machines, isOwn, letters, most));
  };
  for (const cluster of context) {
    const machine = unlessTooHard(() => machineOf(cluster, clusters.subsystem([cluster], events), letters, most));
    adopt(machine && (merged([machine]) ?? machine));
  }

  // Composing pays where it lets an event be hidden. The smallest such product comes first.
  const open = new Set(clusters.eventsOf(owners.keys()).filter((event) => !isFullySeen(events[event]!)));
  for (;;) {
    let best: { event: number; machines: Machine[]; size: number } | undefined;
    for (const event of open) {
      const machines = holders(event) ?? [];
      const size = machines.reduce((product, { arrows }) => product * arrows.length, 1);
      if (machines.length < 2 || size > most * most) open.delete(event);
      else if (!best || size < best.size) best = { event, machines, size };
    }
    if (!best) break;
    const machine = merged(best.machines);
    adopt(machine);
    const { machines: failed } = best;
    if (!machine) for (const event of open) if (failed.every((own) => own.events.includes(event))) open.delete(event);
  }

  const machines = [...new Set(owners.values())];
  const { network: rest, factors } = clusters.subsystem(
    [...taken].filter((cluster) => !owners.has(cluster)),
    events,
  );
  const network: Network = {
    ...rest,
    factors: [
      ...rest.factors,
      ...machines.map((own) => factorOf(own, own.events, (letter) => letters.labelOf(letter))),
    ],
  };
  return {
    network,
    factors,
    expand({ states, variables, steps }, moment) {
      const local: LocalRun = {
        states: new Map(factors.map((factor, i) => [factor, states[i]!])),
        variables: new Map(rest.variables.map(({ name }, i) => [name, variables[i]!])),
        steps: steps.map(({ moves, ...step }) => ({
          ...step,
          moves: moves.flatMap(({ factor, transition }) =>
            factor < factors.length ? { factor: factors[factor]!, transition } : [],
          ),
        })),
        moment,
      };
      return performed(local, machines, letters);
    },
  };
}
