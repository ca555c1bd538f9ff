// Patterns as automata: Thompson's construction, then subsets.
import { LAST_CODE_POINT, codePoints } from '@efa/core/internal';
import type { Budget, Regex } from '@efa/core/internal';
import { STRINGS } from '../tuning.js';
import { ANYTHING, LETTERS, NOTHING, explore, letterFrom, stateOf } from './automaton.js';
import type { Automaton, State } from './automaton.js';

interface Node {
  readonly moves: { readonly first: number; readonly end: number; readonly to: number }[];
  readonly skips: number[];
}

type Piece = Regex | Automaton | { readonly suffixesOf: Automaton };

const FINAL = 0;

export const ANY_TEXT: Regex = {
  kind: 'repeat',
  part: { kind: 'set', ranges: [[0, LAST_CODE_POINT]] },
  min: 0,
  max: Infinity,
};

export const literal = (text: string): Regex => ({
  kind: 'sequence',
  parts: codePoints(text).map((point) => ({ kind: 'set', ranges: [[point, point]] })),
});

/** The strings that are one of each piece, in a row. */
export function concatenation(pieces: readonly Piece[], budget: Budget): Automaton {
  const nodes: Node[] = [];
  const add = (skips: number[] = [], moves: Node['moves'] = []): number => {
    budget.spend(STRINGS.nodeEffort + moves.length);
    return nodes.push({ moves, skips }) - 1;
  };

  /** A node from which the piece leads to `to`. */
  function build(to: number, piece: Piece): number {
    if ('states' in piece) return embed(to, piece) + piece.start;
    if ('suffixesOf' in piece) {
      const { start, states } = piece.suffixesOf;
      const zero = embed(to, piece.suffixesOf);
      return add([start, ...states.flatMap(({ edges }) => edges.map((edge) => edge.to))].map((at) => zero + at));
    }
    budget.spend(1);
    switch (piece.kind) {
      case 'set':
        return add(
          [],
          piece.ranges.map(([first, last]) => ({ first: letterFrom(first), end: letterFrom(last + 1), to })),
        );
      case 'sequence':
        return piece.parts.reduceRight(build, to);
      case 'choice':
        return piece.parts.length === 1 ? build(to, piece.parts[0]!) : add(piece.parts.map((part) => build(to, part)));
      case 'repeat': {
        let at = to;
        if (piece.max === Infinity) nodes[(at = add([to]))]!.skips.push(build(at, piece.part));
        else for (let i = piece.min; i < piece.max; i++) at = add([to, build(at, piece.part)]);
        for (let i = 0; i < piece.min; i++) at = build(at, piece.part);
        return at;
      }
    }
  }

  /** The node of the automaton's state 0. */
  function embed(after: number, automaton: Automaton): number {
    const zero = nodes.length - ANYTHING;
    for (let index = ANYTHING; index < automaton.states.length; index++) {
      const { accepts, edges } = stateOf(automaton, index);
      const moves = edges.map(({ end, to }, i) => ({ first: edges[i - 1]?.end ?? 0, end, to: zero + to }));
      add(
        accepts ? [after] : [],
        moves.filter(({ to }) => to !== zero + NOTHING),
      );
    }
    return zero;
  }

  function closure(from: readonly number[]): number[] {
    const reached = new Set(from);
    for (const index of reached) for (const next of nodes[index]!.skips) reached.add(next);
    budget.spend(2 * reached.size);
    return [...reached].filter((index) => index === FINAL || nodes[index]!.moves.length > 0).sort((a, b) => a - b);
  }

  function expand(subset: number[]): State<number[]> {
    const moves = subset.flatMap((index) => nodes[index]!.moves);
    const ends = new Set([LETTERS]);
    for (const { first, end } of moves) ends.add(first).add(end);
    ends.delete(0);
    budget.spend((moves.length * ends.size) >> 2);
    const targets = (end: number): number[] =>
      moves.filter((move) => move.first < end && end <= move.end).map(({ to }) => to);
    return {
      accepts: subset[0] === FINAL,
      edges: [...ends].sort((a, b) => a - b).map((end) => ({ end, to: closure(targets(end)) })),
    };
  }

  return explore(closure([pieces.reduceRight(build, add())]), (subset) => subset.join(), expand, budget);
}
