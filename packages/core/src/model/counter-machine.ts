// The reductions behind Theorems 1 to 3. A configuration of the machine is three naturals: two registers and a line.
import { defineModel } from '../load/load.js';
import type { ModelDefinition } from '../load/schema.js';
import type { Model } from './model.js';

/** Lines count from 1. The machine halts on the line after its last, and is stuck, not halted, on `dec` of a zero. */
export type Instruction =
  | { readonly op: 'inc' | 'dec'; readonly register: 1 | 2 }
  | { readonly op: 'jz'; readonly register: 1 | 2; readonly target: number };

export interface CounterMachine {
  readonly program: readonly Instruction[];
  /** The registers at the start. Default: both 0. */
  readonly input?: readonly [bigint, bigint];
}

const TRIPLE = { x1: 'nat', x2: 'nat', x3: 'nat' };
const STORE = { y1: 'x1', y2: 'x2', y3: 'x3' };
const SAME = '(x1 == y1 and x2 == y2 and x3 == y3)';

function predicatesOf({
  program,
  input: [first, second] = [0n, 0n],
}: CounterMachine): Record<'initial' | 'step' | 'final' | 'initially', string> {
  if (program.length === 0) throw new RangeError('A program needs at least one instruction.');
  const steps = program.map((instruction, index) => {
    const [line, own, other] = [index + 1, instruction.register, 3 - instruction.register];
    if (instruction.op === 'jz' && !(instruction.target >= 1 && instruction.target <= program.length + 1)) {
      throw new RangeError(`Line ${line} jumps to ${instruction.target}, which is no line of the program.`);
    }
    const change = { inc: ' + 1', dec: ' - 1', jz: '' }[instruction.op];
    const next = instruction.op === 'jz' ? `(if y${own} == 0 then ${instruction.target} else ${line + 1})` : line + 1;
    return `(y3 == ${line} and x${own} == y${own}${change} and x${other} == y${other} and x3 == ${next})`;
  });
  const starts = (v: string): string => `(${v}1 == ${first} and ${v}2 == ${second} and ${v}3 == 1)`;
  return {
    initial: starts('x'),
    initially: starts('y'),
    step: `(${steps.join(' or ')})`,
    final: `x3 == ${program.length + 1}`,
  };
}

function simulation(
  machine: CounterMachine,
  events: number,
): Pick<ModelDefinition, 'events' | 'variables' | 'initially'> & { transitions: Transitions } {
  const { initial, initially, step, final } = predicatesOf(machine);
  return {
    events: Object.fromEntries(Array.from({ length: events }, (_, i) => [`sigma${i + 1}`, TRIPLE])),
    variables: { y1: 'nat', y2: 'nat', y3: 'nat' },
    initially,
    transitions: [
      { from: 'q0', to: 'q1', event: 'sigma1', guard: initial, update: STORE },
      { from: 'q1', to: 'q2', event: 'sigma2', guard: step, update: STORE },
      { from: 'q2', to: 'q1', event: 'sigma3', guard: `not ${final} and ${SAME}`, update: STORE },
    ],
  };
}

type Transitions = Extract<ModelDefinition['transitions'], unknown[]>;

/**
 * Figure 5: a model that is current-state and infinite-step opaque exactly if the machine halts.
 *
 * @example
 * await check(opaqueIfHalts({ program: [{ op: 'inc', register: 1 }] })); // opaque, opaque
 */
export function opaqueIfHalts(machine: CounterMachine): Model {
  const { transitions, ...rest } = simulation(machine, 3);
  const halt = { from: 'q2', to: 'q3', event: 'sigma3', guard: `${predicatesOf(machine).final} and ${SAME}` };
  const sets = { secret: ['q0', 'q1', 'q2'], nonSecret: 'q3' };
  return defineModel({
    ...rest,
    initial: 'q0',
    transitions: [...transitions, halt],
    observer: { events: 'none', values: false },
    checks: [
      { property: 'current-state', ...sets },
      { property: 'infinite-step', ...sets },
    ],
  });
}

/**
 * Figure 6: a model that leaks its initial state exactly if the machine halts.
 *
 * @example
 * await check(leaksIfHalts({ program: [{ op: 'inc', register: 1 }] })); // leak
 */
export function leaksIfHalts(machine: CounterMachine): Model {
  const { transitions, ...rest } = simulation(machine, 5);
  const { initial, step } = predicatesOf(machine);
  return defineModel({
    ...rest,
    initial: ['q0', 'q4'],
    transitions: [
      ...transitions,
      { from: 'q0', to: 'q3', event: 'sigma1', guard: `not ${initial}` },
      { from: 'q1', to: 'q3', event: 'sigma2', guard: `not ${step}` },
      { from: 'q2', to: 'q3', event: 'sigma3', guard: `not ${SAME}` },
      { from: 'q3', to: 'q3', event: 'sigma4' },
      { from: 'q4', to: 'q4', event: 'sigma5' },
    ],
    observer: { events: 'none' },
    checks: { property: 'initial-state', secret: 'q4', nonSecret: 'q0' },
  });
}
