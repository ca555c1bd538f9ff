// Runs of some components, put together.
import type { Value } from '@efa/core';
import type { JointStep } from '@efa/core/internal';

/** A run of some of a network's components. */
export interface LocalRun {
  readonly states: ReadonlyMap<number, number>;
  readonly variables: ReadonlyMap<string, Value>;
  readonly steps: readonly JointStep[];
  /** How many steps lead to the question's moment. */
  readonly moment?: number;
  /** After interleaving: for each step that it had before, how many steps it has up to that one's end. */
  readonly ends?: readonly number[];
}

/** How other components keep up with a local run. */
export interface Contribution extends Pick<LocalRun, 'states' | 'variables'> {
  /** For each step of the local run that they share: its index, their own steps before it, and their part of it. */
  readonly syncs: readonly { readonly at: number; readonly before: readonly JointStep[]; readonly step: JointStep }[];
}

/** Their own steps come as late as they can, so a moment that followed a step still does. */
export function interleave(local: LocalRun, others: readonly Contribution[]): LocalRun {
  const slots = local.steps.map(({ event, params, moves }) => ({
    before: [] as JointStep[],
    event,
    params,
    moves: [...moves],
  }));
  for (const { at, before, step } of others.flatMap(({ syncs }) => syncs)) {
    const slot = slots[at]!;
    slot.before = slot.before.concat(before);
    // A step that was theirs alone may have stood for another that looks the same.
    if (slot.moves.length === 0) slot.params = step.params;
    slot.moves.push(...step.moves);
  }
  let count = 0;
  const ends = slots.map(({ before }) => (count += before.length + 1));
  const all = [local, ...others];
  return {
    states: new Map(all.flatMap(({ states }) => [...states])),
    variables: new Map(all.flatMap(({ variables }) => [...variables])),
    steps: slots.flatMap(({ before, ...step }) => [
      ...before,
      { ...step, moves: step.moves.sort((a, b) => a.factor - b.factor) },
    ]),
    moment: ends[(local.moment ?? 0) - 1] ?? 0,
    ends,
  };
}

export interface Path<E> {
  readonly start: number;
  /** For each letter of the word: the free edges before it, and its own. */
  readonly legs: readonly { readonly before: E[]; readonly edge: E }[];
}

/** A shortest path that spells a word, between whose letters it may take free edges. */
export function pathAlong<E extends { readonly to: number }>(
  initial: readonly number[],
  length: number,
  edges: (node: number, position: number) => { free: readonly E[]; spelling: readonly E[] },
): Path<E> | undefined {
  interface Point {
    readonly node: number;
    readonly position: number;
    readonly from?: Point;
    readonly edge?: E;
  }
  const points = new Map<number, Point>();
  const add = (point: Point): void => {
    const key = point.node * (length + 1) + point.position;
    if (!points.has(key)) points.set(key, point);
  };
  for (const node of initial) add({ node, position: 0 });
  for (let point of points.values()) {
    const { node, position } = point;
    if (position < length) {
      const { free, spelling } = edges(node, position);
      for (const edge of spelling) add({ node: edge.to, position: position + 1, from: point, edge });
      for (const edge of free) add({ node: edge.to, position, from: point, edge });
      continue;
    }
    const legs: { before: E[]; edge: E }[] = [];
    for (; point.from; point = point.from) {
      if (point.from.position < point.position) legs.push({ before: [], edge: point.edge! });
      else legs.at(-1)!.before.push(point.edge!);
    }
    return { start: point.node, legs: legs.reverse().map(({ before, edge }) => ({ before: before.reverse(), edge })) };
  }
  return undefined;
}
