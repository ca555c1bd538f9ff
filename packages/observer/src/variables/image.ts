// Symbolic estimates: for each state, a predicate for the values that its variables may have.
import type { Predicate } from '@efa/algebra';
import type { Term } from '@efa/core';
import type { Shape } from '../projection.js';
import { NEXT, NOW, rewrite } from './copies.js';
import type { Rule, System } from './system.js';

/** Some configurations of one state, with where they came from. */
export interface Piece {
  readonly state: number;
  readonly predicate: Predicate;
  /** The predicate as it was before seen values were projected out of it. A run must satisfy this too. */
  readonly origin?: Predicate;
  /** None for an initial piece. `shown` are the values that the rule showed. */
  readonly sources: readonly { readonly piece: Piece; readonly rule: Rule; readonly shown: readonly Term[] }[];
}

export interface SymbolicEstimate {
  readonly pieces: readonly Piece[];
  /** If false, silent steps reach more than the pieces hold. */
  readonly exact: boolean;
}

/** How often silent steps may bring new configurations to one state before the fixpoint is given up. */
const MAX_PIECES_A_STATE = 24;

export const showing = ({ relation, shape }: Rule, shown: readonly Term[]): Term =>
  rewrite(
    relation,
    (shape?.variables ?? []).map(({ name }, i) => [name, shown[i]!]),
  );

function image({ algebra, variables }: System, predicate: Predicate, relation: Term): Predicate {
  const after = algebra.project(algebra.and([predicate, relation]), NOW.all(variables));
  return algebra.compact(algebra.predicate(rewrite(after, NEXT.to(NOW, variables))));
}

export const initialPieces = ({ initial, algebra }: System): Piece[] =>
  [...initial]
    .filter(([, predicate]) => algebra.satisfiable(predicate))
    .map(([state, predicate]) => ({ state, predicate, sources: [] }));

/** The pieces, one for each state, that one step reaches while it shows these values, be they constants or symbols. */
export function afterUnit(system: System, pieces: readonly Piece[], shape: Shape, shown: readonly Term[]): Piece[] {
  const { algebra } = system;
  const reached = new Map<number, Piece>();
  for (const piece of pieces) {
    for (const rule of system.rules(piece.state)) {
      if (rule.shape !== shape) continue;
      const predicate = image(system, piece.predicate, showing(rule, shown));
      if (!algebra.satisfiable(predicate)) continue;
      const known = reached.get(rule.to);
      reached.set(rule.to, {
        state: rule.to,
        predicate: known ? algebra.compact(algebra.or([known.predicate, predicate])) : predicate,
        sources: [...(known?.sources ?? []), { piece, rule, shown }],
      });
    }
  }
  return [...reached.values()];
}

/** Adds what silent steps reach. */
export function afterSilence(system: System, start: readonly Piece[]): SymbolicEstimate {
  const { algebra } = system;
  const pieces = [...start];
  const known = new Map(start.map(({ state, predicate }) => [state, [predicate]]));
  let exact = true;
  for (const piece of pieces) {
    for (const rule of system.rules(piece.state)) {
      if (rule.shape || (rule.loop && piece.sources[0]?.rule === rule)) continue;
      const predicate = image(system, piece.predicate, rule.relation);
      const before = known.get(rule.to) ?? [];
      if (!algebra.satisfiable(algebra.and([predicate, algebra.not(algebra.or(before))]))) continue;
      if (before.length >= MAX_PIECES_A_STATE) exact = false;
      else {
        known.set(rule.to, [...before, predicate]);
        pieces.push({ state: rule.to, predicate, sources: [{ piece, rule, shown: [] }] });
      }
    }
  }
  return { pieces, exact };
}

/** One piece for each state. It forgets where they came from. */
export function merged({ algebra }: System, pieces: readonly Piece[]): Piece[] {
  const byState = new Map(pieces.map(({ state }): [number, Predicate[]] => [state, []]));
  for (const { state, predicate } of pieces) byState.get(state)!.push(predicate);
  return [...byState].map(([state, predicates]) => ({
    state,
    predicate: algebra.compact(algebra.or(predicates)),
    sources: [],
  }));
}
