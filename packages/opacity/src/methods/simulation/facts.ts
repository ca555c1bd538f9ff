import type { Term } from '@efa/core';
import { apply, argumentsOf, equal, evaluate, isBits, number } from '@efa/core/internal';
import type { Assignment, Reference } from '@efa/core/internal';
import { statesOf } from '@efa/observer/internal';
import type { TransitionSystem } from '@efa/observer/internal';
import { SIMULATION } from '../../tuning.js';
import { AffineHull } from './affine.js';

const isNumeric = ({ sort }: Reference): boolean => sort === 'int' || sort === 'real' || isBits(sort);

/** What has held so far between the variables of a real state and those of a cover state. Each point can only weaken it. */
export class Facts {
  private readonly hulls: AffineHull[];
  private atoms: Term[];

  constructor(real: readonly Reference[], cover: readonly Reference[], moduli: readonly bigint[]) {
    const all = [...real, ...cover];
    const numeric = all.filter(isNumeric);
    this.hulls = [...new Set(numeric.map(({ sort }) => sort))].map(
      (sort) =>
        new AffineHull(
          numeric.filter((variable) => variable.sort === sort),
          sort,
        ),
    );
    this.atoms = cover.flatMap((own, i) =>
      (isNumeric(own) ? real : all.slice(0, real.length + i))
        .filter(({ sort }) => sort === own.sort)
        .flatMap((peer) => comparisons(own, peer, moduli)),
    );
  }

  add(point: Assignment): void {
    for (const hull of this.hulls) hull.add(point);
    this.atoms = this.atoms.filter((atom) => evaluate(atom, point) === true);
  }

  get terms(): Term[] {
    return [...this.hulls.flatMap((hull) => hull.terms), ...this.atoms];
  }
}

function comparisons(a: Reference, b: Reference, moduli: readonly bigint[]): Term[] {
  if (isBits(a.sort)) return [];
  if (!isNumeric(a)) return [equal(a, b)];
  const congruent = (modulus: bigint): Term =>
    equal(apply('%', [apply('-', [a, b]), number(modulus, 'int')]), number(0n, 'int'));
  return [apply('<=', [a, b]), apply('<=', [b, a]), ...(a.sort === 'int' ? moduli.map(congruent) : [])];
}

/** The numbers at which integers may wrap. */
export function moduliOf(...systems: TransitionSystem[]): bigint[] {
  const terms = new Set<Term>(
    systems.flatMap((system) =>
      [...statesOf(system)].flatMap((state) => system.rules(state).map(({ relation }) => relation)),
    ),
  );
  for (const term of terms) for (const arg of argumentsOf(term)) terms.add(arg);
  const found = [...terms].flatMap((term) => {
    const divisor = term.op === '%' && term.sort === 'int' ? term.args[1]! : undefined;
    return divisor?.op === 'const' && (divisor.value as bigint) > 1n ? [divisor.value as bigint] : [];
  });
  return [...new Set(found)].slice(0, SIMULATION.maxModuli);
}
