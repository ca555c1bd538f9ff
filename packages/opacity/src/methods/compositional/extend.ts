// From a run of some cells to one of the whole system.
import type { Algebra } from '@efa/algebra';
import type { Value } from '@efa/core';
import { and, assign, referenceTo, unlessTooHard, within } from '@efa/core/internal';
import type { JointRun } from '@efa/core/internal';
import { namesUsedBy } from './cells.js';
import type { Cell, Cells } from './cells.js';
import { Runner, startsOf, tuplesOf } from './runner.js';
import { pathAlong, weave } from './weave.js';
import type { Accompaniment, Strand } from './weave.js';

const MOST_CONFIGURATIONS = 20_000;

function someStart({ variables, initially }: Cell, algebra: Algebra): Value[] {
  if (variables.length === 0) return [];
  const bounds = variables.map((variable) => within(referenceTo(variable), variable.type));
  return algebra.witness(algebra.and([...bounds, algebra.guard(and(initially))]), variables.map(referenceTo))!;
}

/** How a cell takes its part in a strand, by steps that need no other, if a way is found. */
function accompany(cells: Cells, cell: Cell, { steps }: Strand, algebra: Algebra): Accompaniment | undefined {
  const subsystem = cells.subsystem([cell]);
  const { network } = subsystem;
  const shared = [...steps.entries()].filter(([, { event }]) => cells.taking(event).includes(cell));
  const used = new Set(network.factors.flatMap((factor) => [...namesUsedBy(factor)]));
  const alone = new Map<number, Value[][]>();
  for (const event of cells.eventsOf([cell]).filter((own) => cells.taking(own).length === 1)) {
    const { params } = network.events[event]!;
    alone.set(event, tuplesOf(params, (name) => used.has(name)) ?? tuplesOf(params, () => false)!);
  }
  const runner = new Runner(subsystem, startsOf(network) ?? [someStart(cell, algebra)], MOST_CONFIGURATIONS);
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
    beats: path.legs.map(({ before, edge }, i) => ({
      at: shared[i]![0],
      before: before.map(({ step }) => step),
      step: edge.step,
    })),
  };
}

/** The other cells take part where they must, and otherwise stay where they start. Those that will not are named. */
export function extend(
  cells: Cells,
  taken: ReadonlySet<Cell>,
  strand: Strand,
  algebra: Algebra,
): { run: JointRun; moment: number } | { refusing: Cell[] } {
  const needed = [...new Set(strand.steps.flatMap(({ event }) => cells.taking(event)))].filter(
    (cell) => !taken.has(cell),
  );
  const others = needed.map((cell) => unlessTooHard(() => accompany(cells, cell, strand, algebra)));
  if (!others.every((own) => own !== undefined)) return { refusing: needed.filter((_, i) => !others[i]) };
  const { states, variables, steps, moment } = weave(strand, others);
  const values = new Map(variables);
  for (const cell of cells.all.filter((own) => own.variables.some(({ name }) => !variables.has(name))))
    for (const [name, value] of assign(cell.variables, someStart(cell, algebra))) values.set(name, value);
  const run = {
    states: cells.network.factors.map(({ initial }, factor) => states.get(factor) ?? initial[0]!),
    variables: cells.network.variables.map(({ name }) => values.get(name)!),
    steps,
  };
  return { run, moment: moment! };
}
