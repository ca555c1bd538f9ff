// From a run of some clusters to one of the whole system.
import type { Algebra } from '@efa/algebra';
import type { Value } from '@efa/core';
import { and, assign, referenceTo, unlessTooHard, within } from '@efa/core/internal';
import type { JointRun } from '@efa/core/internal';
import { COMPOSITIONAL } from '../../tuning.js';
import { namesUsedBy } from './clusters.js';
import type { Cluster, Clusters } from './clusters.js';
import { Runner, startsOf, tuplesOf } from './runner.js';
import { pathAlong, interleave } from './interleave.js';
import type { Contribution, LocalRun } from './interleave.js';

function someStart({ variables, initially }: Cluster, algebra: Algebra): Value[] {
  if (variables.length === 0) return [];
  const bounds = variables.map((variable) => within(referenceTo(variable), variable.type));
  return algebra.witness(algebra.and([...bounds, algebra.guard(and(initially))]), variables.map(referenceTo))!;
}

/** How a cluster takes its part in a local run, by steps that need no other, if a way is found. */
function contributionOf(
  clusters: Clusters,
  cluster: Cluster,
  { steps }: LocalRun,
  algebra: Algebra,
): Contribution | undefined {
  const subsystem = clusters.subsystem([cluster]);
  const { network } = subsystem;
  const shared = [...steps.entries()].filter(([, { event }]) => clusters.taking(event).includes(cluster));
  const used = new Set(network.factors.flatMap((factor) => [...namesUsedBy(factor)]));
  const alone = new Map<number, Value[][]>();
  for (const event of clusters.eventsOf([cluster]).filter((own) => clusters.taking(own).length === 1)) {
    const { params } = network.events[event]!;
    alone.set(event, tuplesOf(params, (name) => used.has(name)) ?? tuplesOf(params, () => false)!);
  }
  const runner = new Runner(subsystem, startsOf(network) ?? [someStart(cluster, algebra)], COMPOSITIONAL.mostExtended);
  const path = pathAlong(runner.initial, shared.length, (node, position) => {
    const [, wanted] = shared[position]!;
    const all = runner.successors(node, (event) =>
      event === wanted.event ? [wanted.params] : (alone.get(event) ?? []),
    );
    return {
      free: all.filter(({ step }) => step.event !== wanted.event),
      spelling: all.filter(({ step }) => step.event === wanted.event),
    };
  });
  if (!path) return undefined;
  const { states, variables } = runner.configuration(path.start);
  return {
    states: new Map(subsystem.factors.map((factor, i) => [factor, states[i]!])),
    variables: assign(network.variables, variables),
    syncs: path.legs.map(({ before, edge }, i) => ({
      at: shared[i]![0],
      before: before.map(({ step }) => step),
      step: edge.step,
    })),
  };
}

/** The other clusters take part where they must, and otherwise stay where they start. Those that will not are named. */
export function extend(
  clusters: Clusters,
  taken: ReadonlySet<Cluster>,
  local: LocalRun,
  algebra: Algebra,
): { run: JointRun; moment: number } | { refusing: Cluster[] } {
  const needed = [...new Set(local.steps.flatMap(({ event }) => clusters.taking(event)))].filter(
    (cluster) => !taken.has(cluster),
  );
  const others = needed.map((cluster) => unlessTooHard(() => contributionOf(clusters, cluster, local, algebra)));
  if (!others.every((own) => own !== undefined)) return { refusing: needed.filter((_, i) => !others[i]) };
  const { states, variables, steps, moment } = interleave(local, others);
  const values = new Map(variables);
  for (const cluster of clusters.all.filter((own) => own.variables.some(({ name }) => !variables.has(name))))
    for (const [name, value] of assign(cluster.variables, someStart(cluster, algebra))) values.set(name, value);
  const run = {
    states: clusters.network.factors.map(({ initial }, factor) => states.get(factor) ?? initial[0]!),
    variables: clusters.network.variables.map(({ name }) => values.get(name)!),
    steps,
  };
  return { run, moment: moment! };
}
