// Components that are uncomposed, and their runs.
import type { Value } from '../expression/types.js';
import type { Model, Part, Transition } from './model.js';

export interface Factor extends Pick<Model, 'states' | 'initial' | 'marked' | 'transitions'> {
  readonly name: string;
  /** The events that cannot happen without this component. */
  readonly alphabet: readonly number[];
}

export interface Network extends Pick<Model, 'file' | 'events' | 'variables' | 'initially'> {
  readonly factors: readonly Factor[];
}

/** The states of a product in which each of these components is in one of its listed states. */
export type Selector = readonly (readonly [factor: number, states: readonly number[]])[];

/** A component and one of its transitions, by their indexes. */
export interface Move {
  readonly factor: number;
  readonly transition: number;
}

/** Its moves are in the order of the components. */
export interface JointStep {
  readonly event: number;
  readonly params: readonly Value[];
  readonly moves: readonly Move[];
}

/** A run of a network. */
export interface JointRun {
  readonly states: readonly number[];
  readonly variables: readonly Value[];
  readonly steps: readonly JointStep[];
}

export const transitionOf = (factors: readonly Factor[], { factor, transition }: Move): Transition =>
  factors[factor]!.transitions[transition]!;

export function participantsOf(factors: readonly Factor[]): Map<number, number[]> {
  const participants = new Map<number, number[]>();
  for (const [factor, { alphabet }] of factors.entries())
    for (const event of alphabet) (participants.get(event) ?? participants.set(event, []).get(event)!).push(factor);
  return participants;
}

export const partsOf = ({ name, states, transitions }: Factor): Part[] =>
  transitions.map(({ from, to, event, location, guard, update, weight }) => ({
    component: name,
    from: states[from]!,
    to: states[to]!,
    event,
    guard,
    ...(update.length > 0 && { update }),
    ...(weight && { weight }),
    location,
  }));

/** A state within the name of a product's state. Quoted where needed, so that two tuples never get one name. */
export const labelOf = (name: string): string => (/, |"/.test(name) ? JSON.stringify(name) : name);

/** The labels within the name of a product's state. */
export function labelsIn(name: string): string[] | undefined {
  const inner = /^\((.*)\)$/s.exec(name)?.[1];
  return inner === undefined
    ? undefined
    : [...`${inner}, `.matchAll(/("(?:[^"\\]|\\.)*"|.*?), /gs)].map(([, label]) => label!);
}

export const nameOfTuple = (factors: readonly Factor[], tuple: ArrayLike<number>): string =>
  `(${factors.map(({ states }, factor) => labelOf(states[tuple[factor]!]!)).join(', ')})`;

export const selects = (selector: Selector, tuple: ArrayLike<number>): boolean =>
  selector.every(([factor, states]) => states.includes(tuple[factor]!));
