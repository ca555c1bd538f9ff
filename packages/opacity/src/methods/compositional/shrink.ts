// Shrinking before composing. Each question is about traces, and trace equivalence survives composition.
import type { Event } from '@efa/core';
import { unlessTooHard } from '@efa/core/internal';
import type { JointRun, Network } from '@efa/core/internal';
import { isPlain } from './cells.js';
import type { Cell, Cells, Subsystem } from './cells.js';
import { Letters, readBy } from './letters.js';
import { factorOf, machineOf, merge, performed } from './machines.js';
import type { Machine } from './machines.js';
import type { Strand } from './weave.js';

/** Its first components are those that were kept as they are. Machines follow. */
export interface Shrunk extends Subsystem {
  /** A run of it as one of the cells that it stands for. */
  expand(run: JointRun, moment: number): Strand;
}

export interface Shrinking {
  /** The cells that the question reads. */
  readonly kept: ReadonlySet<Cell>;
  readonly events: readonly Event[];
  /** The most states of a machine. With 0 nothing is shrunk. */
  readonly most: number;
  readonly enforce: () => void;
}

export function shrink(cells: Cells, taken: ReadonlySet<Cell>, { kept, events, most, enforce }: Shrinking): Shrunk {
  const context = most > 0 ? [...taken].filter((cell) => !kept.has(cell)) : [];
  const letters = new Letters(
    events,
    readBy(context.flatMap((cell) => cell.factors.map((own) => cells.network.factors[own]!))),
  );
  const owners = new Map<Cell, Machine>();
  const adopt = (machine: Machine | undefined): void => machine?.cells.forEach((cell) => owners.set(cell, machine));
  /** The machines that have an event, if nothing else has it. */
  const holders = (event: number): Machine[] | undefined => {
    const own = cells.taking(event).filter((cell) => taken.has(cell));
    return own.every((cell) => owners.has(cell)) ? [...new Set(own.map((cell) => owners.get(cell)!))] : undefined;
  };
  const merged = (machines: readonly Machine[]): Machine | undefined => {
    enforce();
    const inside = new Set(machines.flatMap((machine) => machine.cells));
    const isOwn = (event: number): boolean => cells.taking(event).every((cell) => inside.has(cell) || !taken.has(cell));
    return unlessTooHard(() => merge(machines, isOwn, letters, most));
  };
  for (const cell of context) {
    const machine = unlessTooHard(() => machineOf(cell, cells.subsystem([cell], events), letters, most));
    adopt(machine && (merged([machine]) ?? machine));
  }

  // Composing pays where it lets an event be hidden. The smallest such product comes first.
  const open = new Set(cells.eventsOf(owners.keys()).filter((event) => !isPlain(events[event]!)));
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
  const { network: rest, factors } = cells.subsystem(
    [...taken].filter((cell) => !owners.has(cell)),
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
      const strand: Strand = {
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
      return performed(strand, machines, letters);
    },
  };
}
