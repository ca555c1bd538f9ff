// The paper's method, kept close to its text. It is the reference that the faster search is tested against.
import { reverse } from '@efa/core';
import { turnBack } from '@efa/core/internal';
import type { Budget } from '@efa/core/internal';
import { StateGraph, SubsetConstruction, nodesIn } from '@efa/observer/internal';
import type { ObserverState, Graph } from '@efa/observer/internal';
import type { Question } from '../../question.js';
import type { Sighting } from '../listed.js';

const always = (): boolean => true;

/** Decides questions by the observers of a model and of its reverse, which they all share. */
export class PaperMethod {
  private forward: SubsetConstruction | undefined;
  private backward: SubsetConstruction | undefined;

  constructor(private readonly graph: Graph) {}

  async findLeak({ moment, real, cover }: Question, budget: Budget): Promise<Sighting | undefined> {
    const [isSecret = always, isNonSecret = always] = [real, cover].map(({ at }) => nodesIn(this.graph, at));
    const exposes = (nodes: readonly number[]): boolean => nodes.some(isSecret) && !nodes.some(isNonSecret);
    switch (moment) {
      // Theorem 4.
      case 'end': {
        const found = await first(this.observer(), ({ nodes }) => exposes(nodes), budget);
        return found && { observation: this.observer().observationOf(found), shortest: true };
      }
      // Theorem 5.
      case 'start': {
        const initial = new Set(this.graph.initial);
        const found = await first(
          this.reverseObserver(),
          ({ nodes }) => exposes(nodes.filter((q) => initial.has(q))),
          budget,
        );
        return found && { observation: turnBack(this.reverseObserver().observationOf(found)), shortest: true };
      }
      default:
        return this.twoWay(exposes, budget);
    }
  }

  /** Algorithm 2. */
  private async twoWay(exposes: (nodes: readonly number[]) => boolean, budget: Budget): Promise<Sighting | undefined> {
    const [forward, backward] = [this.observer(), this.reverseObserver()];
    for (const observer of [forward, backward]) await first(observer, () => false, budget);
    let best: { before: ObserverState; after: ObserverState; length: number } | undefined;
    for (const before of forward.estimates) {
      const possible = new Set(before.nodes);
      for (const after of backward.estimates) {
        const length = before.depth + after.depth;
        if (best && length >= best.length) break;
        if (exposes(after.nodes.filter((node) => possible.has(node)))) best = { before, after, length };
        if (budget.due()) await budget.pause(forward.estimates.length + backward.estimates.length);
      }
    }
    if (!best) return undefined;
    const observation = [...forward.observationOf(best.before), ...turnBack(backward.observationOf(best.after))];
    return { observation, prefix: best.before.depth, shortest: true };
  }

  private observer(): SubsetConstruction {
    return (this.forward ??= new SubsetConstruction(this.graph));
  }

  private reverseObserver(): SubsetConstruction {
    const { model, projection } = this.graph;
    return (this.backward ??= new SubsetConstruction(new StateGraph(reverse(model), projection)));
  }
}

/** The nearest estimate that is `wanted`; the observer is built only as far as that. */
async function first(
  observer: SubsetConstruction,
  wanted: (estimate: ObserverState) => boolean,
  budget: Budget,
): Promise<ObserverState | undefined> {
  for (let next = 0; next < observer.estimates.length || observer.grow();) {
    const estimate = observer.estimates[next];
    if (estimate && wanted(estimate)) return estimate;
    if (estimate) next++;
    if (budget.due()) await budget.pause(next);
  }
  return undefined;
}
