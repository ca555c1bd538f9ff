// Finite automata that stand for clusters, and have the traces that the rest of the system and the intruder can tell apart.
import type { Transition } from '@efa/core';
import { FILE_START, Product, TRUE, assign, limitsOf } from '@efa/core/internal';
import type { Factor, JointStep } from '@efa/core/internal';
import { COMPOSITIONAL } from '../../tuning.js';
import type { Cluster, Subsystem } from './clusters.js';
import type { Letters } from './letters.js';
import { HIDDEN, minimise } from './minimise.js';
import type { Arrow, Lts } from './minimise.js';
import { Runner, startsOf } from './runner.js';
import { pathAlong, interleave } from './interleave.js';
import type { Contribution, LocalRun } from './interleave.js';

export interface Machine extends Lts {
  readonly clusters: readonly Cluster[];
  /** The events that cannot happen without it. */
  readonly events: readonly number[];
  /** How its clusters perform a trace of it. */
  perform(word: readonly number[]): Omit<Contribution, 'syncs'> & { legs: { before: JointStep[]; step: JointStep }[] };
}

/** What machines take part in of some steps, interleaved with them. The steps have no moves of theirs yet. */
export function performed(local: LocalRun, machines: readonly Machine[], letters: Letters): LocalRun {
  const others = machines.map((machine): Contribution => {
    const events = new Set(machine.events);
    const shared = [...local.steps.entries()].filter(([, { event }]) => events.has(event));
    const { legs, ...start } = machine.perform(shared.map(([, step]) => letters.spelling(step)));
    const syncs = legs.map(({ before, step }, i) => {
      const [at, { params }] = shared[i]!;
      return { at, before, step: { ...step, params: letters.completed(letters.spelling(step), params) } };
    });
    return { ...start, syncs };
  });
  return interleave(local, others);
}

interface Unfolded extends Lts<Arrow & { readonly step: JointStep }> {
  readonly runner: Runner;
  readonly events: readonly number[];
}

/** All configurations of some components; `undefined` if their variables or parameters have too many values. */
export function unfold(subsystem: Subsystem, letters: Letters, most: number): Unfolded | undefined {
  const events = [...new Set(subsystem.network.factors.flatMap(({ alphabet }) => alphabet))];
  const starts = startsOf(subsystem.network);
  if (!starts || !events.every((event) => letters.of(event))) return undefined;
  const offered = new Map(
    events.map((event) => [event, letters.of(event)!.map((letter) => letters.all[letter]!.params)]),
  );
  const runner = new Runner(subsystem, starts, most);
  const arrows: (Arrow & { step: JointStep })[][] = [];
  for (let node = 0; node < runner.size; node++) {
    const successors = runner.successors(node, (event) => offered.get(event)!);
    arrows.push(successors.map(({ step, to }) => ({ letter: letters.withParams(step.params), to, step })));
  }
  return { initial: runner.initial, arrows, runner, events };
}

export function machineOf(cluster: Cluster, subsystem: Subsystem, letters: Letters, most: number): Machine | undefined {
  const unfolded = unfold(subsystem, letters, most);
  if (!unfolded) return undefined;
  const { initial, arrows, runner, events } = unfolded;
  return {
    initial,
    arrows,
    clusters: [cluster],
    events,
    perform(word) {
      const { start, legs } = spell(unfolded, word, (letter) => letter);
      const { states, variables } = runner.configuration(start);
      return {
        states: new Map(subsystem.factors.map((factor, i) => [factor, states[i]!])),
        variables: assign(subsystem.network.variables, variables),
        legs: legs.map(({ edge }) => ({ before: [], step: edge.step })),
      };
    },
  };
}

function spell<A extends Arrow>(
  lts: Lts<A>,
  word: readonly number[],
  rename: (letter: number) => number,
): NonNullable<ReturnType<typeof pathAlong<A>>> {
  const path = pathAlong(lts.initial, word.length, (node, position) => ({
    free: lts.arrows[node]!.filter(({ letter }) => rename(letter) === HIDDEN),
    spelling: lts.arrows[node]!.filter(({ letter }) => rename(letter) === word[position]),
  }));
  if (!path) throw new Error('A reduced component has a trace that it had not before.');
  return path;
}

/** As a component, whose transitions `label` completes. */
export function factorOf(
  { initial, arrows }: Lts,
  alphabet: readonly number[],
  label: (letter: number) => Pick<Transition, 'event' | 'guard'>,
): Factor {
  const transitions = arrows.flatMap((own, from) =>
    own.map(({ letter, to }) => ({ from, to, ...label(letter), update: [], location: FILE_START })),
  );
  return { name: '', states: arrows.map((_, state) => String(state)), initial, marked: [], transitions, alphabet };
}

function productOf(machines: readonly Machine[], letters: Letters, most: number): Lts {
  if (machines.length === 1) return machines[0]!;
  const factors = machines.map((machine) =>
    factorOf(
      machine,
      machine.events.flatMap((event) => letters.of(event)!),
      (event) => ({ event, guard: TRUE }),
    ),
  );
  const product = new Product(factors, { ...limitsOf(factors), states: most, transitions: 20 * most });
  const arrows: Arrow[][] = [];
  for (let state = 0; state < product.size; state++) {
    const own: Arrow[] = (arrows[state] = []);
    product.expand(state, (letter, _, to) => own.push({ letter, to }));
  }
  return { initial: product.initial, arrows };
}

/**
 * The least machine for some together. Of an event that `isOwn` says no other has, only the look of a letter is kept.
 * It is `undefined` if that is too much work, or has more states than their product.
 */
export function merge(
  machines: readonly Machine[],
  isOwn: (event: number) => boolean,
  letters: Letters,
  most: number,
): Machine | undefined {
  const product = productOf(machines, letters, most);
  const events = [...new Set(machines.flatMap((machine) => machine.events))];
  const own = new Set(events.filter(isOwn));
  const rename = (letter: number): number => (own.has(letters.all[letter]!.event) ? letters.all[letter]!.look : letter);
  const least = minimise(product, rename, COMPOSITIONAL.workPerState * most);
  if (!least || least.arrows.length > product.arrows.length) return undefined;
  const stepOf = ({ letter }: Arrow): JointStep => ({ ...letters.all[letter]!, moves: [] });
  return {
    ...least,
    clusters: machines.flatMap(({ clusters }) => clusters),
    events: events.filter((event) => letters.of(event)!.some((letter) => rename(letter) !== HIDDEN)),
    perform(word) {
      const { legs } = spell(product, word, rename);
      const steps = legs.flatMap(({ before, edge }) => [...before, edge].map(stepOf));
      const {
        steps: whole,
        ends,
        states,
        variables,
      } = performed({ states: new Map(), variables: new Map(), steps }, machines, letters);
      let [count, from] = [0, 0];
      const split = legs.map(({ before }) => {
        const end = ends![(count += before.length + 1) - 1]!;
        const leg = { before: whole.slice(from, end - 1), step: whole[end - 1]! };
        from = end;
        return leg;
      });
      return { states, variables, legs: split };
    },
  };
}
