import { unlessTooHard } from '../budget.js';
import { multiply } from '../expression/rational.js';
import { isTrue } from '../expression/term.js';
import type { Term } from '../expression/term.js';
import type { Model, Part, Transition } from './model.js';
import { labelOf, partsOf, transitionOf } from './network.js';
import type { Factor, JointRun } from './network.js';
import { PARTS, Product, limit, limitsOf } from './product.js';
import { together } from './updates.js';

export type Automaton = Pick<Model, 'states' | 'initial' | 'marked' | 'transitions' | 'components'>;

export interface Composed extends Omit<Automaton, 'components'> {
  /** For each state, the state of each component. */
  readonly tuples: readonly ArrayLike<number>[];
}

type Joint = Pick<Transition, 'guard' | 'update' | 'weight' | 'location' | 'parts'>;

/** Components that take a step together share its parameters. Where two update one variable, they must agree. */
export function joinOf(transitions: readonly Transition[], parts: readonly Part[] = []): Joint {
  const guards = transitions.map(({ guard }) => guard).filter((guard) => !isTrue(guard));
  const { update, agreements } = together(transitions.flatMap((transition) => transition.update));
  for (const agreement of agreements) guards.push(agreement);
  const guard: Term =
    guards.length > 1 ? { op: 'and', sort: 'bool', args: guards } : (guards[0] ?? transitions[0]!.guard);
  const weights = transitions.flatMap(({ weight }) => weight ?? []);
  return {
    guard,
    update,
    ...(weights.length > 0 && { weight: weights.reduce(multiply) }),
    location: transitions[0]!.location,
    parts,
  };
}

/**
 * The reachable part of the synchronous product.
 * @throws GaveUp
 */
export function compose(
  factors: readonly Factor[],
  parts: readonly (readonly Part[])[] = factors.map(partsOf),
  limits = limitsOf(factors),
): Composed {
  const labels = factors.map(({ states }) => states.map(labelOf));
  // A first walk keeps nothing but tuples, so that a product that is too large costs little.
  const product = new Product(factors, limits);
  let characters = 0;
  for (let from = 0; from < product.size; from++) {
    product.tuple(from).forEach((state, factor) => (characters += labels[factor]![state]!.length));
    limit(characters, limits.characters, 'characters in the names of its states');
    product.expand(from, () => {});
  }

  product.transitions = 0;
  const joints = new Map<string | number, Joint>();
  let joined = 0;
  const transitions: Transition[] = [];
  const tuples = Array.from({ length: product.size }, (_, state) => product.tuple(state));
  for (const from of tuples.keys()) {
    product.expand(from, (event, arcs, to) => {
      const key = arcs.length === 1 ? arcs[0]!.id : arcs.map(({ id }) => id).join();
      if (!joints.has(key)) {
        limit((joined += arcs.length), limits.parts, PARTS);
        const own = arcs.map(({ factor, transition }) => parts[factor]![transition]!);
        joints.set(
          key,
          joinOf(
            arcs.map((arc) => transitionOf(factors, arc)),
            own,
          ),
        );
      }
      transitions.push({ from, to, event, ...joints.get(key)! });
    });
  }
  const marks = factors.map(({ marked }) => new Set(marked));
  return {
    states: tuples.map((tuple) => `(${labels.map((own, factor) => own[tuple[factor]!]).join(', ')})`),
    initial: product.initial,
    marked: [...tuples.keys()].filter((state) => marks.every((own, factor) => own.has(tuples[state]![factor]!))),
    transitions,
    tuples,
  };
}

/** The index in the product of each step's transition, or -1 where that lies past the limits of a product. */
export function transitionsOf(factors: readonly Factor[], { states, steps }: JointRun): number[] {
  const found = steps.map(() => -1);
  if (steps.length === 0) return found;
  unlessTooHard(() => {
    const product = new Product(factors);
    let at = product.initial.find((state) => product.tuple(state).every((own, factor) => own === states[factor]))!;
    /** For each state that has been walked, the index of its first transition. */
    const firsts = [0];
    for (const [i, { event, moves }] of steps.entries()) {
      while (firsts.length <= at) {
        product.transitions = firsts.at(-1)!;
        product.expand(firsts.length - 1, () => {});
        firsts.push(product.transitions);
      }
      let index = (product.transitions = firsts[at]!);
      product.expand(at, (own, arcs, to) => {
        if (own === event && arcs.every(({ transition }, j) => transition === moves[j]!.transition))
          [found[i], at] = [index, to];
        index++;
      });
    }
  });
  return found;
}
